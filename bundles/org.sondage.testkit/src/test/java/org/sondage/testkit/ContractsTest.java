package org.sondage.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.sondage.api.InputException;
import org.sondage.api.Provider;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Spacing;

/** Each fault that a contract is meant to catch is planted, and must fail the rule that names it. */
class ContractsTest {
    private static final ForwardModel REFERENCE = new ReferenceModel();

    private record Method(
            Function<InversionRequest, Earth> body, Set<Constraints.Kind> obeys, List<Setting<?>> settings)
            implements Inversion {
        Method(Function<InversionRequest, Earth> body) {
            this(body, Set.of(), List.of());
        }

        @Override
        public String id() {
            return "planted";
        }

        @Override
        public String summary() {
            return "a method under test";
        }

        @Override
        public Solution invert(InversionRequest request) {
            return Solution.of(body.apply(request));
        }
    }

    private record Model(UnaryOperator<Simulation> fault, double accuracy) implements ForwardModel {
        @Override
        public String id() {
            return "planted";
        }

        @Override
        public String summary() {
            return "a model under test";
        }

        @Override
        public Optional<String> limitation(Earth earth, List<Geometry> survey) {
            return REFERENCE.limitation(earth, survey);
        }

        @Override
        public Simulation prepare(List<Geometry> survey, Settings settings) {
            return fault.apply(REFERENCE.prepare(survey, settings));
        }
    }

    private record Layout(String id, DoubleFunction<Geometry> body) implements ElectrodeArray {
        @Override
        public String summary() {
            return "an array under test";
        }

        @Override
        public Geometry layOut(Spacing spacing, Settings settings) {
            return body.apply(spacing.get(Spacing.Measure.MAIN).orElseThrow(() -> new InputException("no spacing")));
        }
    }

    /** The crudest honest method: each apparent resistivity stands for the ground at half its spacing. */
    private static Earth readOff(InversionRequest request) {
        return readOff(request.sounding().readings().stream()
                .sorted(Comparator.comparingDouble(reading -> reading.geometry().spacing()))
                .toList());
    }

    private static Earth readOff(List<Reading> readings) {
        return Earth.of(
                readings.stream().mapToDouble(Reading::apparentResistivity).toArray(),
                readings.stream()
                        .skip(1)
                        .mapToDouble(reading -> reading.geometry().spacing() / 7)
                        .toArray());
    }

    private static Model scaled(DoubleUnaryOperator fault, double accuracy) {
        return new Model(
                exact -> (earth, response) -> {
                    exact.respond(earth, response);
                    Arrays.setAll(response, i -> fault.applyAsDouble(response[i]));
                },
                accuracy);
    }

    private static List<String> failures(Provider provider) {
        return Contracts.of(provider).stream()
                .filter(rule -> rule.check().status() == Verdict.Status.FAILED)
                .map(Rule::name)
                .toList();
    }

    private static void assertBreaks(Provider provider, String rule) {
        assertThat(Contracts.of(provider))
                .filteredOn(candidate -> candidate.name().contains(rule))
                .isNotEmpty()
                .allMatch(candidate -> candidate.check().status() == Verdict.Status.FAILED);
    }

    @Test
    void crudeButHonestProvidersPass() {
        assertThat(failures(new Method(ContractsTest::readOff))).isEmpty();
        assertThat(failures(scaled(value -> 1.005 * value, 0.01))).isEmpty();
        assertThat(failures(new Layout("gradient", halfAb -> Geometry.symmetric(halfAb, 0))))
                .isEmpty();
    }

    @Test
    void faultyInversionsFail() {
        AtomicInteger calls = new AtomicInteger();
        Parameter top = Parameter.resistivity(0);
        assertBreaks(new Method(request -> Earth.of(Layer.halfSpace(80))), "explains");
        assertBreaks(new Method(request -> Earth.of(Layer.halfSpace(Double.NaN))), "explains");
        assertBreaks(
                new Method(request -> readOff(request).with(top, 100 + 1e-9 * calls.incrementAndGet())),
                "after other work");
        assertBreaks(
                new Method(request -> readOff(request).with(top, 100 + 1e-9 * request.threads())), "number of threads");
        assertBreaks(new Method(request -> readOff(request.sounding().readings())), "order");
        assertBreaks(new Method(request -> readOff(request).with(top, request.observed()[5])), "scant");
    }

    @Test
    void constraintsThatAreClaimedAndIgnoredFail() {
        Method boastful = new Method(ContractsTest::readOff, EnumSet.allOf(Constraints.Kind.class), List.of());
        assertThat(failures(boastful)).containsExactly("obeys a layer count", "obeys fixed values", "obeys bounds");
    }

    @Test
    void brokenSettingsFail() {
        Setting<Double> depth =
                Setting.number("depth", "how deep").withRange(1, 10).withDefault(50.0);
        Setting<Boolean> deep = Setting.flag("deep", "go deep");
        assertBreaks(new Method(ContractsTest::readOff, Set.of(), List.of(depth)), "declares");
        assertBreaks(new Method(ContractsTest::readOff, Set.of(), List.of(deep, deep)), "declares");
        assertBreaks(
                new Method(
                        request -> readOff(request).withLayer(request.settings().get(deep) ? 99 : 0, Layer.of(100, 1)),
                        Set.of(),
                        List.of(deep)),
                "each choice");
    }

    @Test
    void faultyForwardModelsFail() {
        AtomicInteger calls = new AtomicInteger();
        assertBreaks(scaled(value -> 1.005 * value, 1e-3), "layered ground");
        assertBreaks(scaled(value -> Double.NaN, 1e-3), "uniform ground");
        assertBreaks(scaled(value -> value + 1e-5 * calls.incrementAndGet(), 1e-3), "no state");
        assertBreaks(
                new Model(
                        exact -> (earth, response) ->
                                exact.respond(Earth.of(earth.resistivities(), earth.thicknesses()), response),
                        1e-6),
                "limitation");
        assertBreaks(
                new Model(
                        exact -> (earth, response) -> {
                            exact.respond(earth, response);
                            Arrays.sort(response);
                        },
                        1e-6),
                "order");
    }

    @Test
    void faultyArraysFail() {
        assertBreaks(new Layout("Bad Name", halfAb -> Geometry.symmetric(halfAb, 0)), "well-formed");
        assertBreaks(new Layout("stuck", halfAb -> Geometry.symmetric(10, 0)), "wider");
        assertBreaks(new Layout("lenient", halfAb -> Geometry.symmetric(Math.abs(halfAb), 0)), "refuses a spacing");
    }

    @Test
    void aRuleThatDoesNotApplySaysWhy() {
        assertThat(Contracts.of(REFERENCE))
                .filteredOn(rule -> rule.name().contains("buried"))
                .singleElement()
                .extracting(rule -> rule.check().toString())
                .isEqualTo("not applicable: it has no buried electrodes");
    }
}
