package org.sondage.inversion.direct.internal.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Solves A·x = b for the x of least norm, again and again with more or less of the small singular values. */
public final class SingularSystem {
    private final SingularValueDecomposition decomposition;
    private final double[] singularValues;

    /** Decomposes the matrix of these rows. */
    public SingularSystem(double[][] rows) {
        decomposition = new SingularValueDecomposition(new Array2DRowRealMatrix(rows, false));
        singularValues = decomposition.getSingularValues();
    }

    /** Returns the largest eigenvalue of A·Aᵀ. */
    public double largestEigenvalue() {
        return singularValues[0] * singularValues[0];
    }

    /** Returns the number of eigenvalues of A·Aᵀ above a bound. */
    public int countAbove(double bound) {
        int count = 0;
        while (count < singularValues.length && singularValues[count] * singularValues[count] > bound) {
            count++;
        }
        return count;
    }

    /** Returns the trace of the matrix that takes b to A·x, for the x that {@link #solve} returns. */
    public double influence(DoubleUnaryOperator reciprocal) {
        double trace = 0;
        for (double value : singularValues) {
            trace += value * value * reciprocal.applyAsDouble(value * value);
        }
        return trace;
    }

    /** Returns Aᵀ·f(A·Aᵀ)·b, where f stands in for the reciprocal of an eigenvalue. */
    public double[] solve(double[] right, DoubleUnaryOperator reciprocal) {
        double[] projections = decomposition.getUT().operate(right);
        for (int i = 0; i < projections.length; i++) {
            projections[i] *= singularValues[i] * reciprocal.applyAsDouble(singularValues[i] * singularValues[i]);
        }
        return decomposition.getV().operate(projections);
    }

    /** Returns f(A·Aᵀ)·b within the range of A: the weights of the rows in what {@link #solve} returns. */
    public double[] solveDual(double[] right, DoubleUnaryOperator reciprocal) {
        double[] projections = decomposition.getUT().operate(right);
        for (int i = 0; i < projections.length; i++) {
            projections[i] *= reciprocal.applyAsDouble(singularValues[i] * singularValues[i]);
        }
        return decomposition.getU().operate(projections);
    }
}
