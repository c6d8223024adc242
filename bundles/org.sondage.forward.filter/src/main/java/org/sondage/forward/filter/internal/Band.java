package org.sondage.forward.filter.internal;

import java.util.List;

/**
 * Four rows of a weight matrix, interleaved. The compiler does not vectorise a sum, so speed comes from independent sums
 * that share their loads.
 */
final class Band {
    static final int ROWS = 4;

    private final int[] readings = new int[ROWS];
    private final int start;
    private final int length;
    private final double[] weights;

    /** The sum of each row from each node up, which multiplies the constant that T has become there. */
    private final double[] remainders;

    /** Takes one to four rows, and the number of the node at index 0 of the samples; the last row fills a gap. */
    Band(List<WeightRow> rows, int origin) {
        int first = Integer.MAX_VALUE;
        int last = Integer.MIN_VALUE;
        for (WeightRow row : rows) {
            first = Math.min(first, row.firstNode());
            last = Math.max(last, row.lastNode());
        }
        start = first - origin;
        length = last - first + 1;
        weights = new double[ROWS * length];
        remainders = new double[ROWS * (length + 1)];
        for (int r = 0; r < ROWS; r++) {
            WeightRow row = rows.get(Math.min(r, rows.size() - 1));
            readings[r] = row.reading();
            for (int j = length - 1; j >= 0; j--) {
                weights[ROWS * j + r] = row.weight(first + j);
                remainders[ROWS * j + r] = remainders[ROWS * (j + 1) + r] + weights[ROWS * j + r];
            }
            remainders[r] = 1;
        }
    }

    private int used(int count) {
        return Math.max(0, Math.min(length, count - start));
    }

    /** Multiplies by a vector that has so many samples and is constant beyond them. */
    void multiply(double[] samples, int count, double beyond, double[] result) {
        int used = used(count);
        double[] w = weights;
        double sum0 = beyond * remainders[ROWS * used];
        double sum1 = beyond * remainders[ROWS * used + 1];
        double sum2 = beyond * remainders[ROWS * used + 2];
        double sum3 = beyond * remainders[ROWS * used + 3];
        for (int j = 0; j < used; j++) {
            double sample = samples[start + j];
            sum0 += w[ROWS * j] * sample;
            sum1 += w[ROWS * j + 1] * sample;
            sum2 += w[ROWS * j + 2] * sample;
            sum3 += w[ROWS * j + 3] * sample;
        }
        store(sum0, sum1, sum2, sum3, result);
    }

    /** Multiplies by two vectors that have so many samples and are 0 beyond them. */
    void multiplyPair(double[] left, double[] right, int count, double[] leftResult, double[] rightResult) {
        int used = used(count);
        double[] w = weights;
        double left0 = 0;
        double left1 = 0;
        double left2 = 0;
        double left3 = 0;
        double right0 = 0;
        double right1 = 0;
        double right2 = 0;
        double right3 = 0;
        for (int j = 0; j < used; j++) {
            double leftSample = left[start + j];
            double rightSample = right[start + j];
            left0 += w[ROWS * j] * leftSample;
            right0 += w[ROWS * j] * rightSample;
            left1 += w[ROWS * j + 1] * leftSample;
            right1 += w[ROWS * j + 1] * rightSample;
            left2 += w[ROWS * j + 2] * leftSample;
            right2 += w[ROWS * j + 2] * rightSample;
            left3 += w[ROWS * j + 3] * leftSample;
            right3 += w[ROWS * j + 3] * rightSample;
        }
        store(left0, left1, left2, left3, leftResult);
        store(right0, right1, right2, right3, rightResult);
    }

    private void store(double sum0, double sum1, double sum2, double sum3, double[] result) {
        result[readings[0]] = sum0;
        result[readings[1]] = sum1;
        result[readings[2]] = sum2;
        result[readings[3]] = sum3;
    }
}
