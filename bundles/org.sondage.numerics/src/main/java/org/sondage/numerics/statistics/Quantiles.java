package org.sondage.numerics.statistics;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/**
 * The quantiles of a sample, which may be in any order and is left as it is. NaN counts as no value, and a sample
 * without values has NaN for every quantile.
 *
 * <p>It selects with {@link KthSelector} and not through {@code Percentile}, whose two dozen classes every command
 * would load as it starts, and none of whose rules is that of {@link #nearest}.
 */
public final class Quantiles {
    private Quantiles() {}

    /**
     * Returns the value of the sample whose rank is nearest to this fraction of the way from the least, at 0, to the
     * greatest, at 1. Of two that are as near, it is the greater.
     */
    public static double nearest(double[] sample, double fraction) {
        if (!(fraction >= 0 && fraction <= 1)) {
            throw new IllegalArgumentException("a quantile lies from 0 to 1, not at " + fraction);
        }
        double[] values = known(sample);
        return select(values, (int) Math.round(fraction * (values.length - 1)));
    }

    /** Returns the middle value, or the mean of the two in the middle. */
    public static double median(double... sample) {
        double[] values = known(sample);
        return (select(values, (values.length - 1) / 2) + select(values, values.length / 2)) / 2;
    }

    private static double select(double[] values, int rank) {
        return values.length == 0 ? Double.NaN : new KthSelector().select(values, null, rank);
    }

    private static double[] known(double[] sample) {
        double[] values = new double[sample.length];
        int count = 0;
        for (double value : sample) {
            if (!Double.isNaN(value)) {
                values[count++] = value;
            }
        }
        return count == values.length ? values : Arrays.copyOf(values, count);
    }
}
