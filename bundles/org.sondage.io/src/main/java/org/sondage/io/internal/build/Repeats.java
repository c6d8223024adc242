package org.sondage.io.internal.build;

/** The mean of repeated measurements and its standard error, by Welford's recurrence. */
final class Repeats {
    private int count;
    private double mean;
    private double squares;

    void clear() {
        count = 0;
        mean = 0;
        squares = 0;
    }

    /** Adds a value if it is finite. */
    void add(double value) {
        if (Double.isFinite(value)) {
            count++;
            double step = value - mean;
            mean += step / count;
            squares += step * (value - mean);
        }
    }

    /** Returns the mean, or NaN if there is no value. */
    double mean() {
        return count == 0 ? Double.NaN : mean;
    }

    /** Returns the standard error as a fraction of the mean, or NaN with fewer than two values. */
    double relativeError() {
        return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1) / count) / Math.abs(mean);
    }
}
