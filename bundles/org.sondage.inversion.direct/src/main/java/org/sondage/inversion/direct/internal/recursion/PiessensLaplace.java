package org.sondage.inversion.direct.internal.recursion;

import java.util.function.DoubleUnaryOperator;

/**
 * Piessens's inversion of a Laplace transform from its values at 1, 2, …, N (Lu 1974, eqs. 73–75). The result is the
 * polynomial of degree N − 1 in u = exp(−t) whose moments on (0, 1) are those values.
 */
public final class PiessensLaplace {
    private PiessensLaplace() {}

    /** Returns f(t) from F(s) = ∫ exp(−st)·f(t) dt, with N terms. */
    public static DoubleUnaryOperator invert(DoubleUnaryOperator transform, int terms) {
        double[] moments = new double[terms];
        double[] polynomial = new double[terms];
        for (int degree = 0; degree < terms; degree++) {
            moments[degree] = transform.applyAsDouble(degree + 1); // eq. 74
            double[] legendre = shiftedLegendre(degree);
            double projection = 0;
            for (int power = 0; power <= degree; power++) {
                projection += legendre[power] * moments[power];
            }
            for (int power = 0; power <= degree; power++) {
                polynomial[power] += (2 * degree + 1) * projection * legendre[power];
            }
        }
        return time -> {
            double u = Math.exp(-time);
            double sum = 0;
            for (int power = terms - 1; power >= 0; power--) {
                sum = sum * u + polynomial[power];
            }
            return sum;
        };
    }

    /** Returns the coefficients, which are whole numbers, of the powers of u in P_n(1 − 2u). */
    private static double[] shiftedLegendre(int degree) {
        double[] coefficients = new double[degree + 1];
        coefficients[0] = 1;
        for (int power = 1; power <= degree; power++) {
            coefficients[power] = -coefficients[power - 1] * (degree + power) * (degree - power + 1) / (power * power);
        }
        return coefficients;
    }
}
