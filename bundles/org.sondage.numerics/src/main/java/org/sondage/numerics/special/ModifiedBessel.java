package org.sondage.numerics.special;

/** The modified Bessel functions of any real order at x &gt; 0, scaled so that they do not overflow at large x. */
public final class ModifiedBessel {
    private ModifiedBessel() {}

    /** Returns exp(−x)·I(x). */
    public static double scaledI(double order, double x) {
        BesselPair pair = new BesselPair(Math.abs(order));
        pair.evaluate(x);
        double value = pair.i() * Math.exp(pair.excess());
        if (order >= 0 || order == Math.rint(order)) {
            return value;
        }
        // DLMF 10.27.2
        return value - 2 / Math.PI * Math.sin(order % 2 * Math.PI) * pair.k() * Math.exp(-pair.excess() - 2 * x);
    }

    /** Returns exp(x)·K(x). */
    public static double scaledK(double order, double x) {
        BesselPair pair = new BesselPair(Math.abs(order));
        pair.evaluate(x);
        return pair.k() * Math.exp(-pair.excess());
    }
}
