package org.sondage.testkit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sondage.api.Numbers;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;
import org.sondage.testkit.Rule;

/**
 * The rules for a forward model. It is held to the accuracy that it states, on the cases for which it names no
 * limitation and gives no warning.
 */
public final class ForwardRules {
    /** The least error that the test kit's own responses can attest. */
    private static final double FINEST = 3e-7;

    private static final double ROUNDING = 1e-10;

    private final ForwardModel model;
    private final Settings settings;

    /** Binds the rules to a model with these settings. */
    public ForwardRules(ForwardModel model, Settings settings) {
        this.model = model;
        this.settings = settings;
    }

    /** Returns the rules. */
    public List<Rule> rules() {
        return List.of(
                new Check("states its accuracy and supports an ordinary case", this::statesAccuracy),
                new Check("gives uniform ground its own resistivity", () -> agrees(ForwardCase.uniform())),
                new Check("agrees with the reference on layered ground", () -> agrees(ForwardCase.layered())),
                new Check("agrees with thin slices on graded layers", () -> agrees(ForwardCase.graded())),
                new Check("agrees with the method of images for buried electrodes", () -> agrees(ForwardCase.buried())),
                new Check("never answers wrongly where it names a limitation", this::refusesUnsupported),
                new Check("does not depend on the order of the readings", this::ignoresOrder),
                new Check("keeps no state between responses", this::keepsNoState),
                new Check("serves two threads at once", this::servesThreads),
                new Check("gives the same response for arrays as for an earth", this::respondsToArrays),
                new Check("has derivatives that match its responses", this::differentiates),
                new Check("works with each choice and flag", this::triesAlternatives));
    }

    private double tolerance() {
        return Math.max(model.accuracy(), FINEST);
    }

    private boolean supports(ForwardCase trial) {
        return model.limitation(trial.earth(), trial.survey()).isEmpty();
    }

    private static Stream<ForwardCase> everyCase() {
        return Stream.of(ForwardCase.layered(), ForwardCase.buried(), ForwardCase.graded(), ForwardCase.uniform())
                .flatMap(List::stream);
    }

    /** Returns a case that the model supports, if possible with no warning. */
    private ForwardCase ordinary() {
        List<ForwardCase> supported = everyCase().filter(this::supports).toList();
        return supported.stream()
                .filter(trial -> prepare(trial).warnings(trial.earth()).isEmpty())
                .findFirst()
                .or(() -> supported.stream().findFirst())
                .orElseThrow(() -> Check.notApplicable("it supports none of the test cases"));
    }

    private Simulation prepare(ForwardCase trial) {
        return model.prepare(trial.survey(), settings);
    }

    /** The response starts as NaN, which shows a reading that is skipped or added to. */
    private static double[] respond(Simulation simulation, Earth earth, List<Geometry> survey) {
        double[] response = new double[survey.size()];
        Arrays.fill(response, Double.NaN);
        simulation.respond(earth, response);
        for (int i = 0; i < response.length; i++) {
            Check.require(
                    Double.isFinite(response[i]),
                    "it gives " + response[i] + " at " + survey.get(i) + " over " + earth);
        }
        return response;
    }

    private double[] respond(ForwardCase trial) {
        return respond(prepare(trial), trial.earth(), trial.survey());
    }

    private static void compare(ForwardCase trial, double[] actual, double[] expected, double tolerance) {
        for (int i = 0; i < expected.length; i++) {
            Check.require(
                    Math.abs(actual[i] / expected[i] - 1) <= tolerance,
                    "it gives " + Numbers.text(actual[i], 10) + " ohm·m for " + Numbers.text(expected[i], 10) + " at "
                            + trial.survey().get(i) + " over " + trial.earth() + "; the relative error allowed is "
                            + Numbers.text(tolerance));
        }
    }

    private static Earth another(Earth earth) {
        return earth.with(Parameter.resistivity(0), 1.01 * earth.layer(0).resistivity());
    }

    private void statesAccuracy() {
        Check.require(
                model.accuracy() > 0 && model.accuracy() < 1,
                "its accuracy (" + model.accuracy() + ") is not a relative error between 0 and 1");
        Check.require(everyCase().anyMatch(this::supports), "it names a limitation for every test case");
    }

    private void agrees(List<ForwardCase> cases) {
        String excuse = "";
        boolean compared = false;
        for (ForwardCase trial : cases) {
            Optional<String> limitation = model.limitation(trial.earth(), trial.survey());
            if (limitation.isPresent()) {
                excuse = limitation.get();
                continue;
            }
            Simulation simulation = prepare(trial);
            double[] response = respond(simulation, trial.earth(), trial.survey());
            List<String> warnings = simulation.warnings(trial.earth());
            if (warnings.isEmpty()) {
                compare(trial, response, trial.expected().get(), tolerance());
                compared = true;
            } else {
                excuse = warnings.get(0);
            }
        }
        if (!compared) {
            throw Check.notApplicable(excuse);
        }
    }

    private void refusesUnsupported() {
        List<ForwardCase> unsupported =
                everyCase().filter(trial -> !supports(trial)).toList();
        if (unsupported.isEmpty()) {
            throw Check.notApplicable("it supports every test case");
        }
        for (ForwardCase trial : unsupported) {
            Check.refuses(() -> compare(trial, respond(trial), trial.expected().get(), tolerance()));
        }
    }

    private void ignoresOrder() {
        ForwardCase trial = ordinary();
        List<Geometry> reversed = Surveys.reversed(trial.survey());
        double[] backwards = respond(model.prepare(reversed, settings), trial.earth(), reversed);
        double[] forwards = new double[backwards.length];
        Arrays.setAll(forwards, i -> backwards[backwards.length - 1 - i]);
        compare(trial, forwards, respond(trial), tolerance());
    }

    private void keepsNoState() {
        ForwardCase trial = ordinary();
        Simulation simulation = prepare(trial);
        double[] first = respond(simulation, trial.earth(), trial.survey());
        double[] between = respond(simulation, another(trial.earth()), trial.survey());
        Check.require(!Arrays.equals(first, between), "a second earth gets the response of the first");
        List<Geometry> shorter = trial.survey().subList(1, 3);
        respond(model.prepare(shorter, settings), trial.earth(), shorter);
        compare(trial, respond(simulation, trial.earth(), trial.survey()), first, ROUNDING);
        Simulation spelt = model.prepare(trial.survey(), ProviderRules.withDefaults(model, settings));
        compare(trial, respond(spelt, trial.earth(), trial.survey()), first, ROUNDING);
    }

    private void servesThreads() {
        ForwardCase trial = ordinary();
        Function<Earth, Supplier<Boolean>> steady = earth -> {
            Simulation simulation = prepare(trial);
            double[] alone = respond(simulation, earth, trial.survey());
            return () -> IntStream.range(0, 20)
                    .allMatch(repeat -> Arrays.equals(alone, respond(simulation, earth, trial.survey())));
        };
        Check.require(
                !Check.together(steady.apply(trial.earth()), steady.apply(another(trial.earth())))
                        .contains(false),
                "a response changes while another simulation runs");
    }

    private ForwardCase ordinaryUniformLayers() {
        ForwardCase trial = ordinary();
        if (trial.earth().isGraded()) {
            throw Check.notApplicable("it supports no case with uniform layers");
        }
        return trial;
    }

    /** The arrays may be longer than the layers need, and what lies beyond must be ignored. */
    private static double[] padded(double[] values) {
        return DoubleStream.concat(Arrays.stream(values), DoubleStream.of(7, 7)).toArray();
    }

    private void respondsToArrays() {
        ForwardCase trial = ordinaryUniformLayers();
        Earth earth = trial.earth();
        double[] resistivities = padded(earth.resistivities());
        double[] thicknesses = padded(earth.thicknesses());
        double[] response = new double[trial.survey().size()];
        prepare(trial).respond(earth.layerCount(), resistivities, thicknesses, response);
        compare(trial, response, respond(trial), tolerance());
        Check.require(
                Arrays.equals(resistivities, padded(earth.resistivities()))
                        && Arrays.equals(thicknesses, padded(earth.thicknesses())),
                "it changes the caller's arrays");
    }

    private void differentiates() {
        ForwardCase trial = ordinaryUniformLayers();
        Earth earth = trial.earth();
        Simulation simulation = prepare(trial);
        List<Parameter> parameters = Stream.concat(
                        IntStream.range(0, earth.layerCount()).mapToObj(Parameter::resistivity),
                        IntStream.range(0, earth.layerCount() - 1).mapToObj(Parameter::thickness))
                .toList();
        int readings = trial.survey().size();
        double[] response = new double[readings];
        double[][] expected = new double[parameters.size()][readings];
        // Only the response is taken over, so that the derivatives are the default differences.
        Simulation byDifferences = (moved, into) -> prepare(trial).respond(moved, into);
        if (Check.refuses(() -> byDifferences.differentiate(earth, parameters, response, expected))) {
            throw Check.notApplicable("it does not support earths near the test case");
        }
        double[] actual = new double[readings];
        double[][] jacobian = new double[parameters.size()][readings];
        Runnable compareDerivatives = () -> {
            compare(trial, actual, response, tolerance());
            for (int p = 0; p < jacobian.length; p++) {
                for (int i = 0; i < readings; i++) {
                    Check.require(
                            Math.abs(jacobian[p][i] - expected[p][i])
                                    <= Math.max(1e-3, 10 * tolerance()) * Math.abs(response[i]),
                            "∂ρa/∂ln " + parameters.get(p) + " is " + Numbers.text(jacobian[p][i]) + " ohm·m at "
                                    + trial.survey().get(i) + ", where differences give "
                                    + Numbers.text(expected[p][i]));
                }
            }
        };
        simulation.differentiate(earth, parameters, actual, jacobian);
        compareDerivatives.run();
        simulation.differentiate(earth.layerCount(), earth.resistivities(), earth.thicknesses(), actual, jacobian);
        compareDerivatives.run();
    }

    private void triesAlternatives() {
        ForwardCase trial = ordinary();
        ProviderRules.tryAlternatives(
                model, settings, other -> respond(model.prepare(trial.survey(), other), trial.earth(), trial.survey()));
    }
}
