package org.sondage.inversion.direct.internal.recursion;

import java.util.Arrays;

/**
 * Strips layers from the reflection function (Levy 1985, eq. 3.7): with S = R_i/u, k is S at u = 0 and
 * R_(i+1) = (S − k)/(1 − kS). R is kept as a quotient of two series, so that no step has to divide them.
 */
public final class SchurRecursion implements ImageRecursion {
    @Override
    public double[] reflectionCoefficients(double[] images) {
        double[] numerator = ImageSeries.reflectionFunction(images);
        double[] denominator = new double[images.length];
        denominator[0] = 1;
        double[] coefficients = new double[images.length - 1];
        for (int layer = 0; layer < coefficients.length; layer++) {
            double k = numerator[1]; // eq. 3.9
            if (!(Math.abs(k) < 1)) {
                return Arrays.copyOf(coefficients, layer);
            }
            coefficients[layer] = k;
            double scale = 1 / (1 - k * k);
            for (int j = 0; j < coefficients.length - layer; j++) {
                double shifted = numerator[j + 1];
                numerator[j] = scale * (shifted - k * denominator[j]);
                denominator[j] = scale * (denominator[j] - k * shifted);
            }
        }
        return coefficients;
    }
}
