package org.sondage.charts;

import org.sondage.api.Interval;

/** How one axis of a panel maps values to pixels. Axes of one name are linked: they share a range. Immutable. */
public final class Scale {
    /** The most that a logarithmic axis spans on either side of 1, in decades. */
    private static final double MOST_DECADES = 30;

    private static final double LEAST_RELATIVE_SPAN = 1e-6;

    private final String axis;
    private final Interval range;
    private final boolean logarithmic;
    private final double lowPixel;
    private final double origin;
    private final double pixelsPerUnit;

    private Scale(String axis, Interval range, boolean logarithmic, double lowPixel, double highPixel) {
        this.axis = axis;
        this.range = range;
        this.logarithmic = logarithmic;
        this.lowPixel = lowPixel;
        origin = unfold(range.low());
        pixelsPerUnit = (highPixel - lowPixel) / (unfold(range.high()) - origin);
    }

    /** Returns the scale that puts the low and high ends of a range at these pixels. */
    public static Scale of(String axis, Interval range, boolean logarithmic, double lowPixel, double highPixel) {
        return new Scale(axis, range, logarithmic, lowPixel, highPixel);
    }

    /** Returns the name of the axis, such as {@code depth}. */
    public String axis() {
        return axis;
    }

    /** Returns the values shown. */
    public Interval range() {
        return range;
    }

    /** Returns whether equal ratios take equal lengths. */
    public boolean isLogarithmic() {
        return logarithmic;
    }

    /** Returns the pixel of a value. */
    public double toPixel(double value) {
        return lowPixel + (unfold(value) - origin) * pixelsPerUnit;
    }

    /** Returns the value at a pixel. */
    public double toValue(double pixel) {
        return fold(origin + (pixel - lowPixel) / pixelsPerUnit);
    }

    /** Returns the range that is so many times larger on the page, with the value at a pixel staying there. */
    public Interval zoomed(double pixel, double magnification) {
        double centre = unfold(toValue(pixel));
        return between(
                centre + (origin - centre) / magnification, centre + (unfold(range.high()) - centre) / magnification);
    }

    /** Returns the range after what is drawn has been dragged by so many pixels. */
    public Interval panned(double pixels) {
        double shift = pixels / pixelsPerUnit;
        return between(origin - shift, unfold(range.high()) - shift);
    }

    private Interval between(double low, double high) {
        double size = Math.max(Math.abs(low), Math.abs(high));
        boolean drawable = high - low > LEAST_RELATIVE_SPAN * Math.max(size, logarithmic ? 1 : 0)
                && size < (logarithmic ? MOST_DECADES : Float.MAX_VALUE);
        return drawable ? new Interval(fold(low), fold(high)) : range;
    }

    private double unfold(double value) {
        return logarithmic ? Math.log10(value) : value;
    }

    private double fold(double position) {
        return logarithmic ? Math.pow(10, position) : position;
    }
}
