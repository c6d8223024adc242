package org.sondage.inversion.direct.internal.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sondage.api.survey.Electrode.at;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sondage.api.Progress;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.survey.Geometry;
import org.sondage.inversion.direct.internal.Soundings;
import org.sondage.inversion.direct.internal.Soundings.Layout;
import org.sondage.inversion.direct.internal.numerics.LogTable;
import org.sondage.inversion.direct.internal.numerics.Quadrature;

class FrontEndTest {
    private static final double THICKNESS = 12;
    private static final double REFLECTION = 0.5;
    private static final Earth TWO_LAYERS = Earth.of(new double[] {20, 60}, new double[] {THICKNESS});
    private static final double CELL = 0.25;

    private static Observations observe(List<Geometry> survey) {
        return observations(survey, Soundings.response(TWO_LAYERS, survey));
    }

    private static Observations observations(List<Geometry> survey, double... values) {
        double[] weights = new double[values.length];
        Arrays.fill(weights, 1);
        return new Observations(survey, values, weights);
    }

    private static Estimate estimate(FrontEnd frontEnd, Layout layout, Settings given) {
        Settings settings =
                given.with(FrontEndSettings.REGULARISATION, frontEnd == FrontEnd.SPECTRAL_EXPANSION ? 1e-6 : 0.003);
        return frontEnd.estimates(observe(layout.survey(1, 1000, 25)), CELL, settings, Progress.NONE)
                .get(0);
    }

    private static double integral(Quadrature rule, DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < rule.size(); i++) {
            sum += rule.weight(i) * function.applyAsDouble(rule.node(i));
        }
        return sum;
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void imagesSumToTheResponseOfTwoLayers(Layout layout) {
        Observations observations = observe(layout.survey(1, 1000, 7));

        for (int i = 0; i < observations.count(); i++) {
            double sum = observations.imageResponse(i, 0);
            for (int j = 1; j < 60; j++) {
                sum += 2 * Math.pow(REFLECTION, j) * observations.imageResponse(i, 2 * j * THICKNESS);
            }
            assertThat(20 * sum).isCloseTo(observations.value(i), withinPercentage(1e-3));
        }
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void everyFrontEndFindsTheKernelFromEveryArray(Layout layout) {
        for (FrontEnd frontEnd : FrontEnd.values()) {
            Estimate estimate = estimate(frontEnd, layout, Settings.none());
            for (double wavenumber : LogTable.grid(0.005, 0.5, 3)) {
                double reflection = REFLECTION * Math.exp(-2 * wavenumber * THICKNESS);
                assertThat(estimate.kernel(wavenumber))
                        .as("%s at %s", frontEnd, wavenumber)
                        .isCloseTo(20 * (1 + reflection) / (1 - reflection), withinPercentage(1));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(FrontEnd.class)
    void kernelIsTheLaplaceTransformOfTheImages(FrontEnd frontEnd) {
        Estimate estimate = estimate(frontEnd, Layout.SCHLUMBERGER, Settings.none());
        double wavenumber = 0.02;

        double continuous = estimate.surfaceResistivity()
                + integral(
                        Quadrature.graded(0, 2000, 0.1, 4, 8),
                        depth -> estimate.imageDensity(depth) * Math.exp(-wavenumber * depth));

        // The minimum norm has point images, of which its density is only an interpolation.
        assertThat(continuous)
                .isCloseTo(
                        estimate.kernel(wavenumber), withinPercentage(frontEnd == FrontEnd.MINIMUM_NORM ? 0.3 : 0.01));
        for (int coarsening : new int[] {1, 4}) {
            double[] images = estimate.images(coarsening, 2000 / coarsening);
            double series = 0;
            for (int j = 0; j < images.length; j++) {
                series += images[j] * Math.exp(-2 * wavenumber * j * coarsening * CELL);
            }
            assertThat(series).isCloseTo(estimate.kernel(wavenumber), withinPercentage(0.03));
        }
    }

    @ParameterizedTest
    @EnumSource(FrontEnd.class)
    void keepsAGivenSurfaceResistivity(FrontEnd frontEnd) {
        Estimate estimate = estimate(frontEnd, Layout.WENNER, Settings.none().with("surface-resistivity", "21"));

        assertThat(estimate.surfaceResistivity()).isEqualTo(21);
        assertThat(estimate.kernel(1e4)).isCloseTo(21, withinPercentage(0.1));
    }

    @Test
    void gramMatrixIsMurrellsEllipticIntegral() {
        double far = 50;
        double near = 8;
        SpectralExpansion expansion = new SpectralExpansion(observe(Layout.SCHLUMBERGER.survey(near, far, 2)));
        double modulusSquared = 1 - near * near / (far * far);
        Quadrature angles = Quadrature.graded(0, Math.PI / 2, 0.1, 0.1, 12);
        double first = integral(angles, angle -> 1 / Math.sqrt(1 - modulusSquared * Math.pow(Math.sin(angle), 2)));
        double second = integral(angles, angle -> Math.sqrt(1 - modulusSquared * Math.pow(Math.sin(angle), 2)));
        double expected = far
                * far
                * near
                / Math.pow(far * far - near * near, 2)
                * ((far * far + near * near) * second - 2 * near * near * first); // eq. 10.13

        assertThat(dot(expansion.samples(0), expansion.samples(1))).isCloseTo(expected, withinPercentage(1e-6));
        assertThat(dot(expansion.samples(1), expansion.samples(1)))
                .isCloseTo(3 * Math.PI / 16 * far, withinPercentage(1e-6));
    }

    private static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    @Test
    void poolsReadingsThatDifferOnlyInPlace() {
        List<Geometry> survey = new ArrayList<>(Layout.WENNER.survey(10, 1, 2));
        survey.add(Geometry.of(at(100), at(130), at(110), at(120)));

        Observations observations = observations(survey, 10, 7, 20);

        assertThat(observations.count()).isEqualTo(2);
        assertThat(observations.value(0)).isCloseTo(7, within(1e-12));
        // 12 has the least sum of squared relative residuals from 10 and 20.
        assertThat(observations.value(1)).isCloseTo(12, within(1e-12));
    }
}
