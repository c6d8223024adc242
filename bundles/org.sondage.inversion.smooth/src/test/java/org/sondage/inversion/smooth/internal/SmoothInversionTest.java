package org.sondage.inversion.smooth.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.forward.filter.internal.FilterForwardModel;
import org.sondage.testkit.Synthetic;

class SmoothInversionTest {
    private static final ForwardModel FILTER = new FilterForwardModel();
    private static final List<Geometry> SURVEY = Synthetic.schlumberger(25);
    private static final Earth VALLEY = Earth.of(new double[] {200, 20, 500}, new double[] {4, 25});

    private final Inversion smooth = new SmoothInversion();

    private Solution invert(InversionRequest request, String key, String value) {
        return smooth.invert(request.withSettings(Settings.none().with(key, value)));
    }

    private static double[] steps(Earth earth) {
        return IntStream.range(1, earth.layerCount())
                .mapToDouble(i -> Math.log(
                        earth.layer(i).resistivity() / earth.layer(i - 1).resistivity()))
                .toArray();
    }

    private static double roughness(Earth earth) {
        return Arrays.stream(steps(earth)).map(step -> step * step).sum();
    }

    @Property(tries = 25, seed = "6")
    void fitsRandomEarthsAsWellAsTheTruthAllows(@ForAll long seed, @ForAll boolean blocky) {
        SplittableRandom random = new SplittableRandom(seed);
        Earth truth = Earth.of(
                random.doubles(4).map(u -> Math.pow(3000, u)).toArray(),
                random.doubles(3).map(u -> Math.pow(40, u)).toArray());
        InversionRequest request = Synthetic.request(FILTER, truth, SURVEY, 0.03, seed);
        assertThat(Synthetic.fit(request, invert(request, "blocky", "" + blocky).earth())
                        .chiSquared())
                .isLessThan(Math.max(1.05, 1.5 * Synthetic.fit(request, truth).chiSquared()));
    }

    @Test
    void stopsAtTheTargetAndIsSmootherForALooserOne() {
        InversionRequest request = Synthetic.request(FILTER, VALLEY, SURVEY, 0, 1);
        double rougher = Double.POSITIVE_INFINITY;
        for (double target : new double[] {0.1, 1, 10}) {
            Earth earth = invert(request, "target", "" + target).earth();
            assertThat(Synthetic.fit(request, earth).chiSquared()).isBetween(0.99 * target, target);
            assertThat(roughness(earth)).isLessThan(rougher);
            rougher = roughness(earth);
        }
    }

    /** Lagrange's condition, by differences: at the smoothest model the gradients of misfit and roughness are opposed. */
    @Test
    void noSmootherModelNearbyFitsAsWell() {
        InversionRequest request =
                Synthetic.request(FILTER, VALLEY, SURVEY, 0, 1).withAssumedError(0.01);
        Earth earth = smooth.invert(request.withSettings(smooth.published())).earth();
        double[] observed = request.observed();
        ToDoubleFunction<Earth> misfit = model -> {
            double[] predicted = Synthetic.fit(request, model).predicted();
            return IntStream.range(0, observed.length)
                    .mapToDouble(i -> Math.pow(Math.log(predicted[i] / observed[i]), 2))
                    .sum();
        };
        double product = 0;
        double misfitNorm = 0;
        double roughnessNorm = 0;
        for (int i = 0; i < earth.layerCount(); i++) {
            Earth up = earth.with(Parameter.resistivity(i), earth.layer(i).resistivity() * 1.0001);
            Earth down = earth.with(Parameter.resistivity(i), earth.layer(i).resistivity() / 1.0001);
            double misfitSlope = misfit.applyAsDouble(up) - misfit.applyAsDouble(down);
            double roughnessSlope = roughness(up) - roughness(down);
            product += misfitSlope * roughnessSlope;
            misfitNorm = Math.hypot(misfitNorm, misfitSlope);
            roughnessNorm = Math.hypot(roughnessNorm, roughnessSlope);
        }
        assertThat(product / misfitNorm / roughnessNorm).isLessThan(-0.99);
    }

    @Test
    void blockyPutsAStepInFewCells() {
        InversionRequest request = Synthetic.request(
                        FILTER, Earth.of(Layer.of(100, 10), Layer.halfSpace(10)), SURVEY, 0, 1)
                .withAssumedError(0.01);
        Earth blocky = invert(request, "blocky", "true").earth();
        assertThat(Arrays.stream(steps(blocky)).sorted().limit(2).sum()).isLessThan(-0.85 * Math.log(10));
        assertThat(roughness(blocky))
                .isGreaterThan(1.3 * roughness(smooth.invert(request).earth()));
    }

    @Test
    void anUnreachableTargetIsSaidAndGivesASensibleModel() {
        InversionRequest request = Synthetic.request(FILTER, VALLEY, SURVEY, 0.15, 3);
        Solution solution = smooth.invert(request);
        assertThat(solution.notes()).singleElement().asString().contains("out of reach");
        assertThat(Arrays.stream(solution.earth().resistivities()))
                .allMatch(resistivity -> resistivity > 5 && resistivity < 2000);
        assertThat(Synthetic.fit(request, solution.earth()).chiSquared())
                .isLessThan(1.2 * Synthetic.fit(request, VALLEY).chiSquared());
    }

    @Test
    void robustNamesABadReadingAndIsNotBentByIt() {
        InversionRequest clean = Synthetic.request(FILTER, VALLEY, SURVEY, 0.02, 2);
        List<Reading> readings = new ArrayList<>(clean.sounding().readings());
        readings.set(
                12,
                readings.get(12)
                        .withApparentResistivity(3 * clean.observed()[12])
                        .withLine(14));
        InversionRequest spoilt =
                InversionRequest.of(clean.sounding().withReadings(readings), survey -> clean.simulation());
        double[] exact = Synthetic.fit(clean, VALLEY).predicted();
        double[] residuals = IntStream.range(0, exact.length)
                .mapToDouble(i -> Math.log(exact[i] / spoilt.observed()[i]))
                .toArray();
        Solution solution =
                smooth.invert(spoilt.withErrorModel(spoilt.errorModel().learn(residuals, new double[0][])));
        assertThat(solution.warnings()).singleElement().asString().contains("line 14", "set aside");
        assertThat(solution.earth().errorAgainst(smooth.invert(clean).earth(), new Interval(1, 100)))
                .isLessThan(0.03);
        assertThat(invert(clean, "robust", "true").warnings()).isEmpty();
    }

    @Test
    void fitsReadingsBetweenBoreholes() {
        List<Geometry> survey = IntStream.range(0, 12)
                .mapToObj(i -> Geometry.of(new Electrode(0, 0, 10), null, new Electrode(10, 0, 3 * i), null))
                .toList();
        InversionRequest request = Synthetic.request(
                        FILTER, Earth.of(Layer.of(100, 15), Layer.halfSpace(20)), survey, 0, 1)
                .withAssumedError(0.01);
        Earth earth = smooth.invert(request).earth();
        assertThat(Synthetic.fit(request, earth).chiSquared()).isLessThanOrEqualTo(1);
        assertThat(earth.resistivityAt(30)).isCloseTo(20, withinPercentage(30));
    }

    @Test
    void refusesDepthsOutOfOrder() {
        assertThatThrownBy(() -> invert(Synthetic.request(FILTER, VALLEY, SURVEY, 0, 1), "min-depth", "900"))
                .isInstanceOf(InputException.class)
                .hasMessage("max-depth (250 m) must lie below min-depth (900 m)");
    }
}
