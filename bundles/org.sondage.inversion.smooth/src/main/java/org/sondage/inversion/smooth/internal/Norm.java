package org.sondage.inversion.smooth.internal;

/**
 * How a step in ln ρ is charged: as a square near zero, and in proportion beyond a corner.
 *
 * @param corner where the one passes into the other
 * @param curvature the factor on the square near zero
 */
record Norm(double corner, double curvature) {

    /** Twice the size of any step above 1 %, so that one sharp step costs no more than a ramp. */
    static final Norm BLOCKY = new Norm(0.01, 100);

    double charge(double value) {
        return 2 * curvature * value * value / (1 + stretch(value));
    }

    /** Returns the weight of the square that touches the charge at this value. */
    double weight(double value) {
        return curvature / stretch(value);
    }

    private double stretch(double value) {
        double ratio = value / corner;
        return Math.sqrt(1 + ratio * ratio);
    }
}
