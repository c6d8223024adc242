package org.sondage.inversion.layered.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sondage.numerics.leastsquares.DampedLeastSquares;
import org.sondage.numerics.leastsquares.Minimum;

/**
 * Finds the minima of the misfit among models with one number of layers. It alternates between fitting the model and
 * estimating the noise, so the prior counts for less the more precise the data prove to be.
 */
final class MinimumSearch {
    // Tolerances are in units of chi².
    private static final double ROUGH = 0.2;
    private static final double FINE = 0.01;
    private static final int ROUGH_ITERATIONS = 25;
    private static final int FINE_ITERATIONS = 150;
    private static final int MOST_ROUNDS = 12;
    /** A rough minimum this far above the best is not worth refining. */
    private static final double CONTENDING = 6;

    private static final int MOST_CONTENDERS = 3;

    private final Noise noise;
    private final ModelSpace space;
    private final Misfit misfit;
    private final DampedLeastSquares solver;

    MinimumSearch(Noise noise, ModelSpace space) {
        this.noise = noise;
        this.space = space;
        misfit = new Misfit(noise.data(), space);
        solver = new DampedLeastSquares(misfit);
    }

    /**
     * Returns the best distinct minima that these starts lead to, the best first. The starts are overwritten.
     *
     * @throws org.sondage.api.InputException if no start has a response
     */
    List<Candidate> from(List<double[]> starts, double scale) {
        misfit.weigh(noise, scale);
        double[] costs = new double[starts.size()];
        int[] iterations = new int[costs.length];
        for (int s = 0; s < costs.length; s++) {
            Minimum minimum = solver.minimise(starts.get(s), ROUGH, ROUGH_ITERATIONS);
            costs[s] = minimum.cost();
            iterations[s] = minimum.iterations();
        }
        if (Double.isInfinite(costs[least(costs)])) {
            throw misfit.refusal();
        }
        List<Candidate> found = new ArrayList<>();
        double limit = costs[least(costs)] + CONTENDING;
        for (int s = least(costs); costs[s] < limit && found.size() < MOST_CONTENDERS; s = least(costs)) {
            double[] model = starts.get(s);
            for (int other = 0; other < costs.length; other++) {
                if (alike(model, starts.get(other))) {
                    costs[other] = Double.POSITIVE_INFINITY;
                }
            }
            found.add(settle(model, scale, iterations[s]));
        }
        Collections.sort(found);
        return found;
    }

    /** Refines an allowed model until it and the scale of the noise agree. */
    Candidate settle(double[] start, double firstScale, int iterationsSoFar) {
        double[] model = start.clone();
        double scale = firstScale;
        int iterations = iterationsSoFar;
        for (int round = 1; ; round++) {
            misfit.weigh(noise, scale);
            iterations += solver.minimise(model, FINE, FINE_ITERATIONS).iterations();
            misfit.cost(model);
            Candidate candidate = new Candidate(space, noise, model, misfit.residuals(), iterations);
            if (Math.abs(Math.log(candidate.scale / scale)) < 0.1 || round == MOST_ROUNDS) {
                return candidate;
            }
            scale = candidate.scale;
        }
    }

    /** Refines a model whose data are more precise than a search assumes that any can be, as computed ones are. */
    static Candidate polish(Candidate best) {
        if (best.rmsPercent() > 100 * Noise.FIELD_FLOOR) {
            return best;
        }
        return new MinimumSearch(best.noise.withFloor(Noise.NUMERICAL_FLOOR), best.space)
                .settle(best.model, best.scale, best.iterations);
    }

    private static int least(double[] values) {
        int least = 0;
        for (int i = 1; i < values.length; i++) {
            least = values[i] < values[least] ? i : least;
        }
        return least;
    }

    private static boolean alike(double[] one, double[] other) {
        for (int p = 0; p < one.length; p++) {
            if (Math.abs(one[p] - other[p]) > 0.4) {
                return false;
            }
        }
        return true;
    }
}
