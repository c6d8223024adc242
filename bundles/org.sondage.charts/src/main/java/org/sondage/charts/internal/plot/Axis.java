package org.sondage.charts.internal.plot;

import org.sondage.api.Interval;

/**
 * An axis before it has a place.
 *
 * @param name what links it to other axes and to a caller's range
 * @param label the quantity and its unit, or an empty string
 * @param range the values shown unless a caller holds others
 * @param reversed whether values grow downwards, as depth does
 */
public record Axis(String name, String label, Interval range, boolean logarithmic, boolean reversed, Labels labels) {
    /** What is written along an axis. */
    public enum Labels {
        NUMBERS,
        WHOLE_NUMBERS,
        NONE
    }

    public static Axis linear(String name, String label, Interval range) {
        return new Axis(name, label, range, false, false, Labels.NUMBERS);
    }

    public static Axis logarithmic(String name, String label, Interval range) {
        return new Axis(name, label, range, true, false, Labels.NUMBERS);
    }

    public Axis downwards() {
        return new Axis(name, label, range, logarithmic, true, labels);
    }

    public Axis withRange(Interval values) {
        return new Axis(name, label, values, logarithmic, reversed, labels);
    }

    public Axis withLabel(String text) {
        return new Axis(name, text, range, logarithmic, reversed, labels);
    }

    public Axis with(Labels written) {
        return new Axis(name, label, range, logarithmic, reversed, written);
    }

    /** Returns the axis with no text, for a panel whose neighbour carries it. */
    public Axis bare() {
        return withLabel("").with(Labels.NONE);
    }

    boolean canShow(Interval other) {
        return other.low() < other.high()
                && Double.isFinite(other.high() - other.low())
                && (!logarithmic || other.low() > 0);
    }
}
