package org.sondage.inversion.direct.internal.recursion;

import java.util.Arrays;

/**
 * The inverse recurrence of Niwas and de Lima 2006, step vi: k_i is b_(i,1), the first coefficient of the reflection
 * function below layer i − 1, and each b_(i,j) is b_(i−1,j+1) less the multiples, over 1 − k².
 *
 * <p>The whole table of b costs O(N³), and only its first column is wanted. Substituting step vi into itself up to the
 * surface gives b_(i,1) = Σ q_m·b_(1,i−m) / Π(1 − k²), where the weights q hold the multiples of the layers above and
 * grow by one layer in O(N).
 */
public final class StraightforwardRecursion implements ImageRecursion {
    @Override
    public double[] reflectionCoefficients(double[] images) {
        double[] surface = ImageSeries.reflectionFunction(images); // step iv
        // The weights of the surface's R in the numerator and in the denominator of R_i.
        double[] multiples = new double[images.length];
        double[] echoes = new double[images.length];
        multiples[0] = 1;
        double transmitted = 1;
        double[] coefficients = new double[images.length - 1];
        for (int layer = 1; layer < images.length; layer++) {
            double primary = 0;
            for (int m = 0; m < layer; m++) {
                primary += multiples[m] * surface[layer - m];
            }
            double k = primary / transmitted;
            if (!(Math.abs(k) < 1)) {
                return Arrays.copyOf(coefficients, layer - 1);
            }
            coefficients[layer - 1] = k;
            transmitted *= 1 - k * k;
            for (int m = layer - 1; m >= 0; m--) {
                double delayed = m == 0 ? 0 : echoes[m - 1];
                echoes[m] = delayed - k * multiples[m]; // step ii, solved for R_i
                multiples[m] -= k * delayed;
            }
        }
        return coefficients;
    }
}
