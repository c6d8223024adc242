package org.sondage.numerics.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Test;

class QuantilesTest {
    @Test
    void agreeWithSortingAndLeaveTheSampleAlone() {
        Random random = new Random(1);
        for (int size = 1; size < 200; size++) {
            double[] sample = random.ints(size, -40, 40).asDoubleStream().toArray();
            double[] before = sample.clone();
            double[] sorted = Arrays.stream(sample).sorted().toArray();
            for (double fraction : new double[] {0, 0.05, 0.5, 0.7, 1}) {
                assertThat(Quantiles.nearest(sample, fraction))
                        .isEqualTo(sorted[(int) Math.round(fraction * (size - 1))]);
            }
            assertThat(Quantiles.median(sample)).isEqualTo(new Median().evaluate(sample));
            assertThat(sample).isEqualTo(before);
        }
    }

    @Test
    void passOverWhatIsNotANumber() {
        assertThat(Quantiles.median(4, Double.NaN, 1)).isEqualTo(2.5);
        assertThat(Quantiles.median()).isNaN();
        assertThat(Quantiles.nearest(new double[] {Double.NaN}, 1)).isNaN();
        assertThatIllegalArgumentException().isThrownBy(() -> Quantiles.nearest(new double[] {1}, 50));
    }
}
