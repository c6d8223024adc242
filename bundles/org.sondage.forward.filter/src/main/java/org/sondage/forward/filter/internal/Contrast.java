package org.sondage.forward.filter.internal;

/** Measures the contrasts of an earth from its resistivities, given from the surface down. */
final class Contrast {
    private double highest;
    private double lowest;
    private double fall;

    void reset() {
        highest = 0;
        lowest = Double.POSITIVE_INFINITY;
        fall = 1;
    }

    void add(double resistivity) {
        if (resistivity > highest) {
            highest = resistivity;
        } else if (highest > fall * resistivity) {
            fall = highest / resistivity;
        }
        if (resistivity < lowest) {
            lowest = resistivity;
        }
    }

    /** Returns the largest ratio of a resistivity to one below it. */
    double fall() {
        return fall;
    }

    /** Returns the ratio of the highest resistivity to the lowest. */
    double range() {
        return highest / lowest;
    }

    /** Returns whether the squares of the resistivities are far from overflow and underflow. */
    boolean isModerate() {
        return lowest > 1e-100 && highest < 1e100;
    }
}
