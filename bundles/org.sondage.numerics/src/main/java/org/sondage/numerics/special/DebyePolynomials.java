package org.sondage.numerics.special;

/** The polynomials Uₙ(t) = tⁿ·Σ cₘ·t²ᵐ of the uniform expansions of Bessel functions, from DLMF 10.41.9. */
final class DebyePolynomials {
    static final int COUNT = 24;

    private static final double[][] COEFFICIENTS = recur();

    private DebyePolynomials() {}

    private static double[][] recur() {
        double[][] table = new double[COUNT][];
        table[0] = new double[] {1};
        for (int n = 1; n < COUNT; n++) {
            table[n] = new double[n + 1];
            for (int m = 0; m < n; m++) {
                double power = n - 1 + 2 * m;
                table[n][m] += table[n - 1][m] * (power / 2 + 1 / (8 * (power + 1)));
                table[n][m + 1] -= table[n - 1][m] * (power / 2 + 5 / (8 * (power + 3)));
            }
        }
        return table;
    }

    static double[] coefficients(int n) {
        return COEFFICIENTS[n];
    }

    /** Returns the largest |Uₙ(t)/tⁿ| for t from 0 to 1, which is at t = 0. */
    static double bound(int n) {
        return COEFFICIENTS[n][0];
    }
}
