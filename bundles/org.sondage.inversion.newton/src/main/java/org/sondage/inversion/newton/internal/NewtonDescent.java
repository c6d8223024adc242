package org.sondage.inversion.newton.internal;

import java.util.Optional;
import org.sondage.api.Progress;
import org.sondage.numerics.leastsquares.Cholesky;
import org.sondage.numerics.leastsquares.LeastSquaresProblem;
import org.sondage.numerics.leastsquares.Minimum;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/**
 * Newton's iteration x ← x − H⁻¹g within bounds, for any source of H. Far from the minimum H may be indefinite and the
 * full step may overshoot, so a step that is too long or gains nothing is shortened by adding to the diagonal of H;
 * where H does not curve upward, JᵀJ stands in for it.
 */
final class NewtonDescent {
    private static final double LONGEST_STEP = 1;
    /** A step this short, which is a relative change, or this small a relative gain, ends the descent. */
    private static final double TOLERANCE = 1e-7;

    private static final int MOST_REFUSALS = 40;

    private final LeastSquaresProblem problem;
    private final Hessian hessian;

    NewtonDescent(LeastSquaresProblem problem, Hessian hessian) {
        this.problem = problem;
        this.hessian = hessian;
    }

    /** Moves an allowed point to the nearest minimum. */
    Minimum minimise(double[] point, int mostIterations, Progress progress) {
        Slope slope = new Slope(problem, point.clone());
        for (int iteration = 1; iteration <= mostIterations; iteration++) {
            progress.checkCancelled();
            Optional<double[]> lower = descend(slope, hessian.at(slope));
            if (lower.isEmpty()) {
                return new Minimum(slope.cost, iteration - 1, true);
            }
            Slope next = new Slope(problem, lower.get());
            if (Double.isInfinite(next.cost)) {
                return new Minimum(slope.cost, iteration - 1, false);
            }
            System.arraycopy(next.point, 0, point, 0, point.length);
            if (slope.cost - next.cost < TOLERANCE * next.cost) {
                return new Minimum(next.cost, iteration, true);
            }
            slope = next;
        }
        return new Minimum(slope.cost, mostIterations, false);
    }

    /** Returns a point of lower cost, or nothing if none is found further away than the tolerance. */
    private Optional<double[]> descend(Slope slope, SymmetricMatrix curvature) {
        Cholesky cholesky = new Cholesky(curvature);
        if (!cholesky.factor(diagonal(slope, 0))) {
            cholesky = new Cholesky(slope.gaussNewton);
        }
        double damping = 0;
        for (int refusals = 0; refusals < MOST_REFUSALS; refusals++) {
            if (cholesky.factor(diagonal(slope, damping))) {
                double[] trial = slope.gradient.clone();
                cholesky.solve(trial);
                double length = 0;
                for (int p = 0; p < trial.length; p++) {
                    double unbounded = slope.point[p] - trial[p];
                    trial[p] = Math.max(problem.lowerBound(p), Math.min(problem.upperBound(p), unbounded));
                    length = Math.max(length, Math.abs(trial[p] - slope.point[p]));
                }
                if (length < TOLERANCE) {
                    break;
                }
                if (length <= LONGEST_STEP && problem.cost(trial) < slope.cost) {
                    return Optional.of(trial);
                }
            }
            damping = Math.max(3 * damping, 1e-3 * slope.cost);
        }
        return Optional.empty();
    }

    /** Returns the damping of each parameter, which is infinite for one that presses against a bound. */
    private double[] diagonal(Slope slope, double damping) {
        double[] diagonal = new double[slope.point.length];
        for (int p = 0; p < diagonal.length; p++) {
            double bound = slope.gradient[p] > 0 ? problem.lowerBound(p) : problem.upperBound(p);
            diagonal[p] = slope.point[p] == bound ? Double.POSITIVE_INFINITY : damping;
        }
        return diagonal;
    }
}
