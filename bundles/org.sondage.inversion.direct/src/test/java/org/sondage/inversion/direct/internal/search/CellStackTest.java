package org.sondage.inversion.direct.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sondage.api.survey.Geometry;
import org.sondage.inversion.direct.internal.Soundings;

class CellStackTest {
    private static double profile(double depth) {
        return depth < 40 ? 100 * Math.exp(-depth / 20) : 300;
    }

    private static CellStack sampled(double cell, double depth) {
        CellStack stack = new CellStack(1);
        for (int i = 0; i * cell < depth; i++) {
            stack.add(i * cell, profile((i + 0.5) * cell));
        }
        return stack;
    }

    @Test
    void joiningCellsKeepsTheResponseAndTheSharpInterface() {
        CellStack thin = sampled(0.05, 100);
        List<Geometry> survey = Soundings.Layout.SCHLUMBERGER.survey(1, 300, 12);

        CellStack merged = thin.merged(0.2, 2e-4, Double.POSITIVE_INFINITY);

        assertThat(merged.count()).isLessThan(60);
        assertThat(merged.depth()).isCloseTo(40, withinPercentage(1e-9));
        double[] expected = Soundings.response(thin.earth(), survey);
        double[] found = Soundings.response(merged.earth(), survey);
        for (int i = 0; i < found.length; i++) {
            assertThat(found[i]).isCloseTo(expected[i], withinPercentage(0.1));
        }
    }

    @Test
    void interpolationFollowsAnExponentialProfile() {
        CellStack thin = sampled(1, 30).interpolated();

        for (double depth = 0; depth < 29; depth += 0.37) {
            assertThat(thin.earth().resistivityAt(depth)).isCloseTo(profile(depth), withinPercentage(0.15));
        }
    }
}
