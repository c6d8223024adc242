package org.sondage.numerics.leastsquares;

import java.util.Arrays;

/**
 * A symmetric matrix that stores each row from its first possible non-zero to the diagonal. Cholesky's factor has the
 * same envelope, so a block-tridiagonal system costs time and memory in proportion to its number of blocks.
 */
public final class SymmetricMatrix {
    /** Row i holds the columns from {@code first[i]} to i. */
    final double[][] rows;

    final int[] first;

    private SymmetricMatrix(int[] first) {
        this.first = first;
        rows = new double[first.length][];
        for (int i = 0; i < first.length; i++) {
            rows[i] = new double[i - first[i] + 1];
        }
    }

    /** Returns a full matrix of zeros. */
    public static SymmetricMatrix dense(int size) {
        return new SymmetricMatrix(new int[size]);
    }

    /** Returns a matrix of zeros in which each block of unknowns is coupled to itself and its two neighbours. */
    public static SymmetricMatrix blockTridiagonal(int... blockSizes) {
        int[] first = new int[Arrays.stream(blockSizes).sum()];
        int previous = 0;
        int start = 0;
        for (int size : blockSizes) {
            Arrays.fill(first, start, start + size, previous);
            previous = start;
            start += size;
        }
        return new SymmetricMatrix(first);
    }

    /** Returns the number of rows. */
    public int size() {
        return first.length;
    }

    /** Returns an element. */
    public double get(int row, int column) {
        int lower = Math.max(row, column);
        int index = Math.min(row, column) - first[lower];
        return index < 0 ? 0 : rows[lower][index];
    }

    /** Adds to an element within the envelope, and so to its mirror image too. */
    public void add(int row, int column, double value) {
        int lower = Math.max(row, column);
        rows[lower][Math.min(row, column) - first[lower]] += value;
    }

    /** Adds the dot product of vectors i and j to the element (offset + i, offset + j): JᵀJ, for the columns of J. */
    public void addProducts(int offset, double[][] vectors) {
        for (int i = 0; i < vectors.length; i++) {
            double[] left = vectors[i];
            double[] row = rows[offset + i];
            int shift = offset - first[offset + i];
            for (int j = 0; j <= i; j++) {
                double[] right = vectors[j];
                double sum = 0;
                for (int k = 0; k < left.length; k++) {
                    sum += left[k] * right[k];
                }
                row[shift + j] += sum;
            }
        }
    }

    /** Sets every element to zero. */
    public void clear() {
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
    }

    SymmetricMatrix emptyCopy() {
        return new SymmetricMatrix(first);
    }
}
