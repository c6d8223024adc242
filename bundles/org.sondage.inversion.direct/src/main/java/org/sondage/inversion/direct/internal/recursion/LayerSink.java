package org.sondage.inversion.direct.internal.recursion;

/** Takes layers from a recursion as it finds them, from the surface down. */
public interface LayerSink {
    /** Takes the resistivity in ohm·m below a depth in metres, and returns whether the recursion should go on. */
    boolean reach(double depth, double resistivity);
}
