package org.sondage.inversion.layered.internal;

import java.util.BitSet;

/**
 * The errors of a sounding, whose true size is unknown. Reading i has the variance (scale·error)² + rounding² + floor²,
 * and the scale is estimated from the residuals. Readings that are set aside as outliers have no weight.
 */
final class Noise {
    /** The error, as a fraction, below which no layer is added: no instrument or tape is as good. */
    static final double FIELD_FLOOR = 1e-4;
    /** The error below which no model is refined, since forward models are not much better. */
    static final double NUMERICAL_FLOOR = 1e-6;
    /** The stated errors count as so many readings, so that they hold where few degrees of freedom are left. */
    private static final double TRUST = 2;

    private final Observations data;
    private final BitSet outliers;
    private final double floor;

    Noise(Observations data) {
        this(data, new BitSet(), FIELD_FLOOR);
    }

    private Noise(Observations data, BitSet outliers, double floor) {
        this.data = data;
        this.outliers = outliers;
        this.floor = floor;
    }

    Noise without(BitSet readings) {
        BitSet more = outliers();
        more.or(readings);
        return new Noise(data, more, floor);
    }

    Noise withFloor(double fraction) {
        return new Noise(data, outliers, fraction);
    }

    Observations data() {
        return data;
    }

    BitSet outliers() {
        return (BitSet) outliers.clone();
    }

    /** Returns the number of readings that have weight. */
    int count() {
        return data.size - outliers.cardinality();
    }

    private double variance(int reading, double scale) {
        double scaled = scale * data.errors[reading];
        double least = Math.min(floor, data.errors[reading] / 2);
        return scaled * scaled + data.rounding[reading] * data.rounding[reading] + least * least;
    }

    /** Returns the reciprocal of a reading's standard error. */
    double weight(int reading, double scale) {
        return outliers.get(reading) ? 0 : 1 / Math.sqrt(variance(reading, scale));
    }

    /** Returns the scale that minimises the {@link #deviance}, by fixed-point iteration. */
    double scale(double[] residuals, int freedom) {
        double scale = 1;
        double perReading = (double) freedom / count();
        for (int iteration = 0; iteration < 20; iteration++) {
            double squares = 0;
            double expected = 0;
            for (int i = outliers.nextClearBit(0); i < data.size; i = outliers.nextClearBit(i + 1)) {
                double variance = variance(i, scale);
                double share = scale * data.errors[i] * scale * data.errors[i] / variance;
                squares += share * residuals[i] * residuals[i] / variance;
                expected += share * perReading;
            }
            squares *= scale * scale;
            double next = 1;
            if (squares > expected + TRUST) {
                next = Math.sqrt(squares / (expected + TRUST));
            } else if (squares < expected - TRUST) {
                next = Math.sqrt(squares / (expected - TRUST));
            } else if (scale < 1) {
                break;
            }
            // Once the floor and the rounding explain the residuals, a smaller scale changes nothing.
            next = Math.max(next, Math.min(scale, leastScale()));
            if (Math.abs(next / scale - 1) < 0.02) {
                return next;
            }
            scale = next;
        }
        return scale;
    }

    private double leastScale() {
        double least = 1;
        for (int i = 0; i < data.size; i++) {
            least = Math.min(least, Math.sqrt(variance(i, 0)) / data.errors[i]);
        }
        return least;
    }

    /**
     * Returns −2 ln of the restricted likelihood of residuals, at the best scale and up to a constant. Between two fits
     * judged with one number of degrees of freedom, the difference is their difference in chi² if the stated errors are
     * right, and tends to the F test's ν·ln(ratio of squares) if they are far off.
     */
    double deviance(double[] residuals, int freedom) {
        double scale = scale(residuals, freedom);
        double sum = 2 * TRUST * Math.abs(Math.log(scale));
        double perReading = (double) freedom / count();
        for (int i = outliers.nextClearBit(0); i < data.size; i = outliers.nextClearBit(i + 1)) {
            double variance = variance(i, scale);
            sum += residuals[i] * residuals[i] / variance + perReading * Math.log(variance / variance(i, 1));
        }
        return sum;
    }

    /** Returns the RMS in per cent of predicted/observed − 1 over the readings that have weight. */
    double rmsPercent(double[] residuals) {
        double sum = 0;
        for (int i = outliers.nextClearBit(0); i < data.size; i = outliers.nextClearBit(i + 1)) {
            sum += Math.expm1(residuals[i]) * Math.expm1(residuals[i]);
        }
        return 100 * Math.sqrt(sum / count());
    }
}
