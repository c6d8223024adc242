package org.sondage.inversion.direct.internal.recursion;

import java.util.function.DoubleUnaryOperator;
import org.sondage.inversion.direct.internal.numerics.Quadrature;
import org.sondage.numerics.leastsquares.Cholesky;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/**
 * Solves Coen and Yu's integral equation for A(y, z) at one depth at a time, in Legendre polynomials (Murrell 1982,
 * eqs. 10.15–10.22).
 *
 * <p>B is zero for negative arguments, so W of eq. 10.20 is integrated along the lines s − u = τ, for τ from 0 to 2
 * only. Its columns vanish for odd polynomials, which therefore have no bearing on α_0 and are left out.
 */
public final class LegendreGalerkin {
    private final int size;
    private final Quadrature lags;

    // For each lag τ, with its weight: ψ_j(τ − 1), and the lower triangle of 2·∫ψ_i(u)·ψ_j(u + τ) du.
    private final double[][] sources;
    private final double[][] overlaps;

    /**
     * Prepares the integrals that do not depend on depth.
     *
     * @param degree L, the highest degree of the polynomials
     * @param detail the smallest detail of B, as a part of the greatest depth
     */
    public LegendreGalerkin(int degree, double detail) {
        size = degree / 2 + 1;
        lags = Quadrature.graded(0, 2, Math.min(detail, 0.01), 2.5 / (degree + 4), 8);
        sources = new double[lags.size()][];
        overlaps = new double[lags.size()][size * (size + 1) / 2];
        Quadrature unit = Quadrature.over(0, 1, degree + 1);
        for (int q = 0; q < lags.size(); q++) {
            double lag = lags.node(q);
            sources[q] = evenPolynomials(lag - 1, lags.weight(q));
            for (int p = 0; p < unit.size(); p++) {
                double u = unit.node(p) * (2 - lag) - 1;
                double[] left = evenPolynomials(u, 2 * lags.weight(q) * unit.weight(p) * (2 - lag));
                double[] right = evenPolynomials(u + lag, 1);
                int index = 0;
                for (int i = 0; i < size; i++) {
                    for (int j = 0; j <= i; j++) {
                        overlaps[q][index++] += left[i] * right[j];
                    }
                }
            }
        }
    }

    /** Returns the orthonormal ψ_0, ψ_2, … at a point, times a factor. */
    private double[] evenPolynomials(double x, double factor) {
        double[] values = new double[size];
        double lower = 0;
        double current = factor;
        for (int n = 0; n < 2 * size - 1; n++) {
            if (n % 2 == 0) {
                values[n / 2] = current * Math.sqrt(n + 0.5);
            }
            double higher = ((2 * n + 1) * x * current - n * lower) / (n + 1);
            lower = current;
            current = higher;
        }
        return values;
    }

    /**
     * Returns g = √(σ(z)/σ(0)) at a depth in metres. It is not positive if no earth has this B down to that depth.
     *
     * @param sourceProfile B in 1/m as a function of metres
     */
    public double rootConductivityRatio(DoubleUnaryOperator sourceProfile, double depth) {
        double[] coupling = new double[overlaps[0].length];
        double[] coefficients = new double[size];
        for (int q = 0; q < lags.size(); q++) {
            double value = sourceProfile.applyAsDouble(depth * lags.node(q));
            double[] overlap = overlaps[q];
            for (int index = 0; index < coupling.length; index++) {
                coupling[index] += value * overlap[index]; // eq. 10.20
            }
            for (int j = 0; j < size; j++) {
                coefficients[j] += value * sources[q][j]; // eq. 10.19
            }
        }
        SymmetricMatrix system = SymmetricMatrix.dense(size);
        int index = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                system.add(i, j, (i == j ? 1 : 0) - depth * coupling[index++]); // eq. 10.18
            }
        }
        Cholesky cholesky = new Cholesky(system);
        if (!cholesky.factor(new double[size])) {
            return 0;
        }
        cholesky.solve(coefficients);
        return 1 + Math.sqrt(2) * depth * coefficients[0]; // eq. 10.21
    }
}
