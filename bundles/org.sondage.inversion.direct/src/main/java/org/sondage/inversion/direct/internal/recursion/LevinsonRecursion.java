package org.sondage.inversion.direct.internal.recursion;

import java.util.Arrays;

/**
 * Accumulates layers (Levy 1985, eqs. 4.23–4.26): the Marchenko kernels of the stack found so far are correlated with
 * the images to give the next k, and then grow by one layer. On a grid m_21 is m_11 reversed, so one array holds both.
 */
public final class LevinsonRecursion implements ImageRecursion {
    @Override
    public double[] reflectionCoefficients(double[] images) {
        double[] toeplitzRow = ImageSeries.downgoingWave(images);
        double[] kernel = new double[images.length];
        kernel[0] = 1;
        double transmitted = 1;
        double[] coefficients = new double[images.length - 1];
        for (int layer = 1; layer < images.length; layer++) {
            double correlation = 0;
            for (int j = 0; j < layer; j++) {
                correlation += kernel[j] * toeplitzRow[layer - j]; // eq. 4.26
            }
            double k = correlation / transmitted; // eq. 4.23
            if (!(Math.abs(k) < 1)) {
                return Arrays.copyOf(coefficients, layer - 1);
            }
            coefficients[layer - 1] = k;
            transmitted *= 1 - k * k;
            for (int j = 0; 2 * j <= layer; j++) {
                double early = kernel[j];
                double late = kernel[layer - j];
                kernel[j] = early - k * late; // eq. 4.24
                kernel[layer - j] = late - k * early;
            }
        }
        return coefficients;
    }
}
