package org.sondage.api.survey;

import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;

/**
 * The place of an electrode.
 *
 * @param x metres along the line
 * @param y metres across the line
 * @param depth metres below the surface, never negative
 */
public record Electrode(double x, double y, double depth) {
    /** Refuses a place above the ground. */
    public Electrode {
        if (!Double.isFinite(x + y + depth)) {
            throw new InputException("an electrode's coordinates must be finite numbers");
        }
        if (depth < 0) {
            throw new InputException(
                    "an electrode is above the ground (depth " + Numbers.text(depth) + " m); depth is positive down");
        }
        // Adding zero turns −0 into 0, so that equal places are equal.
        x += 0.0;
        y += 0.0;
        depth += 0.0;
    }

    /** Returns an electrode on the surface, on the line. */
    public static Electrode at(double x) {
        return new Electrode(x, 0, 0);
    }

    /** Returns the horizontal distance to another electrode, in metres. */
    public double offsetTo(Electrode other) {
        double along = other.x - x;
        double across = other.y - y;
        return Math.sqrt(along * along + across * across);
    }

    // A record's own equals and hashCode are linked at first use, which every cold start would pay for.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Electrode place && x == place.x && y == place.y && depth == place.depth;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Double.hashCode(x) + Double.hashCode(y)) + Double.hashCode(depth);
    }
}
