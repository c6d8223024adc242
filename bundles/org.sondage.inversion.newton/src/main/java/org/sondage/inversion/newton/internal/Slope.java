package org.sondage.inversion.newton.internal;

import org.sondage.numerics.leastsquares.LeastSquaresProblem;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/** A problem linearised at a point. The gradient and the curvatures are those of half the cost. */
final class Slope {
    final double[] point;
    final double cost;
    /** Jᵀr. */
    final double[] gradient;
    /** JᵀJ, the Hessian without the second derivatives of the residuals. */
    final SymmetricMatrix gaussNewton;

    Slope(LeastSquaresProblem problem, double[] point) {
        this.point = point;
        gradient = new double[point.length];
        gaussNewton = problem.newCurvature();
        cost = problem.linearise(point, gaussNewton, gradient);
    }
}
