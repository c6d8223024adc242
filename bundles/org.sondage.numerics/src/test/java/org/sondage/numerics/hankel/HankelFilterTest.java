package org.sondage.numerics.hankel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HankelFilterTest {
    /** Lipschitz's integral: ∫ exp(−λz) J0(λr) dλ = 1/√(r² + z²), and its derivatives. */
    @ParameterizedTest
    @CsvSource({"4,0,1e-11", "4,1,1e-10", "4,2,1e-9", "5,0,1e-14", "5,1,1e-13", "5,2,2e-12", "8,1,2e-13"})
    void transformsExponentials(int nodesPerOctave, int derivative, double tolerance) {
        HankelFilter filter = HankelFilter.withNodesPerOctave(nodesPerOctave);
        for (double offset : new double[] {0.013, 1, 7.7, 4321}) {
            int first = filter.nodeBelow(1e-12 / offset);
            double[] row = new double[filter.lastNode(offset) - first + 1];
            filter.addWeights(offset, derivative, Math.pow(offset, derivative + 1), first, row);
            for (double depth = 1e-6 * offset; depth < 1e4 * offset; depth *= 1.7) {
                double sum = 0;
                for (int j = 0; j < row.length; j++) {
                    sum += row[j] * Math.exp(-depth * filter.wavenumber(first + j));
                }
                double cosine = offset / Math.hypot(offset, depth);
                double cube = cosine * cosine * cosine;
                double[] expected = {cosine, -cube, cube * (3 * cosine * cosine - 1)};
                assertThat(sum).isCloseTo(expected[derivative], within(tolerance));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-200, -10, 0, 20, 200})
    void transformsAConstantOnAnyRow(int firstNode) {
        double[] row = new double[6];
        HankelFilter.withNodesPerOctave(5).addWeights(2, 0, 1, firstNode, row);
        assertThat(Arrays.stream(row).sum()).isCloseTo(0.5, within(1e-14));
    }

    @Test
    void refusesAnOffsetOfZero() {
        assertThatThrownBy(() -> HankelFilter.withNodesPerOctave(5).addWeights(0, 0, 1, 0, new double[3]))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
