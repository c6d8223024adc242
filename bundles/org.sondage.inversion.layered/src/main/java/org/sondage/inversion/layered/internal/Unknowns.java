package org.sondage.inversion.layered.internal;

import java.util.List;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Remedy;
import org.sondage.api.earth.Parameter;
import org.sondage.api.inversion.Constraints;

/** Refuses a request that the readings cannot answer. */
final class Unknowns {
    private Unknowns() {}

    /** Checks that the unknowns of one model do not outnumber so many readings. */
    static void require(Constraints constraints, int readings) {
        int layers = constraints.layerCount().orElse(constraints.fewestLayers());
        long unknowns = 2L * layers - 1 - constraints.fixed().size();
        if (constraints.start().isPresent()) {
            unknowns = constraints.start().get().freeParameters().size();
        } else {
            requireUniform(constraints.fixed().keySet());
            requireUniform(constraints.bounds().keySet());
        }
        if (readings == 0) {
            throw InputException.of(Finding.error("no-readings", "there are no readings to fit"));
        }
        if (unknowns > readings) {
            throw InputException.of(Finding.error(
                            "too-many-unknowns",
                            "more unknowns than readings: a model of " + LayerCount.layers(layers) + " has " + unknowns
                                    + " and the sounding only " + readings
                                    + "; use fewer layers or fix some parameters")
                    .withValue("unknowns", (double) unknowns)
                    .withValue("readings", readings));
        }
    }

    private static void requireUniform(Iterable<Parameter> named) {
        for (Parameter parameter : named) {
            if (!parameter.quantity().isPositive()) {
                throw InputException.of(Finding.error(
                                "needs-graded-start",
                                parameter + " belongs to a graded layer, which only a start model can give")
                        .withLayers(List.of(parameter.layer()))
                        .withRemedy(Remedy.of("", "start")));
            }
        }
    }
}
