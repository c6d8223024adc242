package org.sondage.numerics.special;

/** The modified Bessel function K of any real order at x &gt; 0, scaled so that it does not underflow at large x. */
public final class ModifiedBessel {
    private ModifiedBessel() {}

    /** Returns exp(x)·K(x). */
    public static double scaledK(double order, double x) {
        BesselPair pair = new BesselPair(Math.abs(order));
        pair.evaluate(x);
        return pair.k() * Math.exp(-pair.excess());
    }
}
