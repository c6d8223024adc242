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
            throw new InputException(
                    "a range must run from low to high, not from " + Numbers.text(low) + " to " + Numbers.text(high));
        }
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
