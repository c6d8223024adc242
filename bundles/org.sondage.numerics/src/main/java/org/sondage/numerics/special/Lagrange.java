package org.sondage.numerics.special;

/** Lagrange's polynomials on equally spaced samples. */
public final class Lagrange {
    private Lagrange() {}

    /** Returns the weights that interpolate at a position between samples at 0, 1, … count − 1. */
    public static double[] weights(int count, double position) {
        double[] weights = new double[count];
        double left = 1;
        for (int i = 0; i < count; i++) {
            weights[i] = left;
            left *= (position - i) / (i + 1);
        }
        double right = 1;
        for (int i = count - 1; i >= 0; i--) {
            weights[i] *= right;
            right *= (i - position) / (count - i);
        }
        return weights;
    }
}
