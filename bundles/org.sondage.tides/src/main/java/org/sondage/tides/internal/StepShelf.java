package org.sondage.tides.internal;

import org.sondage.api.InputException;
import org.sondage.api.Numbers;

/**
 * A flat shelf between a straight coast and the ocean.
 *
 * @param width in metres
 * @param depth in metres
 */
record StepShelf(Sea sea, double width, double depth) {
    /** Beyond so many Rossby radii the elevation at the edge is lost in rounding. */
    private static final double WIDEST = 12;

    StepShelf {
        if (depth > sea.depth()) {
            throw new InputException("the shelf (" + Numbers.text(depth) + " m) must not be deeper than the ocean ("
                    + Numbers.text(sea.depth()) + " m)");
        }
        double radius = Math.sqrt(sea.gravity() * depth) / sea.coriolis();
        if (width > WIDEST * radius) {
            throw new InputException("the shelf (" + Numbers.text(width) + " m) is over " + Numbers.text(WIDEST)
                    + " Rossby radii of " + Numbers.text(radius, 3) + " m wide, so the tide never reaches its edge");
        }
    }

    /** Returns the depth of water at a distance from the coast, both in metres; the edge belongs to the ocean. */
    double depthAt(double distance) {
        return distance < width ? depth : sea.depth();
    }
}
