package org.sondage.inversion.newton.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.earth.Profile;
import org.sondage.api.earth.Quantity;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.forward.filter.internal.FilterForwardModel;

@ParameterizedClass
@ValueSource(strings = {"newton", "quasi-newton"})
class StartedInversionTest {
    private static final ForwardModel FORWARD = new FilterForwardModel();
    private static final List<Geometry> SURFACE = IntStream.range(0, 18)
            .mapToObj(i -> Geometry.symmetric(Math.pow(1.4, i), 0))
            .toList();
    private static final Earth THREE_LAYERS = Earth.of(new double[] {200, 25, 150}, new double[] {4, 30});
    private static final Earth ROUGH_START = Earth.of(new double[] {80, 80, 80}, new double[] {2, 15});
    private static final Parameter RHO2 = Parameter.resistivity(1);

    private final Inversion inversion;

    StartedInversionTest(String id) {
        inversion = id.equals("newton") ? new NewtonInversion() : new QuasiNewtonInversion();
    }

    /** Returns readings with uniform noise of up to this fraction. */
    private static InversionRequest request(Earth truth, List<Geometry> survey, double noise, Random random) {
        double[] response = new double[survey.size()];
        Simulation simulation = FORWARD.prepare(survey, Settings.none());
        simulation.respond(truth, response);
        List<Reading> readings = IntStream.range(0, response.length)
                .mapToObj(i -> Reading.of(survey.get(i), response[i] * (1 + noise * random.nextDouble(-1, 1))))
                .toList();
        return InversionRequest.of(Sounding.of("synthetic", "general", readings), same -> simulation);
    }

    private static InversionRequest exact(Earth truth, Constraints constraints) {
        return request(truth, SURFACE, 0, new Random(1)).withConstraints(constraints);
    }

    private static Constraints from(Earth start) {
        return Constraints.none().withStart(start);
    }

    private static void assertRecovered(Solution solution, Earth truth, double percent) {
        for (Parameter parameter : truth.parameters()) {
            assertThat(solution.earth().value(parameter))
                    .as("%s", parameter)
                    .isCloseTo(truth.value(parameter), withinPercentage(percent));
        }
    }

    @Test
    void recoversUniformLayersFromARoughStart() {
        Solution solution = inversion.invert(exact(THREE_LAYERS, from(ROUGH_START)));

        assertRecovered(solution, THREE_LAYERS, 1e-3);
        assertThat(solution.warnings()).isEmpty();
    }

    @Test
    void recoversARateOfTheOtherSignAndAPower() {
        Earth truth = Earth.of(
                Layer.of(40, 12).withProfile(Profile.exponential(-0.1)),
                Layer.halfSpace(30).withProfile(Profile.binomial(0.05, 1.5)));
        Earth start = truth.with(Parameter.parse("rate1"), 0.02).with(Parameter.parse("power2"), 0.5);

        Solution solution = inversion.invert(exact(
                truth,
                from(start)
                        .withFixed(RHO2, 30)
                        .withFixed(Parameter.thickness(0), 12)
                        .withFixed(Parameter.parse("rate2"), 0.05)));

        assertRecovered(solution, truth, 1e-3);
    }

    /** Sripanya and Yooyuanyong's second model, for which they reach 4.3 % and 8.0 % in 23 iterations. */
    @Test
    void beatsThePaperOnNoisyBoreholeData() {
        Layer overburden = Layer.of(5.907, 15).withFixed(Quantity.RESISTIVITY, true);
        Layer host = Layer.halfSpace(5.907).withFixed(Quantity.RESISTIVITY, true);
        Earth truth = Earth.of(overburden, host.withProfile(Profile.linear(0.1547)));
        Earth start = Earth.of(overburden.with(Quantity.THICKNESS, 10), host.withProfile(Profile.linear(0.059)));
        List<Geometry> hole = IntStream.range(0, 16)
                .mapToObj(i -> Geometry.of(new Electrode(0, 0, 10), null, new Electrode(10, 0, 4 * i), null))
                .toList();
        Random random = new Random(1);
        for (int copy = 0; copy < 2; copy++) {
            Solution solution =
                    inversion.invert(request(truth, hole, 0.03, random).withConstraints(from(start)));

            assertRecovered(solution, truth, 4.3);
            assertThat(solution.iterations()).isLessThan(23);
        }
    }

    @Test
    void stopsAtABoundAndSaysSo() {
        Solution solution =
                inversion.invert(exact(THREE_LAYERS, from(ROUGH_START).withBounds(RHO2, new Interval(30, 100))));

        assertThat(solution.earth().value(RHO2)).isCloseTo(30, within(1e-9));
        assertThat(solution.warnings()).contains("rho2 rests on a bound, 30 ohm·m");
    }

    @Test
    void namesAParameterThatTheDataLeaveOpen() {
        Earth start = Earth.of(new double[] {200, 25, 150, 10}, new double[] {4, 30, 50_000});

        Solution solution = inversion.invert(request(THREE_LAYERS, SURFACE, 0.03, new Random(1))
                .withConstraints(from(start).withFixed(Parameter.thickness(2), 50_000)));

        assertThat(solution.warnings()).singleElement().asString().contains("rho4");
    }

    @Test
    void returnsItsBestWhenIterationsRunOut() {
        Solution solution = inversion.invert(exact(THREE_LAYERS, from(ROUGH_START))
                .withSettings(Settings.none().with("iterations", "2")));

        assertThat(solution.earth()).isNotEqualTo(ROUGH_START);
        assertThat(solution.warnings()).contains("stopped after 2 iterations, before it converged");
    }

    @Test
    void needsAStartModelAndEnoughReadings() {
        InversionRequest three = request(THREE_LAYERS, SURFACE.subList(0, 3), 0, new Random(1));

        assertThat(inversion.limitation(three)).hasValue("it needs a start model");
        assertThat(inversion.refusal(three).orElseThrow().remedies())
                .singleElement()
                .hasToString("start");
        assertThatThrownBy(() -> inversion.invert(three.withConstraints(from(ROUGH_START))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("5 free parameters and the sounding only 3");
    }
}
