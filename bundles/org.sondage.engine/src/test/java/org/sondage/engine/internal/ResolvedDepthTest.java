package org.sondage.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.inversion.ErrorModel;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.forward.filter.internal.FilterForwardModel;

class ResolvedDepthTest {
    private static double depth(Earth earth, double longest, double error) {
        List<Geometry> survey = IntStream.rangeClosed(0, 20)
                .mapToObj(i -> Geometry.symmetric(longest * Math.pow(0.003, i / 20.0), 0))
                .toList();
        Sounding sounding = Sounding.of(
                "test",
                "schlumberger",
                survey.stream().map(geometry -> Reading.of(geometry, Math.PI)).toList());
        return ResolvedDepth.of(
                earth,
                survey,
                ErrorModel.of(sounding, error),
                new FilterForwardModel().prepare(survey, Settings.none()));
    }

    @Test
    void overUniformGroundItScalesWithTheSpreadAndShrinksWithTheErrors() {
        Earth uniform = Earth.of(Layer.halfSpace(50));
        double depth = depth(uniform, 100, 0.03);
        assertThat(depth).isBetween(30.0, 200.0);
        assertThat(depth(Earth.of(Layer.halfSpace(7000)), 1000, 0.03)).isCloseTo(10 * depth, withinPercentage(0.1));
        assertThat(depth(uniform, 100, 0.2)).isLessThan(depth);
    }

    @Test
    void littleIsResolvedUnderAConductorThatCarriesAllTheCurrent() {
        assertThat(depth(Earth.of(new double[] {1, 1e5}, new double[] {5}), 300, 0.03))
                .isLessThan(15);
    }

    @Test
    void layersWellBelowItAreNamed() {
        Earth earth = Earth.of(new double[] {1, 2, 3}, new double[] {10, 90});
        assertThat(ResolvedDepth.remark(earth, 60).orElseThrow().layers()).containsExactly(2);
        assertThat(ResolvedDepth.remark(earth, 90)).isEmpty();
    }
}
