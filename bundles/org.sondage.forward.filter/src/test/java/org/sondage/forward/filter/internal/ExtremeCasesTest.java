package org.sondage.forward.filter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sondage.forward.filter.internal.Cases.FILTER;
import static org.sondage.forward.filter.internal.Cases.assertAgree;
import static org.sondage.forward.filter.internal.Cases.poles;
import static org.sondage.forward.filter.internal.Cases.respond;
import static org.sondage.forward.filter.internal.Cases.surfaceSurvey;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.earth.Profile;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;

class ExtremeCasesTest {
    private static final Earth STEEP = Earth.of(new double[] {1e4, 1}, new double[] {2});

    @ParameterizedTest
    @ValueSource(doubles = {1e-5, 1e-7, 1e-8})
    void aTinyDipoleGivesTheIdealLimit(double part) {
        double[] spacings = {1, 12, 25, 900};
        assertAgree(
                respond(
                        STEEP,
                        Arrays.stream(spacings)
                                .mapToObj(r -> Geometry.symmetric(r, part * r))
                                .toList()),
                respond(
                        STEEP,
                        Arrays.stream(spacings)
                                .mapToObj(r -> Geometry.symmetric(r, 0))
                                .toList()),
                1e-6);
    }

    /** Over an insulator the current spreads in a sheet of conductance S, and ρa = (AB/2)/S. */
    @Test
    void anInsulatingBasementGivesTheConductanceLine() {
        Earth earth = Earth.of(new double[] {10, 1e30}, new double[] {5});
        assertAgree(respond(earth, List.of(Geometry.symmetric(500, 0))), new double[] {1000}, 1e-6);
    }

    @Test
    void warnsAndThenRefusesAsRoundingTakesOver() {
        Earth earth = Earth.of(Layer.halfSpace(100).withProfile(Profile.exponential(0.1)));
        assertThat(FILTER.prepare(List.of(Geometry.symmetric(200, 0)), Settings.none())
                        .warnings(earth))
                .isEmpty();
        assertThat(FILTER.prepare(List.of(Geometry.symmetric(420, 0)), Settings.none())
                        .warnings(earth))
                .singleElement()
                .asString()
                .contains("rounding", "AB/2 = 420 m");
        assertThatThrownBy(() -> respond(earth, List.of(Geometry.symmetric(1000, 0))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("AB/2 = 1000 m is lost in rounding");
    }

    @ParameterizedTest
    @CsvSource({
        "-5, 3, resistivity",
        "NaN, 3, resistivity",
        "1e200, 3, resistivity",
        "5, 0, thickness",
        "5, NaN, thickness"
    })
    void refusesUnphysicalArrays(double resistivity, double thickness, String word) {
        Simulation simulation = FILTER.prepare(surfaceSurvey(10), Settings.none());
        assertThatThrownBy(() ->
                        simulation.respond(2, new double[] {resistivity, 1}, new double[] {thickness}, new double[5]))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(word);
    }

    @Test
    void namesAProfileThatHasNoClosedForm() {
        Earth earth = Earth.of(Layer.of(5, 1), Layer.halfSpace(1).withProfile(Profile.function(depth -> 1 + depth)));
        assertThat(FILTER.limitation(earth, surfaceSurvey(10)))
                .get()
                .asString()
                .contains("function profile of layer 2");
        assertThatThrownBy(() -> respond(earth, surfaceSurvey(10))).isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-300, 1e-14, -1e-14})
    void aVanishingRateGivesTheUniformLayer(double rate) {
        Earth uniform = Earth.of(new double[] {50, 20, 300}, new double[] {5, 20});
        for (Profile profile : List.of(Profile.binomial(rate, -2.5), Profile.exponential(rate))) {
            Earth graded = uniform.withLayer(1, uniform.layer(1).withProfile(profile));
            assertAgree(respond(graded, surfaceSurvey(3, 300)), respond(uniform, surfaceSurvey(3, 300)), 1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e4, -1e4})
    void aHugePowerGivesTheExponential(double power) {
        Layer layer = Layer.of(50, 20);
        Layer base = Layer.halfSpace(100);
        List<Geometry> survey = List.of(poles(1, 0, 0), poles(30, 5, 15), poles(0, 3, 40));
        assertAgree(
                respond(Earth.of(layer.withProfile(Profile.binomial(0.1 / power, power)), base), survey),
                respond(Earth.of(layer.withProfile(Profile.exponential(0.1)), base), survey),
                3e-4);
    }

    @Test
    void aLongSurveyIsComputedInBlocks() {
        List<Geometry> survey = IntStream.range(0, 2500)
                .mapToObj(i -> Geometry.symmetric(1 + i * 0.3, 0.25))
                .toList();
        List<Parameter> parameters = STEEP.parameters();
        double[] response = new double[survey.size()];
        double[][] jacobian = new double[parameters.size()][survey.size()];
        FILTER.prepare(survey, Settings.none()).differentiate(STEEP, parameters, response, jacobian);
        assertAgree(respond(STEEP, survey), response, 1e-9);
        for (int i : new int[] {0, 1023, 1024, 2499}) {
            assertAgree(
                    new double[] {response[i], jacobian[0][i] + jacobian[2][i]},
                    respond(STEEP, List.of(survey.get(i), survey.get(i))),
                    1e-7);
        }
        assertThat(respond(STEEP, List.of())).isEmpty();
    }

    @Test
    void equalSurveysShareTheirWeightsUntilOthersCrowdThemOut() {
        SurveyCache cache = new SurveyCache();
        SurfaceSurvey first = cache.get(surfaceSurvey(1, 2));
        assertThat(cache.get(surfaceSurvey(1, 2))).isSameAs(first);
        IntStream.range(3, 1000).forEach(spacing -> cache.get(surfaceSurvey(spacing)));
        assertThat(cache.get(surfaceSurvey(1, 2))).isNotSameAs(first);
    }
}
