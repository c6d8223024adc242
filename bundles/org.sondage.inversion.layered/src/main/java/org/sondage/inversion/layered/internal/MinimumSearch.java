package org.sondage.inversion.layered.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sondage.api.inversion.ErrorModel;
import org.sondage.numerics.leastsquares.DampedLeastSquares;
import org.sondage.numerics.leastsquares.Minimum;

/**
 * Finds the minima of the misfit among models with one number of layers. It alternates between fitting the model and
 * learning the errors, so the prior counts for less the more precise the data prove to be.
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

    /** Below this scatter, which no tape reaches, a search adds no layers, but the model found is refined further. */
    private static final double PRECISE = 2e-4;

    /** The error below which no model is refined, since forward models are not much better. */
    private static final double NUMERICAL_FLOOR = 1e-6;

    private final Misfit misfit;
    private final DampedLeastSquares solver;

    MinimumSearch(Observations data, ModelSpace space) {
        misfit = new Misfit(data, space);
        solver = new DampedLeastSquares(misfit);
    }

    /**
     * Returns the best distinct minima that these starts lead to, the best first. The starts are overwritten.
     *
     * @throws org.sondage.api.InputException if no start has a response
     */
    List<Candidate> from(List<double[]> starts, ErrorModel errors) {
        misfit.weigh(errors);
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
            found.add(settle(model, errors, iterations[s]));
        }
        Collections.sort(found);
        return found;
    }

    /** Refines an allowed model until it and its errors agree. */
    Candidate settle(double[] start, ErrorModel firstErrors, int iterationsSoFar) {
        return settle(start, firstErrors, iterationsSoFar, ROUGH);
    }

    private Candidate settle(double[] start, ErrorModel firstErrors, int iterationsSoFar, double tolerance) {
        double[] model = start.clone();
        misfit.weigh(firstErrors);
        int iterations = iterationsSoFar
                + solver.minimise(model, Math.min(FINE, tolerance), FINE_ITERATIONS)
                        .iterations();
        for (int round = 1; ; round++) {
            Candidate candidate = new Candidate(misfit, model.clone(), iterations);
            misfit.weigh(candidate.errors);
            double before = misfit.cost(model);
            Minimum minimum = solver.minimise(model, Math.min(FINE, tolerance), FINE_ITERATIONS);
            iterations += minimum.iterations();
            if (before - minimum.cost() < tolerance || round == MOST_ROUNDS) {
                misfit.cost(model);
                return new Candidate(candidate, misfit, model, iterations);
            }
        }
    }

    /** Refines the model that is shown: without its gross readings, and to the last digit if its data are as precise as computed ones. */
    static Candidate polish(Candidate best) {
        List<Integer> gross = best.errors.grossReadings();
        boolean precise = best.errors.scatter() < PRECISE;

        ErrorModel errors = best.errors.without(gross);
        return new MinimumSearch(best.data, best.space)
                .settle(best.model, precise ? errors.withFloor(NUMERICAL_FLOOR) : errors, best.iterations, FINE / 10);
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
