package org.sondage.charts.internal.plot;

import org.sondage.api.Interval;

/** Gathers values and gives a range that shows them all. What an axis cannot show is passed over. */
public final class Extent {
    private static final double MOST_DECADES = 30;

    private final boolean logarithmic;
    private double low = Double.POSITIVE_INFINITY;
    private double high = Double.NEGATIVE_INFINITY;

    public Extent(boolean logarithmic) {
        this.logarithmic = logarithmic;
    }

    public Extent add(double... values) {
        for (double value : values) {
            double position = logarithmic ? Math.log10(value) : value;
            if (Double.isFinite(position)) {
                position = logarithmic ? Math.max(-MOST_DECADES, Math.min(MOST_DECADES, position)) : position;
                low = Math.min(low, position);
                high = Math.max(high, position);
            }
        }
        return this;
    }

    public boolean isEmpty() {
        return low > high;
    }

    /**
     * Returns the range.
     *
     * @param margin the part of the span that is added at each end
     * @param leastSpan in decades if the axis is logarithmic
     */
    public Interval range(double margin, double leastSpan) {
        double centre = isEmpty() ? 1 : (low + high) / 2;
        double half = Math.max(isEmpty() ? 1 : (high - low) * (0.5 + margin), leastSpan / 2);
        if (!(half > 1e-9 * Math.abs(centre))) {
            half = centre == 0 ? 1 : Math.abs(centre) / 10;
        }
        return logarithmic
                ? new Interval(Math.pow(10, centre - half), Math.pow(10, centre + half))
                : new Interval(centre - half, centre + half);
    }
}
