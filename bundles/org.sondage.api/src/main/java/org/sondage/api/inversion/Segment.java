package org.sondage.api.inversion;

import java.util.List;

/**
 * Readings made with one MN, which the ground near M and N has shifted by a common factor.
 *
 * @param halfMn MN/2 in metres
 * @param readings the indices of the readings
 * @param factor what the layered earth's response is multiplied by to match them
 */
public record Segment(double halfMn, List<Integer> readings, double factor) {
    /** Copies the indices. */
    public Segment {
        readings = List.copyOf(readings);
    }
}
