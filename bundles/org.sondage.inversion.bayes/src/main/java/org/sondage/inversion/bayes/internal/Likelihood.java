package org.sondage.inversion.bayes.internal;

import java.util.Arrays;
import org.sondage.api.InputException;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.InversionRequest;

/**
 * Normal errors on ln ρa, which are the stated ones times an unknown scale s. The prior on s² is scaled inverse χ²
 * with ν degrees of freedom about 1, so s integrates out: for N readings whose squared residuals sum to Q, the
 * likelihood is (ν + Q)^(−(ν + N)/2). For one thread.
 */
final class Likelihood {
    /** The misfit of an earth that has no usable response. */
    private static final double NO_FIT = 1e100;

    /** Beyond this ratio of resistivities a forward model may lose a reading in rounding. */
    private static final double EXTREME_CONTRAST = 1e8;

    private final Simulation simulation;
    private final double[] observed;
    private final double[] errors;
    private final double[] response;
    private final int errorWeight;
    private final int readings;

    Likelihood(InversionRequest request) {
        simulation = request.simulation();
        observed = request.observed();
        errors = request.relativeErrors();
        response = new double[observed.length];
        errorWeight = request.settings().get(BayesSettings.ERROR_WEIGHT);
        readings = request.settings().get(BayesSettings.PRIOR_ONLY) ? 0 : observed.length;
    }

    /** Returns Q, which is huge where a response is not positive. */
    double misfit(Stack stack) {
        if (readings == 0) {
            return 0;
        }
        try {
            simulation.respond(stack.count, stack.resistivities, stack.thicknesses, response);
        } catch (InputException refused) {
            // Passing over ordinary earths would bias the posterior in silence.
            var range = Arrays.stream(stack.resistivities, 0, stack.count).summaryStatistics();
            if (range.getMax() < EXTREME_CONTRAST * range.getMin()) {
                throw refused;
            }
            return NO_FIT;
        }
        double sum = 0;
        for (int i = 0; i < readings; i++) {
            double residual = Math.log(response[i] / observed[i]) / errors[i];
            sum += residual * residual;
        }
        return Double.isFinite(sum) ? sum : NO_FIT;
    }

    /**
     * Returns the logarithm of the likelihood, less a constant.
     *
     * @param heat added to ν + Q, which acts as a larger error would; 0 gives the true likelihood
     */
    double logDensity(double misfit, double heat) {
        return -0.5 * degreesOfFreedom() * Math.log(scatter(misfit) + heat);
    }

    /** Returns ν + Q. Given an earth, s² is this over a χ² variate. */
    double scatter(double misfit) {
        return errorWeight + misfit;
    }

    int degreesOfFreedom() {
        return errorWeight + readings;
    }

    /** Returns the relative error that the most precise reading has in effect, at this misfit and heat. */
    double finestError(double misfit, double heat) {
        return readings == 0
                ? 1
                : Arrays.stream(errors).min().orElseThrow() * Math.sqrt((scatter(misfit) + heat) / degreesOfFreedom());
    }
}
