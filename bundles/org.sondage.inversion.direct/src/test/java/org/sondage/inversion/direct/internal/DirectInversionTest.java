package org.sondage.inversion.direct.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Progress;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.inversion.Curve;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.inversion.direct.internal.Soundings.Layout;

class DirectInversionTest {
    private static final Earth WEAK = Earth.of(new double[] {80, 50, 110}, new double[] {4, 25});
    private static final Earth STRONG = Earth.of(new double[] {900, 6, 400}, new double[] {3, 20});
    private static final List<Geometry> SURVEY = Layout.SCHLUMBERGER.survey(1, 300, 20);

    static List<Inversion> methods() {
        return List.of(
                new CoenYuInversion(),
                new StraightforwardInversion(),
                new SchurInversion(),
                new CholeskyInversion(),
                new LevinsonInversion(),
                new KunetzRocroiInversion(),
                new PekerisInversion(),
                new KoefoedInversion(),
                new RiccatiInversion(),
                new PerturbationInversion());
    }

    private static Settings settings(String... assignments) {
        Settings settings = Settings.none();
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            settings = settings.with(assignment.substring(0, equals), assignment.substring(equals + 1));
        }
        return settings;
    }

    @ParameterizedTest
    @MethodSource("methods")
    void fitsNoisyRepeatedReadingsWithFiniteMnAndRepeatsItselfFromWhatItReports(Inversion method) {
        List<Geometry> survey = new ArrayList<>(Layout.FINITE_MN.survey(1, 300, 20));
        survey.addAll(survey.subList(8, 13));
        InversionRequest request = Soundings.request(WEAK, survey, 0.02);

        Solution solution = method.invert(request);

        double misfit = Soundings.misfit(request, solution.earth());
        assertThat(misfit).isLessThan(0.03);
        assertThat(solution.earth().layerCount()).isLessThan(40);
        assertThat(solution.earth().resistivityAt(14)).isCloseTo(50, withinPercentage(25));
        assertThat(solution.iterations()).isZero();
        assertThat(solution.chosen().keys()).contains("regularisation", "surface-resistivity", "cell", "depth");
        assertThat(solution.curves()).extracting(Curve::name).contains("kernel", "images", "reflection coefficients");
        Solution repeated = method.invert(request.withSettings(solution.chosen()));
        assertThat(Soundings.misfit(request, repeated.earth()))
                .as("%s", solution.chosen())
                .isCloseTo(misfit, withinPercentage(10));
        assertThat(repeated.chosen().keys()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void sisTakesEveryArrayWithItsOwnFrontEnd(Layout layout) {
        InversionRequest request = Soundings.request(WEAK, layout.survey(1, 300, 20), 0);

        Solution solution = new StraightforwardInversion().invert(request);

        assertThat(solution.chosen().texts("front-end")).containsExactly("minimum-norm");
        assertThat(Soundings.misfit(request, solution.earth())).isLessThan(0.002);
        assertThat(solution.earth().resistivityAt(14)).isCloseTo(50, withinPercentage(10));
    }

    @Property(tries = 12, seed = "5", shrinking = ShrinkingMode.OFF)
    void positiveSpectrumFitsAnyEarthAndArrayWithoutBreakdown(
            @ForAll @Size(3) List<@DoubleRange(min = 0, max = 2) Double> decades,
            @ForAll @DoubleRange(min = 1.5, max = 8) double thickness,
            @ForAll Layout layout) {
        Earth truth = Earth.of(
                decades.stream().mapToDouble(decade -> Math.pow(10, decade)).toArray(),
                new double[] {thickness, 4 * thickness});
        List<Geometry> survey = (layout == Layout.PARALLEL ? Layout.RADIAL : layout).survey(1, 300, 20);
        InversionRequest request = Soundings.request(truth, survey, 0.01);

        Solution solution = new LevinsonInversion().invert(request);

        assertThat(solution.warnings()).isEmpty();
        assertThat(Soundings.misfit(request, solution.earth())).isLessThan(0.02);
    }

    @Test
    void spansFiveDecadesOfSpacing() {
        Earth crust = Earth.of(new double[] {30, 4, 2000, 200}, new double[] {1, 60, 8000});
        InversionRequest request = Soundings.request(crust, Layout.SCHLUMBERGER.survey(1, 1e5, 36), 0);

        Earth earth = new SchurInversion().invert(request).earth();

        assertThat(Soundings.misfit(request, earth)).isLessThan(0.005);
        assertThat(earth.layerCount()).isLessThanOrEqualTo(200);
    }

    @Test
    void scalingTheGroundScalesTheModel() {
        Earth scaled = Earth.of(new double[] {80e3, 50e3, 110e3}, new double[] {400, 2500});
        Inversion method = new PekerisInversion();

        Earth small = method.invert(Soundings.request(WEAK, SURVEY, 0.01)).earth();
        Earth large = method.invert(Soundings.request(scaled, Layout.SCHLUMBERGER.survey(100, 30_000, 20), 0.01))
                .earth();

        assertThat(large.layerCount()).isEqualTo(small.layerCount()).isGreaterThan(2);
        for (int layer = 1; layer < small.layerCount(); layer++) {
            assertThat(large.top(layer)).isCloseTo(100 * small.top(layer), withinPercentage(0.01));
            assertThat(large.resistivities()[layer])
                    .isCloseTo(1000 * small.resistivities()[layer], withinPercentage(0.01));
        }
    }

    @Test
    void breakdownReturnsTheTrustedPartWithItsDepthAndReason() {
        InversionRequest request = Soundings.request(STRONG, SURVEY, 0.03)
                .withSettings(settings("front-end=minimum-norm", "regularisation=0.3"));

        Solution solution = new StraightforwardInversion().invert(request);

        assertThat(solution.warnings())
                .singleElement()
                .asString()
                .matches("the recursion breaks down at [0-9.]+ m, where .+; the model is closed .* at [0-9.]+ m");
        assertThat(solution.earth().top(solution.earth().layerCount() - 1)).isLessThan(30);
    }

    @Test
    void aFrontEndThatFailsGivesWayToThePositiveSpectrumAndSaysSo() {
        InversionRequest request = Soundings.request(STRONG, SURVEY, 0.03);

        Solution solution = new StraightforwardInversion().invert(request);

        assertThat(solution.chosen().texts("front-end")).containsExactly("positive-spectrum");
        assertThat(solution.findings())
                .extracting(Finding::code)
                .containsExactly("front-end-replaced", "picked-by-misfit");
        assertThat(solution.notes().get(0)).contains("minimum-norm, misfits by");
        assertThat(solution.variant()).contains("positive-spectrum front end");
        assertThat(solution.curves()).extracting(Curve::name).contains("spectrum");
        assertThat(Soundings.misfit(request, solution.earth())).isLessThan(0.045);
    }

    @ParameterizedTest
    @ValueSource(strings = {"positive-spectrum", "minimum-norm", "spectral-expansion"})
    void obeysCellDepthAndLayerLimit(String frontEnd) {
        InversionRequest request = Soundings.request(WEAK, SURVEY, 0)
                .withSettings(settings("front-end=" + frontEnd, "cell=0.5", "depth=60", "most-layers=12"));

        Earth earth = new CholeskyInversion().invert(request).earth();

        assertThat(earth.layerCount()).isBetween(6, 12);
        assertThat(earth.top(earth.layerCount() - 1)).isBetween(30.0, 60.0);
        for (double thickness : earth.thicknesses()) {
            assertThat(thickness % 0.5).isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void asPublishedNoMethodDepartsFromItsPaper(Inversion method) {
        method.published().validateFor(method);
        Solution solution =
                method.invert(Soundings.request(STRONG, SURVEY, 0.03).withSettings(method.published()));
        assertThat(solution.variant()).isEmpty();
        assertThat(solution.findings()).extracting(Finding::code).doesNotContain("front-end-replaced");
    }

    @Test
    void saysWhichFormAndFrontEndRanWhoeverChoseThem() {
        InversionRequest request = Soundings.request(STRONG, SURVEY, 0.03);
        assertThat(new PerturbationInversion().invert(request).variant()).contains("Rytov form, regularised Laplace");
        assertThat(new SchurInversion().invert(request).variant()).isEmpty();
        assertThat(new SchurInversion()
                        .invert(request.withSettings(settings("front-end=minimum-norm")))
                        .variant())
                .contains("minimum-norm front end");
    }

    @Test
    void saysAmongHowManyCandidatesItPicked() {
        InversionRequest request = Soundings.request(WEAK, SURVEY, 0.02);
        // 15 regularisations, 12 errors of the kernel and 3 windows.
        assertThat(new PekerisInversion().invert(request).findings())
                .filteredOn(found -> found.code().equals("picked-by-misfit"))
                .singleElement()
                .satisfies(found -> assertThat(found.values()).containsEntry("candidates", 540.0));
        assertThat(new SchurInversion()
                        .invert(request.withSettings(settings("regularisation=0.1")))
                        .findings())
                .isEmpty();
    }

    @Test
    void perturbationWarnsOfStrongContrasts() {
        assertThat(new PerturbationInversion()
                        .invert(Soundings.request(STRONG, SURVEY, 0))
                        .warnings())
                .anyMatch(warning -> warning.contains("first-order"));
    }

    @Test
    void refusesACellTooThinToReachTheDepth() {
        InversionRequest request = Soundings.request(WEAK, SURVEY, 0).withSettings(settings("cell=1e-7"));

        assertThatThrownBy(() -> new SchurInversion().invert(request))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("cell (1e-7 m) must be at least 9e-7 m");
    }

    @Test
    void declinesBuriedElectrodes() {
        Geometry buried = Geometry.of(new Electrode(0, 0, 10), null, Electrode.at(5), null);
        InversionRequest request = Soundings.request(List.of(buried), new double[] {10});

        assertThat(methods()).allSatisfy(method -> {
            assertThat(method.limitation(request)).contains("it needs every electrode on the surface");
            assertThatThrownBy(() -> method.invert(request)).isInstanceOf(InputException.class);
        });
    }

    @Test
    void passesOnTheReasonOfAForwardModelThatTakesNoModel() {
        InversionRequest request =
                InversionRequest.of(Soundings.request(WEAK, SURVEY, 0).sounding(), survey -> (earth, response) -> {
                    throw new InputException("too many layers");
                });

        assertThatThrownBy(() -> new SchurInversion().invert(request)).hasMessage("too many layers");
    }

    @Test
    void stopsWhenCancelled() {
        InversionRequest request = Soundings.request(WEAK, SURVEY, 0).withProgress(new Progress() {
            @Override
            public void report(double fraction, String stage) {}

            @Override
            public boolean cancelled() {
                return true;
            }
        });

        assertThat(methods())
                .allSatisfy(method ->
                        assertThatThrownBy(() -> method.invert(request)).isInstanceOf(CancellationException.class));
    }
}
