package org.sondage.forward.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;

/**
 * A simulation that estimates its own error. A reading far below the resistivities above it is a small difference of
 * large numbers: where that costs the stated accuracy it is warned of, and where it leaves under three digits, refused.
 */
@ConsumerType
public abstract class CheckedSimulation implements Simulation {
    private static final double LARGEST_ERROR = 1e-3;
    private static final double ROUNDING = 2e-16;

    private final List<Geometry> survey;
    private final double accuracy;
    private final double[] errors;

    /** The earth whose relative errors the array holds, so that asking for its warnings computes nothing again. */
    private @Nullable Earth last;

    /** Takes the survey and the relative error beyond which the user is warned. */
    protected CheckedSimulation(List<Geometry> survey, double accuracy) {
        this.survey = List.copyOf(survey);
        this.accuracy = accuracy;
        errors = new double[survey.size()];
    }

    /** Computes each apparent resistivity and an estimate of its error, both in ohm·m. */
    protected abstract void compute(Earth earth, double[] response, double[] errors);

    @Override
    public final void respond(Earth earth, double[] response) {
        last = null;
        compute(earth, response, errors);
        for (int i = 0; i < errors.length; i++) {
            errors[i] /= Math.abs(response[i]);
            if (!(errors[i] <= LARGEST_ERROR && Double.isFinite(response[i]))) {
                throw InputException.of(Finding.error(
                                "lost-in-rounding",
                                "the apparent resistivity at " + survey.get(i)
                                        + " is lost in rounding against the model's other resistivities; "
                                        + "use a shorter spacing, or a model with less contrast")
                        .withReadings(List.of(i)));
            }
        }
        last = earth;
    }

    @Override
    public final List<String> warnings(Earth earth) {
        return Finding.messages(findings(earth), Finding.Severity.WARNING);
    }

    @Override
    public final List<Finding> findings(Earth earth) {
        if (!earth.equals(last)) {
            respond(earth, new double[errors.length]);
        }
        int worst = -1;
        double largest = accuracy;
        for (int i = 0; i < errors.length; i++) {
            double error = errors[i] + ROUNDING * Coupling.cancellation(survey.get(i));
            if (error > largest) {
                largest = error;
                worst = i;
            }
        }
        return worst < 0
                ? List.of()
                : List.of(Finding.warning(
                                "rounding-error",
                                "rounding may leave a relative error of up to " + Numbers.text(largest, 1) + " at "
                                        + survey.get(worst)
                                        + ", as the reading is a small difference of large potentials")
                        .withValue("relativeError", largest)
                        .withReadings(List.of(worst)));
    }
}
