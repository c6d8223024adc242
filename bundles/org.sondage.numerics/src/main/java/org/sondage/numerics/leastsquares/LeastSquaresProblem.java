package org.sondage.numerics.leastsquares;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A sum of squared residuals r(x) to be minimised. Scale the parameters so that 1 is a large change in each, as
 * logarithms are, and the residuals so that 1 is a standard error.
 */
@ConsumerType
public interface LeastSquaresProblem {
    /** Returns a new matrix with the shape of JᵀJ, one row for each parameter. */
    SymmetricMatrix newCurvature();

    /** Returns Σr², or infinity where the parameters are not allowed. */
    double cost(double[] parameters);

    /** Adds JᵀJ to the curvature and Jᵀr to the gradient, with J = ∂r/∂x, and returns the cost. */
    double linearise(double[] parameters, SymmetricMatrix curvature, double[] gradient);

    /** Returns the least value of a parameter. Equal bounds fix it. */
    default double lowerBound(int parameter) {
        return Double.NEGATIVE_INFINITY;
    }

    /** Returns the greatest value of a parameter. */
    default double upperBound(int parameter) {
        return Double.POSITIVE_INFINITY;
    }
}
