package org.sondage.numerics.leastsquares;

import java.util.Arrays;

/**
 * The Levenberg–Marquardt method within bounds. Each step solves (JᵀJ + λI)·d = −Jᵀr, holding the parameters that
 * press against a bound. The damping λ is a multiple of the cost, so it fades as the fit improves; the multiple falls
 * after a step that gains what the linear model promised, and rises after one that does not.
 *
 * <p>One solver serves many starts on one thread. Its iterations allocate nothing, and the cost never rises.
 */
public final class DampedLeastSquares {
    private static final double FIRST_DAMPING = 0.03;
    private static final double LEAST_DAMPING = 1e-12;
    private static final double LONGEST_STEP = 2;
    private static final int MOST_REFUSALS = 16;
    /** So many negligible steps in a row end the search, even if damping is what keeps them small. */
    private static final int MOST_IDLE_STEPS = 3;

    private final LeastSquaresProblem problem;
    private final SymmetricMatrix curvature;
    private final Cholesky cholesky;
    private final double[] gradient;
    private final double[] diagonal;
    private final double[] step;
    private final double[] trial;

    /** Prepares to solve a problem. */
    public DampedLeastSquares(LeastSquaresProblem problem) {
        this.problem = problem;
        curvature = problem.newCurvature();
        cholesky = new Cholesky(curvature);
        gradient = new double[curvature.size()];
        diagonal = new double[gradient.length];
        step = new double[gradient.length];
        trial = new double[gradient.length];
    }

    /**
     * Moves the parameters from a start to the nearest minimum.
     *
     * @param tolerance a fall in cost that is too small to pursue
     */
    public Minimum minimise(double[] parameters, double tolerance, int mostIterations) {
        for (int p = 0; p < parameters.length; p++) {
            parameters[p] = withinBounds(p, parameters[p]);
        }
        double damping = FIRST_DAMPING;
        int idleSteps = 0;
        for (int iteration = 1; ; iteration++) {
            curvature.clear();
            Arrays.fill(gradient, 0);
            double cost = problem.linearise(parameters, curvature, gradient);
            if (!(cost < Double.POSITIVE_INFINITY)) {
                return new Minimum(Double.POSITIVE_INFINITY, iteration, false);
            }
            double reached = Double.POSITIVE_INFINITY;
            for (int refusals = 0; ; refusals++) {
                if (propose(parameters, damping * cost)) {
                    reached = problem.cost(trial);
                }
                if (reached < cost) {
                    break;
                }
                if (refusals == MOST_REFUSALS || reached == cost) {
                    return new Minimum(cost, iteration, true);
                }
                damping *= 4 + 2 * refusals;
            }
            System.arraycopy(trial, 0, parameters, 0, trial.length);
            double dampedPart = damping * cost * dot(step, step);
            double promised = dampedPart - dot(gradient, step);
            double gained = cost - reached;
            idleSteps = gained < tolerance ? idleSteps + 1 : 0;
            boolean converged = idleSteps == MOST_IDLE_STEPS || (promised < tolerance && dampedPart < promised / 4);
            if (converged || iteration >= mostIterations) {
                return new Minimum(reached, iteration, converged);
            }
            if (gained > 0.7 * promised) {
                damping = Math.max(LEAST_DAMPING, damping / 4);
            } else if (gained < 0.25 * promised) {
                damping *= 2;
            }
        }
    }

    /** Fills the step and the trial point, and returns whether the damped system gave a step of moderate length. */
    private boolean propose(double[] parameters, double damping) {
        for (int p = 0; p < step.length; p++) {
            boolean held = (gradient[p] >= 0 && parameters[p] <= problem.lowerBound(p))
                    || (gradient[p] <= 0 && parameters[p] >= problem.upperBound(p));
            diagonal[p] = held ? Double.POSITIVE_INFINITY : damping;
            step[p] = -gradient[p];
        }
        if (!cholesky.factor(diagonal)) {
            return false;
        }
        cholesky.solve(step);
        for (int p = 0; p < step.length; p++) {
            trial[p] = withinBounds(p, parameters[p] + step[p]);
            step[p] = trial[p] - parameters[p];
            if (!(Math.abs(step[p]) <= LONGEST_STEP)) {
                return false;
            }
        }
        return true;
    }

    private double withinBounds(int parameter, double value) {
        return Math.max(problem.lowerBound(parameter), Math.min(problem.upperBound(parameter), value));
    }

    private static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }
}
