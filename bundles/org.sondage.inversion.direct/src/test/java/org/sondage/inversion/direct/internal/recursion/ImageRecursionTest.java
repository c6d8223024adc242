package org.sondage.inversion.direct.internal.recursion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class ImageRecursionTest {
    private static final List<ImageRecursion> RECURSIONS = List.of(
            new SchurRecursion(), new FastCholeskyRecursion(), new LevinsonRecursion(), new StraightforwardRecursion());

    /** Returns a stack in which every layer differs from the one above by up to so much in ln ρ. */
    private static double[] stack(long seed, int count, double step) {
        Random random = new Random(seed);
        double[] resistivities = new double[count];
        resistivities[0] = 40;
        for (int i = 1; i < count; i++) {
            resistivities[i] = resistivities[i - 1] * Math.exp(step * (2 * random.nextDouble() - 1));
        }
        return resistivities;
    }

    /** Niwas and de Lima's forward steps ii to iv, by division of series from the half-space up. */
    private static double[] images(double[] resistivities) {
        int count = resistivities.length;
        double[] reflection = new double[count];
        for (int layer = count - 1; layer > 0; layer--) {
            double k = (resistivities[layer] - resistivities[layer - 1])
                    / (resistivities[layer] + resistivities[layer - 1]);
            System.arraycopy(bilinear(reflection, k, 1, k), 0, reflection, 1, count - 1);
        }
        return Arrays.stream(bilinear(reflection, 1, 1, -1))
                .map(image -> image * resistivities[0])
                .toArray();
    }

    /** Returns the series of (a + b·R)/(1 + c·R). */
    private static double[] bilinear(double[] series, double a, double b, double c) {
        double[] quotient = new double[series.length];
        for (int j = 0; j < series.length; j++) {
            double sum = (j == 0 ? a : 0) + b * series[j];
            for (int m = 0; m < j; m++) {
                sum -= quotient[m] * c * series[j - m];
            }
            quotient[j] = sum / (1 + c * series[0]);
        }
        return quotient;
    }

    private static double worstError(double[] found, double[] truth) {
        assertThat(found).hasSameSizeAs(truth);
        double worst = 0;
        for (int i = 0; i < truth.length; i++) {
            worst = Math.max(worst, Math.abs(found[i] / truth[i] - 1));
        }
        return worst;
    }

    @Property(tries = 15, seed = "1985")
    void recoversTwoHundredLayersFromExactImages(@ForAll long seed) {
        double[] truth = stack(seed, 200, 0.4);
        double[] images = images(truth);

        for (ImageRecursion recursion : RECURSIONS) {
            assertThat(worstError(recursion.resistivities(images), truth)).isLessThan(1e-8);
        }
    }

    @Test
    void recoversBlocksOfStrongContrast() {
        double[] blocks = {10, 2000, 5, 300, 2};
        double[] truth = new double[200];
        Arrays.setAll(truth, i -> blocks[i / 43]);

        for (ImageRecursion recursion : RECURSIONS) {
            assertThat(worstError(recursion.resistivities(images(truth)), truth))
                    .isLessThan(1e-8);
        }
    }

    @Test
    void straightforwardRecursionIsTheFirstColumnOfTheWholeTable() {
        double[] images = images(stack(3, 40, 0.8));
        double[] reflection = ImageSeries.reflectionFunction(images);

        for (double k : new StraightforwardRecursion().reflectionCoefficients(images)) {
            assertThat(k).isCloseTo(reflection[1], within(1e-11));
            reflection = bilinear(Arrays.copyOfRange(reflection, 1, reflection.length), -k, 1, -k);
        }
    }

    @Test
    void stopsAboveTheFirstImageThatNoEarthHas() {
        double[] images = images(stack(4, 30, 0.3));
        images[12] += 3 * images[0];

        for (ImageRecursion recursion : RECURSIONS) {
            assertThat(recursion.reflectionCoefficients(images)).hasSize(11);
        }
    }

    @Test
    void spectralRecursionRecoversAStackFromItsSpectrum() {
        double[] truth = stack(6, 120, 0.3);
        Arrays.fill(truth, 6, truth.length, truth[5]);

        double[] found = SpectralRecursion.resistivities(phase -> spectrum(truth, phase), 0.01, truth.length);

        assertThat(worstError(found, truth)).isLessThan(1e-8);
    }

    /** The density is the real part of the resistivity transform at λ = ik. */
    private static double spectrum(double[] resistivities, double phase) {
        Complex tanh = new Complex(0, Math.tan(phase / 2));
        Complex transform = new Complex(resistivities[resistivities.length - 1]);
        for (int layer = resistivities.length - 2; layer >= 0; layer--) {
            double resistivity = resistivities[layer];
            transform = transform
                    .add(tanh.multiply(resistivity))
                    .divide(transform.multiply(tanh).divide(resistivity).add(1));
        }
        return transform.getReal();
    }
}
