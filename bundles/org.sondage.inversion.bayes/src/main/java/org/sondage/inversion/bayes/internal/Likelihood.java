package org.sondage.inversion.bayes.internal;

import java.util.Arrays;
import org.sondage.api.InputException;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.ErrorModel;
import org.sondage.api.inversion.InversionRequest;

/** Compares earths with the readings under an {@link ErrorModel}. For one thread. */
final class Likelihood {
    /** The chi² of an earth that has no usable response. */
    private static final double NO_FIT = 1e100;

    /** Beyond this ratio of resistivities a forward model may lose a reading in rounding. */
    private static final double EXTREME_CONTRAST = 1e8;

    /** No reading counts as better than this fraction, since the chains could not cross the narrow valleys beyond it. */
    private static final double FLOOR = 0.003;

    private final Simulation simulation;
    private final ErrorModel expected;
    private final double[] measured;
    private final double[] whitened;
    private final boolean priorOnly;

    Likelihood(InversionRequest request) {
        simulation = request.simulation();
        ErrorModel learned = request.errorModel();
        int trust = request.settings().get(BayesSettings.ERROR_WEIGHT);
        expected = learned.times(1 / learned.scale())
                .withFullDrift()
                .withTrust(trust)
                .withFloor(FLOOR);
        measured = learned.logReadings();
        whitened = new double[measured.length];
        priorOnly = request.settings().get(BayesSettings.PRIOR_ONLY);
    }

    /** Returns the errors from which a chain sets out. */
    ErrorModel expected() {
        return expected;
    }

    /** Returns errors that are larger by a factor, with the floor under them. */
    ErrorModel heated(ErrorModel errors, double factor) {
        return errors.times(factor * finestError(errors) / errors.scatter());
    }

    /** Returns the errors by which the one model shown is chosen: the engine's, at the scatter that the samples have. */
    ErrorModel forModel(ErrorModel learned, ErrorModel typical) {
        return learned.times(Math.min(1, typical.scale() / learned.scale())).withFloor(FLOOR);
    }

    /** Fills in a stack's residuals, ln(predicted/measured). They are NaN where it has no usable response. */
    void simulate(Stack stack) {
        if (stack.residuals.length == 0) {
            stack.residuals = new double[measured.length];
        }
        if (priorOnly) {
            return;
        }
        try {
            simulation.respond(stack.count, stack.resistivities, stack.thicknesses, stack.residuals);
        } catch (InputException refused) {
            // Passing over ordinary earths would bias the posterior in silence.
            var range = Arrays.stream(stack.resistivities, 0, stack.count).summaryStatistics();
            if (range.getMax() < EXTREME_CONTRAST * range.getMin()) {
                throw refused;
            }
            Arrays.fill(stack.residuals, Double.NaN);
        }
        for (int i = 0; i < measured.length; i++) {
            stack.residuals[i] = Math.log(stack.residuals[i]) - measured[i];
        }
    }

    /** Returns chi² of a stack that has been simulated. */
    double chiSquared(Stack stack, ErrorModel errors) {
        System.arraycopy(stack.residuals, 0, whitened, 0, whitened.length);
        double sum = errors.whiten(whitened);
        return Double.isFinite(sum) ? sum : NO_FIT;
    }

    /** Returns whether the readings are ignored, so that there are no errors to learn. */
    boolean isOff() {
        return priorOnly;
    }

    /** Returns the relative error that sets the finest step worth proposing. */
    double finestError(ErrorModel errors) {
        return priorOnly ? 1 : Math.max(errors.scatter(), Math.min(FLOOR, errors.scatter() / errors.scale() / 2));
    }
}
