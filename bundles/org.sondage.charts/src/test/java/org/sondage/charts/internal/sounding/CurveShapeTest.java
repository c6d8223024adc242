package org.sondage.charts.internal.sounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sondage.api.survey.Geometry;

class CurveShapeTest {
    private static List<int[]> branches(Geometry... survey) {
        return Abscissa.of(List.of(survey)).branches(List.of(survey), new int[survey.length]);
    }

    @Test
    void interleavedOverlapsMakeALineForEachSegment() {
        assertThat(branches(
                        Geometry.symmetric(10, 0.5),
                        Geometry.symmetric(15, 0.5),
                        Geometry.symmetric(15, 3),
                        Geometry.symmetric(20, 0.5),
                        Geometry.symmetric(20, 3),
                        Geometry.symmetric(30, 3)))
                .containsExactly(new int[] {0, 1, 3}, new int[] {2, 4, 5});
    }

    @Test
    void wennerReadingsInAnyOrderMakeOneLineWithNoRepeats() {
        assertThat(branches(
                        Geometry.symmetric(9, 3),
                        Geometry.symmetric(3, 1),
                        Geometry.symmetric(9, 3),
                        Geometry.symmetric(6, 2)))
                .containsExactly(new int[] {1, 3, 0});
    }

    @Test
    void aSmoothCurveIsFollowedBetweenItsReadings() {
        DoubleUnaryOperator trough = x -> x / 17 + 17 / x;
        double[] x =
                IntStream.range(0, 16).mapToDouble(i -> Math.pow(10, i / 6.0)).toArray();

        Cubic.Points line =
                Cubic.onLogarithmicAxes(x, Arrays.stream(x).map(trough).toArray(), 4);

        for (int i = 0; i < line.x.length; i++) {
            assertThat(line.y[i]).isCloseTo(trough.applyAsDouble(line.x[i]), withinPercentage(0.1));
        }
    }

    @Test
    void aStepBetweenCloseReadingsMakesNoWave() {
        Cubic.Points line =
                Cubic.onLogarithmicAxes(new double[] {7, 10, 10.01, 15}, new double[] {100, 100, 130, 130}, 8);

        assertThat(Arrays.stream(line.y)).allMatch(value -> value > 93 && value < 140);
    }
}
