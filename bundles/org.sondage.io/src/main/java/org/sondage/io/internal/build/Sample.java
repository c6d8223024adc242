package org.sondage.io.internal.build;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.sondage.numerics.statistics.Quantiles;

/** A quantity at the first rows where it is defined: enough to tell what a column is, however long the table. */
final class Sample {
    private static final int SIZE = 200;

    private final double[] sorted;

    Sample(int rows, IntToDoubleFunction quantity) {
        double[] values = new double[Math.min(rows, SIZE)];
        int count = 0;
        for (int row = 0; row < rows && count < values.length; row++) {
            values[count] = quantity.applyAsDouble(row);
            count += Double.isFinite(values[count]) ? 1 : 0;
        }
        sorted = Arrays.copyOf(values, count);
        Arrays.sort(sorted);
    }

    int size() {
        return sorted.length;
    }

    /** Returns the value with this fraction of the sample below it, or NaN if the sample is empty. */
    double quantile(double fraction) {
        return Quantiles.nearest(sorted, fraction);
    }

    double median() {
        return quantile(0.5);
    }

    double spread() {
        return quantile(0.9) - quantile(0.1);
    }

    int distinct() {
        int count = 0;
        for (int i = 0; i < sorted.length; i++) {
            count += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;
        }
        return count;
    }

    /** Returns the least-squares slope of one quantity against another, or NaN with fewer than four points. */
    static double slope(int rows, IntToDoubleFunction abscissa, IntToDoubleFunction ordinate) {
        double count = 0;
        double sumX = 0;
        double sumY = 0;
        double sumXx = 0;
        double sumXy = 0;
        for (int row = 0; row < rows && count < SIZE; row++) {
            double y = ordinate.applyAsDouble(row);
            double x = Double.isFinite(y) ? abscissa.applyAsDouble(row) : Double.NaN;
            if (Double.isFinite(x)) {
                count++;
                sumX += x;
                sumY += y;
                sumXx += x * x;
                sumXy += x * y;
            }
        }
        return count < 4 ? Double.NaN : (count * sumXy - sumX * sumY) / (count * sumXx - sumX * sumX);
    }
}
