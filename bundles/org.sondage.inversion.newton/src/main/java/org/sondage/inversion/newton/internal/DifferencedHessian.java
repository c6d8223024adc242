package org.sondage.inversion.newton.internal;

import org.sondage.numerics.leastsquares.LeastSquaresProblem;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/** The whole Hessian, as Newton and Raphson's method needs it, from forward differences of the gradient. */
final class DifferencedHessian implements Hessian {
    private static final double STEP = 1e-4;

    private final LeastSquaresProblem problem;

    DifferencedHessian(LeastSquaresProblem problem) {
        this.problem = problem;
    }

    @Override
    public SymmetricMatrix at(Slope slope) {
        SymmetricMatrix hessian = problem.newCurvature();
        for (int p = 0; p < slope.point.length; p++) {
            double[] point = slope.point.clone();
            point[p] += STEP;
            Slope aside = new Slope(problem, point);
            if (Double.isInfinite(aside.cost)) {
                return slope.gaussNewton;
            }
            for (int q = 0; q < point.length; q++) {
                // Each mixed derivative is found twice, and the two are averaged.
                hessian.add(p, q, (aside.gradient[q] - slope.gradient[q]) / (p == q ? STEP : 2 * STEP));
            }
        }
        return hessian;
    }
}
