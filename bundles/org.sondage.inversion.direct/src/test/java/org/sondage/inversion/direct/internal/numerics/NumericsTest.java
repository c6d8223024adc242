package org.sondage.inversion.direct.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

class NumericsTest {
    @Property(tries = 50, seed = "11")
    void nonNegativeSolutionMeetsTheKuhnTuckerConditions(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 12;
        double[][] columns = new double[size][];
        Arrays.setAll(columns, i -> random.doubles(20, -1, 1).toArray());
        SymmetricMatrix normal = SymmetricMatrix.dense(size);
        normal.addProducts(0, columns);
        double[] right = random.doubles(size, -1, 1).toArray();

        double[] solution = NonNegativeLeastSquares.solve(
                        normal, right, random.doubles(size, 0.1, 1).toArray())
                .orElseThrow();

        for (int i = 0; i < size; i++) {
            double gradient = -right[i];
            for (int j = 0; j < size; j++) {
                gradient += normal.get(i, j) * solution[j];
            }
            assertThat(Math.min(solution[i], gradient)).isCloseTo(0, within(1e-10));
        }
    }

    @Test
    void tableInterpolatesWithinItsRangeAndIsFlatBeyond() {
        LogTable table = LogTable.of(x -> 1 / (1 + x), 0.01, 100, 20);

        for (double x = 0.01; x < 100; x *= 1.07) {
            assertThat(table.applyAsDouble(x)).isCloseTo(1 / (1 + x), within(1e-8));
        }
        assertThat(table.applyAsDouble(0)).isCloseTo(1 / 1.01, within(1e-14));
    }
}
