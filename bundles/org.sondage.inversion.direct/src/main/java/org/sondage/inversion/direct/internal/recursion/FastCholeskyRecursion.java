package org.sondage.inversion.direct.internal.recursion;

import java.util.Arrays;

/**
 * Carries the down- and upgoing waves into the ground (Levy 1985, eqs. 4.20–4.21). Causality leaves no upgoing wave
 * ahead of the front, which fixes each k. The downgoing waves are the columns of the images' Cholesky factor.
 */
public final class FastCholeskyRecursion implements ImageRecursion {
    @Override
    public double[] reflectionCoefficients(double[] images) {
        // The surface is a perfect reflector: behind the impulse, d = u = ȟ (eq. 4.18).
        double[] down = ImageSeries.downgoingWave(images);
        double[] up = Arrays.copyOfRange(down, 1, down.length);
        double[] coefficients = new double[up.length];
        for (int layer = 0; layer < coefficients.length; layer++) {
            double k = up[layer] / down[0]; // eq. 4.21
            if (!(Math.abs(k) < 1)) {
                return Arrays.copyOf(coefficients, layer);
            }
            coefficients[layer] = k;
            double transmission = Math.sqrt(1 - k * k);
            double gain = 1 / transmission;
            // Eq. 4.20 is a hyperbolic rotation. Using the new downgoing wave in its second half keeps it stable.
            for (int time = 0; time < up.length - layer; time++) {
                down[time] = gain * (down[time] - k * up[layer + time]);
                up[layer + time] = transmission * up[layer + time] - k * down[time];
            }
        }
        return coefficients;
    }
}
