package org.sondage.api.inversion;

import java.util.Arrays;

/** What is left of residuals when parameters with unit normal priors have taken up what they can, by Gram and Schmidt. */
final class Projection {
    private final Whitening whitening;
    private final double[] left;
    private final int readings;

    /** The least of |W(r + J·δ)|² + |δ|², plus ln det(I + JᵀC⁻¹J), which is the price of the parameters. */
    final double deviance;

    Projection(Whitening whitening, double[] residuals, double[][] sensitivities) {
        this.whitening = whitening;
        readings = residuals.length;
        int count = sensitivities.length;
        // Each column gains a row for each parameter's prior.
        double[][] columns = new double[count + 1][];
        for (int p = 0; p <= count; p++) {
            columns[p] = Arrays.copyOf(p < count ? sensitivities[p] : residuals, readings + count);
            whitening.apply(columns[p]);
        }
        double price = 0;
        for (int p = 0; p < count; p++) {
            double[] pivot = columns[p];
            int rows = readings + p + 1;
            pivot[rows - 1] = 1;
            double squares = dot(pivot, pivot, rows);
            price += Math.log(squares);
            for (int q = p + 1; q <= count; q++) {
                double[] column = columns[q];
                double part = dot(pivot, column, rows) / squares;
                for (int i = 0; i < rows; i++) {
                    column[i] -= part * pivot[i];
                }
            }
        }
        left = columns[count];
        deviance = price + dot(left, left, left.length);
    }

    /** Returns C⁻¹ times the residuals that are left. */
    double[] unexplained() {
        double[] weighted = Arrays.copyOf(left, readings);
        whitening.applyTransposed(weighted);
        return weighted;
    }

    private static double dot(double[] one, double[] other, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
