package org.sondage.inversion.direct.internal.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.Progress;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.InversionRequest;

/** Judges a stack by its exact response: the RMS of the relative residuals, weighted by the readings' errors. */
final class Misfit {
    private final Simulation simulation;
    private final Progress progress;
    private final double[] observed;
    private final double[] weights;
    private final double[] response;
    private final double error;
    private @Nullable InputException refusal;

    Misfit(InversionRequest request) {
        simulation = request.simulation();
        progress = request.progress();
        observed = request.observed();
        response = new double[observed.length];
        double[] errors = request.relativeErrors();
        error = Math.sqrt(
                errors.length / Arrays.stream(errors).map(e -> 1 / (e * e)).sum());
        weights = Arrays.stream(errors).map(e -> error / e).toArray();
    }

    int readings() {
        return observed.length;
    }

    /** Returns the misfit at which chi² is one. */
    double error() {
        return error;
    }

    /** Returns the weight of each reading; their mean square is one. */
    double[] weights() {
        return weights.clone();
    }

    /** Throws the forward model's reason if even the best of the misfits is infinite. */
    void requireResponse(double least) {
        if (Double.isInfinite(least) && refusal != null) {
            throw refusal;
        }
    }

    /** Returns the misfit as a fraction, or infinity if the forward model gives no response. */
    double of(CellStack stack) {
        progress.checkCancelled();
        try {
            simulation.respond(stack.count(), stack.resistivities(), stack.thicknesses(), response);
        } catch (InputException refused) {
            refusal = refused;
            return Double.POSITIVE_INFINITY;
        }
        double sum = 0;
        for (int i = 0; i < observed.length; i++) {
            double residual = weights[i] * (response[i] / observed[i] - 1);
            sum += residual * residual;
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : Math.sqrt(sum / observed.length);
    }
}
