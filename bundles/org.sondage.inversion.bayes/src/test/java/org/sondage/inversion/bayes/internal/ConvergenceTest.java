package org.sondage.inversion.bayes.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvergenceTest {
    /** Four autoregressive chains of unit variance, of which the last is distorted. */
    private static double[][] chains(double correlation, DoubleUnaryOperator distortion) {
        SplittableRandom random = new SplittableRandom(4);
        double[][] chains = new double[4][];
        Arrays.setAll(
                chains,
                chain -> DoubleStream.iterate(
                                random.nextGaussian(),
                                value -> correlation * value
                                        + Math.sqrt(1 - correlation * correlation) * random.nextGaussian())
                        .limit(4000)
                        .toArray());
        chains[3] = Arrays.stream(chains[3]).map(distortion).toArray();
        return chains;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.9})
    void sampleSizeIsThatOfAnAutoregression(double correlation) {
        Convergence convergence = Convergence.of(chains(correlation, value -> value));
        assertThat(convergence.effectiveSampleSize())
                .isCloseTo(16_000 * (1 - correlation) / (1 + correlation), withinPercentage(20));
        assertThat(convergence.rHat()).isBetween(0.99, 1.02);
    }

    @Test
    void seesAChainThatLiesApartOrSpreadsWiderOrDrifts() {
        AtomicInteger step = new AtomicInteger();
        assertThat(Convergence.of(chains(0, value -> value + 1.5)).rHat()).isGreaterThan(1.1);
        assertThat(Convergence.of(chains(0, value -> 4 * value)).rHat()).isGreaterThan(1.1);
        assertThat(Convergence.of(chains(0, value -> value + (step.getAndIncrement() - 2000) / 500.0))
                        .rHat())
                .isGreaterThan(1.1);
    }

    @Test
    void aConstantHasConvergedButChainsStuckApartHaveNot() {
        assertThat(Convergence.of(new double[][] {{1, 1, 1, 1}, {1, 1, 1, 1}})).isEqualTo(new Convergence(1, 8));
        assertThat(Convergence.of(new double[][] {{1, 1, 1, 1}, {2, 2, 2, 2}}).rHat())
                .isFinite()
                .isGreaterThan(2);
    }
}
