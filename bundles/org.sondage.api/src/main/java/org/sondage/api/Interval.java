package org.sondage.api;

/**
 * A closed range of numbers.
 *
 * @param low the least value, which may be negative infinity
 * @param high the greatest value, which may be infinity
 */
public record Interval(double low, double high) {
    /** Refuses ends that are out of order or not numbers. */
    public Interval {
        if (!(low <= high)) {
            throw InputException.ofNumbers(
                    "a range must run from low to high, not from " + Numbers.text(low) + " to " + Numbers.text(high),
                    low,
                    high);
        }
    }

    /**
     * Reads {@code LOW:HIGH}, of which either may be left out.
     *
     * @param key what the range is of, for messages; it has the form of a setting's key
     * @throws InputException if the text is no such range
     */
    public static Interval parse(String key, String text) {
        String[] ends = text.split(":|\\.\\.", -1);
        if (ends.length != 2) {
            throw new InputException("the range of " + key + " must be LOW:HIGH, not '" + text + "'");
        }
        Setting<Double> end = Setting.number(key, "");
        return new Interval(
                ends[0].isBlank() ? Double.NEGATIVE_INFINITY : end.parse(ends[0]),
                ends[1].isBlank() ? Double.POSITIVE_INFINITY : end.parse(ends[1]));
    }

    /** Returns whether the value lies in this range, ends included. */
    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    /** Returns the value of this range that is nearest to the given one. */
    public double clamp(double value) {
        return Math.max(low, Math.min(high, value));
    }
}
