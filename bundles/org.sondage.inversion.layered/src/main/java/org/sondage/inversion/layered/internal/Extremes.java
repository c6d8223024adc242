package org.sondage.inversion.layered.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sondage.numerics.leastsquares.Cholesky;
import org.sondage.numerics.leastsquares.LeastSquaresProblem;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/**
 * Finds the models at which each {@link Measure} is least and greatest, among those whose cost is within an allowance
 * of the best: Jackson's most-squares inversion, iterated on the nonlinear problem. With curvature H, gradient b of
 * the cost and gradient a of the measure, a step is (H + λI)⁻¹(t·a − b), where t brings the linearised cost to the limit. The
 * exact cost of every model that is kept lies within the limit.
 */
final class Extremes {
    private static final int MOST_ITERATIONS = 20;
    private static final int MOST_REFUSALS = 6;
    private static final double LONGEST_STEP = 1.5;
    private static final double LEAST_DAMPING = 0.25;
    /** The part of the allowance at which steps aim, so that they end just inside it. */
    private static final double AIM = 0.97;
    /** A step along a curved valley may overshoot by so many allowances, as the next comes back. */
    private static final double OVERSHOOT = 100;
    /** A step that widens a range by less than this part is the last. */
    private static final double NEGLIGIBLE = 0.02;

    private final LeastSquaresProblem problem;
    private final double[] best;
    private final double leastCost;
    private final double allowance;
    private final List<double[]> models = new ArrayList<>();
    private final SymmetricMatrix curvature;
    private final Cholesky cholesky;
    private final double[] gradient;
    private final double[] direction;
    private final double[] diagonal;
    private final double[] downhill;
    private final double[] outward;
    private final double[] step;
    private double damping;

    /** Takes the best model, and the rise in cost, in units of chi², within which another fits about as well. */
    Extremes(LeastSquaresProblem problem, double[] best, double allowance) {
        this.problem = problem;
        this.best = best;
        this.allowance = allowance;
        leastCost = problem.cost(best);
        models.add(best);
        curvature = problem.newCurvature();
        cholesky = new Cholesky(curvature);
        gradient = new double[best.length];
        direction = new double[best.length];
        diagonal = new double[best.length];
        downhill = new double[best.length];
        outward = new double[best.length];
        step = new double[best.length];
    }

    /** Admits a model if it fits about as well, so that the search also sets out from another minimum. */
    void offer(double[] model) {
        if (problem.cost(model) <= leastCost + allowance) {
            models.add(model);
        }
    }

    /** Returns the best model, those admitted, and those at the extremes of the measures. */
    List<double[]> of(List<Measure> measures) {
        for (Measure measure : measures) {
            push(measure, -1);
            push(measure, 1);
        }
        return models;
    }

    private void push(Measure measure, int sign) {
        double[] start = best;
        for (double[] model : models) {
            start = sign * measure.of(model) > sign * measure.of(start) ? model : start;
        }
        double[] extreme = start;
        double[] model = start;
        double origin = measure.of(best);
        double limit = leastCost + allowance;
        damping = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            curvature.clear();
            Arrays.fill(gradient, 0);
            double cost = problem.linearise(model, curvature, gradient);
            measure.gradient(model, direction);
            double[] next = new double[model.length];
            double reached = stepOut(model, cost, sign, next);
            if (reached <= limit) {
                double value = measure.of(next);
                extreme = sign * value > sign * measure.of(extreme) ? next : extreme;
                if (Math.abs(value - measure.of(model)) <= NEGLIGIBLE * Math.abs(value - origin)) {
                    break;
                }
                damping /= 3;
            } else if (Double.isInfinite(reached)) {
                break;
            } else if (cost > limit && reached - limit > 0.3 * (cost - limit)) {
                damping = 3 * damping + LEAST_DAMPING;
            }
            model = next;
        }
        if (!Arrays.equals(extreme, start)) {
            models.add(extreme);
        }
    }

    /** Fills in the next model, damping the step until it does not overshoot, and returns its cost or infinity. */
    private double stepOut(double[] model, double cost, int sign, double[] next) {
        for (int refusals = 0; refusals < MOST_REFUSALS; refusals++) {
            double reached = plan(model, cost, sign) ? advance(model, next) : Double.POSITIVE_INFINITY;
            if (reached < leastCost + OVERSHOOT * allowance) {
                return reached;
            }
            damping = 4 * damping + LEAST_DAMPING;
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Fills in the step to the extreme of the linearised problem, and returns whether there is one. */
    private boolean plan(double[] model, double cost, int sign) {
        double slack = leastCost + AIM * allowance - cost;
        for (int p = 0; p < model.length; p++) {
            diagonal[p] = problem.lowerBound(p) < problem.upperBound(p) ? damping : Double.POSITIVE_INFINITY;
        }
        do {
            if (!Double.isFinite(slack) || !cholesky.factor(diagonal)) {
                return false;
            }
            System.arraycopy(gradient, 0, downhill, 0, model.length);
            System.arraycopy(direction, 0, outward, 0, model.length);
            cholesky.solve(downhill);
            cholesky.solve(outward);
            double room = slack;
            double variance = 0;
            for (int p = 0; p < model.length; p++) {
                room += gradient[p] * downhill[p];
                variance += direction[p] * outward[p];
            }
            double reach = room > 0 && variance > 0 ? sign * Math.sqrt(room / variance) : 0;
            for (int p = 0; p < model.length; p++) {
                step[p] = reach * outward[p] - downhill[p];
            }
        } while (holdAtBounds(model));
        return true;
    }

    /** Holds the parameters that the step would push through a bound on which they lie, and returns whether any. */
    private boolean holdAtBounds(double[] model) {
        boolean any = false;
        for (int p = 0; p < model.length; p++) {
            if ((step[p] < 0 && model[p] <= problem.lowerBound(p))
                    || (step[p] > 0 && model[p] >= problem.upperBound(p))) {
                diagonal[p] = Double.POSITIVE_INFINITY;
                any = true;
            }
        }
        return any;
    }

    /** Takes the step, cut to the longest allowed and at the first bound in its way, and returns the cost there. */
    private double advance(double[] model, double[] trial) {
        double part = Math.min(1, LONGEST_STEP / longest(step));
        for (int p = 0; p < model.length; p++) {
            if (step[p] != 0) {
                double bound = step[p] < 0 ? problem.lowerBound(p) : problem.upperBound(p);
                part = Math.min(part, (1 + 1e-9) * (bound - model[p]) / step[p]);
            }
        }
        for (int p = 0; p < model.length; p++) {
            trial[p] = Math.max(problem.lowerBound(p), Math.min(problem.upperBound(p), model[p] + part * step[p]));
        }
        return problem.cost(trial);
    }

    private static double longest(double[] vector) {
        double longest = 0;
        for (double value : vector) {
            longest = Math.max(longest, Math.abs(value));
        }
        return longest;
    }
}
