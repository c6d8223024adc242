package org.sondage.numerics.leastsquares;

/** Solves (A + D)·x = b by the factors L·Lᵀ, again and again as A and the diagonal D change, allocating nothing. */
public final class Cholesky {
    private final SymmetricMatrix matrix;
    /** Holds L, with the reciprocal of each diagonal element in that element's place. */
    private final double[][] lower;

    private final int[] first;

    /** Prepares to factor this matrix, whose elements are read at each {@link #factor}. */
    public Cholesky(SymmetricMatrix matrix) {
        this.matrix = matrix;
        lower = matrix.emptyCopy().rows;
        first = matrix.first;
    }

    /**
     * Factors the matrix plus a diagonal, and returns whether that sum is positive definite. An infinite element of
     * the diagonal holds its unknown at zero.
     */
    public boolean factor(double[] diagonal) {
        for (int i = 0; i < lower.length; i++) {
            double[] given = matrix.rows[i];
            double[] row = lower[i];
            int start = first[i];
            double pivot = given[i - start] + diagonal[i];
            for (int j = start; j < i; j++) {
                double[] above = lower[j];
                int aboveStart = first[j];
                double sum = given[j - start];
                for (int k = Math.max(start, aboveStart); k < j; k++) {
                    sum -= row[k - start] * above[k - aboveStart];
                }
                sum *= above[j - aboveStart];
                row[j - start] = sum;
                pivot -= sum * sum;
            }
            if (!(pivot > 0)) {
                return false;
            }
            row[i - start] = 1 / Math.sqrt(pivot);
        }
        return true;
    }

    /** Replaces b by x, using the last factors. */
    public void solve(double[] vector) {
        for (int i = 0; i < lower.length; i++) {
            double[] row = lower[i];
            int start = first[i];
            double sum = vector[i];
            for (int k = start; k < i; k++) {
                sum -= row[k - start] * vector[k];
            }
            vector[i] = sum * row[i - start];
        }
        for (int i = lower.length - 1; i >= 0; i--) {
            double[] row = lower[i];
            int start = first[i];
            double value = vector[i] * row[i - start];
            vector[i] = value;
            for (int k = start; k < i; k++) {
                vector[k] -= row[k - start] * value;
            }
        }
    }
}
