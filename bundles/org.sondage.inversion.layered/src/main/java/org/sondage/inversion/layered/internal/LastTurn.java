package org.sondage.inversion.layered.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.sondage.api.Finding;
import org.sondage.api.Remedy;

/** Notices a turn at the end of the curve that the model does not follow, since one or two readings cannot prove it. */
final class LastTurn {
    /** The deviations of the scatter by which the last reading must leave the model's curve, against those before it. */
    private static final double HINT = 2;

    /** It must also leave it by this much in ln ρa, or no practitioner would see a turn. */
    private static final double VISIBLE = 0.1;

    private LastTurn() {}

    static Optional<Finding> of(Candidate best) {
        Observations data = best.data;
        if (data.size < 4) {
            return Optional.empty();
        }
        int last = data.byDepth[data.size - 1];
        int before = data.byDepth[data.size - 2];
        int earlier = data.byDepth[data.size - 3];
        double[] shifts = best.errors.shifts(best.residuals);
        IntToDoubleFunction above = i -> -best.residuals[i] - shifts[i];
        double departure = above.applyAsDouble(last) - (above.applyAsDouble(before) + above.applyAsDouble(earlier)) / 2;
        boolean turns = departure * (data.logarithms[last] - data.logarithms[before]) > 0
                && (best.layerCount() == 1
                        || departure * (best.model[best.layerCount() - 1] - best.model[best.layerCount() - 2]) < 0);
        if (!turns || Math.abs(departure) < Math.max(VISIBLE, HINT * best.errors.scatter())) {
            return Optional.empty();
        }
        return Optional.of(Finding.note(
                        "unproven-turn",
                        "the curve turns " + (departure > 0 ? "up" : "down") + " at its end, which hints at more "
                                + (departure > 0 ? "resistive" : "conductive")
                                + " ground below the model but does not prove it; longer spacings would tell")
                .withValue("departure", Math.expm1(departure))
                .withReadings(List.of(last))
                .withRemedy(
                        Remedy.of("to see such a model", "layers").withValue(Integer.toString(best.layerCount() + 1))));
    }
}
