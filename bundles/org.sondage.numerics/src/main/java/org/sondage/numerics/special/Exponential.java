package org.sondage.numerics.special;

/** The exponential function where it is close to 1. */
public final class Exponential {
    private Exponential() {}

    /** Returns 1 − exp(−x) for x ≥ 0, to a few roundings and several times faster than {@link Math#expm1}. */
    public static double complement(double x) {
        if (x > 0.25) {
            return 1 - Math.exp(-x);
        }
        // The [5/5] Padé approximant of exp(−x) is (even − odd)/(even + odd).
        double square = x * x;
        double even = 30240 + square * (3360 + 30 * square);
        double odd = x * (15120 + square * (420 + square));
        return 2 * odd / (even + odd);
    }
}
