package org.sondage.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.filter.internal.FilterForwardModel;

class DepthOfInvestigationTest {
    private static final Earth UNIFORM = Earth.of(Layer.halfSpace(50));
    private static final List<Geometry> SURVEY = IntStream.rangeClosed(0, 20)
            .mapToObj(i -> Geometry.symmetric(Math.pow(10, i / 10.0), 0))
            .toList();

    private static double depth(Earth earth, double error) {
        double[] errors = new double[SURVEY.size()];
        Arrays.fill(errors, error);
        return DepthOfInvestigation.of(
                earth, SURVEY, errors, new FilterForwardModel().prepare(SURVEY, Settings.none()));
    }

    /** Over uniform ground the part of an ideal Schlumberger reading that comes from below z is (1 + 4z²/r²)^(−3/2). */
    @Test
    void overUniformGroundItMatchesTheClosedForm() {
        double depth = depth(UNIFORM, 0.03);
        double below = SURVEY.stream()
                .mapToDouble(geometry -> Math.pow(1 + 4 * Math.pow(depth / geometry.spacing(), 2), -1.5) / 0.03)
                .sum();
        assertThat(below).isCloseTo(0.8, withinPercentage(5));
    }

    @Test
    void noiseAndAGoodConductorMakeItShallower() {
        assertThat(depth(UNIFORM, 0.1)).isLessThan(depth(UNIFORM, 0.03));
        assertThat(depth(Earth.of(new double[] {50, 0.5, 5000}, new double[] {5, 30}), 0.03))
                .isLessThan(depth(UNIFORM, 0.03) / 2);
    }
}
