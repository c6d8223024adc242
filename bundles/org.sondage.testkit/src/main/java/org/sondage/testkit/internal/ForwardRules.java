package org.sondage.testkit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sondage.api.Finding;
import org.sondage.api.Numbers;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;
import org.sondage.testkit.Rule;

/**
 * The rules for a forward model. It is held to the accuracy that it states, on the cases for which it names no
 * limitation and gives no warning. A warning on every case excuses none.
 */
public final class ForwardRules {
    /** The least error that the test kit's own responses can attest. */
    private static final double FINEST = 3e-7;

    private static final double ROUNDING = 1e-10;

    /** How far two routes through one model may differ, however loose its accuracy. */
    private static final double CONSISTENCY = 1e-3;

    /** Beyond this relative error a response is no use, whatever is stated or chosen. */
    private static final double USELESS = 0.25;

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

    private double consistency() {
        return Math.min(tolerance(), CONSISTENCY);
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
                .filter(trial -> warnings(trial).isEmpty())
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

    static void compare(ForwardCase trial, double[] actual, double[] expected, double tolerance) {
        for (int i = 0; i < expected.length; i++) {
            Check.require(
                    Math.abs(actual[i] / expected[i] - 1) <= tolerance,
                    "it gives " + Numbers.text(actual[i], 10) + " ohm·m for " + Numbers.text(expected[i], 10) + " at "
                            + trial.survey().get(i) + " over " + trial.earth() + "; the relative error allowed is "
                            + Numbers.text(tolerance));
        }
    }

    private void statesAccuracy() {
        Check.require(
                model.accuracy() > 0 && model.accuracy() <= USELESS,
                "its accuracy (" + model.accuracy() + ") is not a relative error above 0 and up to " + USELESS);
        Check.require(everyCase().anyMatch(this::supports), "it names a limitation for every test case");
    }

    private List<String> warnings(ForwardCase trial) {
        return warnings(prepare(trial), trial.earth());
    }

    private static List<String> warnings(Simulation simulation, Earth earth) {
        return Finding.messages(simulation.findings(earth), Finding.Severity.WARNING);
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
            List<String> warnings = warnings(simulation, trial.earth());
            if (warnings.isEmpty() || !warnings(ordinary()).isEmpty()) {
                requireAgreement(trial, response);
                compared = true;
            } else {
                excuse = warnings.get(0);
            }
        }
        if (!compared) {
            throw Check.notApplicable(excuse);
        }
    }

    private void requireAgreement(ForwardCase trial, double[] response) {
        double[] expected = trial.expected().get();
        compare(trial, response, expected, tolerance());
        trial.oversight()
                .ifPresent(oversight -> Check.require(
                        InversionTrial.distance(response, oversight.response().get())
                                > InversionTrial.distance(response, expected) / 10,
                        "it overlooks " + oversight.overlooked() + " over " + trial.earth()));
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
        List<Geometry> shuffled = Surveys.shuffled(trial.survey());
        double[] response = respond(model.prepare(shuffled, settings), trial.earth(), shuffled);
        double[] inOrder = trial.survey().stream()
                .mapToDouble(reading -> response[shuffled.indexOf(reading)])
                .toArray();
        compare(trial, inOrder, respond(trial), consistency());
    }

    /** Returns the supported earths that differ from that of a case in one way each, any of which a cache may miss. */
    private List<Earth> variations(ForwardCase trial) {
        Earth earth = trial.earth();
        int last = earth.layerCount() - 1;
        return Stream.of(
                        earth.with(
                                Parameter.resistivity(0), 1.01 * earth.layer(0).resistivity()),
                        earth.with(
                                Parameter.resistivity(last),
                                1.01 * earth.layer(last).resistivity()),
                        last == 0
                                ? earth
                                : earth.with(
                                        Parameter.thickness(0),
                                        2 * earth.layer(0).thickness()),
                        Earth.of(Layer.halfSpace(earth.layer(0).resistivity())))
                .filter(other -> !other.equals(earth)
                        && model.limitation(other, trial.survey()).isEmpty())
                .toList();
    }

    private void keepsNoState() {
        ForwardCase trial = ordinary();
        Simulation simulation = prepare(trial);
        double[] first = respond(simulation, trial.earth(), trial.survey());
        for (Earth other : variations(trial)) {
            double[] between = respond(simulation, other, trial.survey());
            Check.require(!Arrays.equals(first, between), other + " gets the response of " + trial.earth());
            compare(trial, between, respond(prepare(trial), other, trial.survey()), ROUNDING);
            compare(trial, respond(simulation, trial.earth(), trial.survey()), first, ROUNDING);
        }
        List<Geometry> shorter = trial.survey().subList(1, 3);
        respond(model.prepare(shorter, settings), trial.earth(), shorter);
        compare(trial, respond(simulation, trial.earth(), trial.survey()), first, ROUNDING);
        Simulation withDefaults = model.prepare(trial.survey(), ProviderRules.withDefaults(model, settings));
        compare(trial, respond(withDefaults, trial.earth(), trial.survey()), first, ROUNDING);
    }

    private void servesThreads() {
        ForwardCase trial = ordinary();
        Earth other = variations(trial).stream().findFirst().orElse(trial.earth());
        List<Geometry> shuffled = Surveys.shuffled(trial.survey());
        for (boolean preparing : new boolean[] {false, true}) {
            Check.require(
                    Race.bothHold(
                            respondsAsAlone(trial.earth(), trial.survey(), preparing),
                            respondsAsAlone(other, shuffled, preparing)),
                    "a response changes while another simulation " + (preparing ? "is prepared" : "runs"));
        }
    }

    private BooleanSupplier respondsAsAlone(Earth earth, List<Geometry> survey, boolean preparing) {
        Simulation simulation = model.prepare(survey, settings);
        double[] alone = respond(simulation, earth, survey);
        return () ->
                Arrays.equals(alone, respond(preparing ? model.prepare(survey, settings) : simulation, earth, survey));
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

    /** An inversion fills the same arrays again and again, and so does this. */
    private void respondsToArrays() {
        ForwardCase trial = ordinaryUniformLayers();
        Simulation simulation = prepare(trial);
        double[] resistivities = padded(trial.earth().resistivities());
        double[] thicknesses = padded(trial.earth().thicknesses());
        for (Earth earth : Stream.concat(Stream.of(trial.earth()), variations(trial).stream())
                .toList()) {
            int layers = earth.layerCount();
            System.arraycopy(earth.resistivities(), 0, resistivities, 0, layers);
            System.arraycopy(earth.thicknesses(), 0, thicknesses, 0, layers - 1);
            double[][] given = {resistivities.clone(), thicknesses.clone()};
            double[] response = respond(
                    (ignored, into) -> simulation.respond(layers, resistivities, thicknesses, into),
                    earth,
                    trial.survey());
            compare(trial, response, respond(prepare(trial), earth, trial.survey()), consistency());
            Check.require(
                    Arrays.deepEquals(given, new double[][] {resistivities, thicknesses}),
                    "it changes the caller's arrays");
        }
    }

    private void differentiates() {
        List<ForwardCase> cases = Stream.concat(
                        Stream.of(ordinary()), ForwardCase.graded().stream().filter(this::supports))
                .toList();
        boolean compared = false;
        for (ForwardCase trial : cases) {
            compared |= new DerivativeCheck(trial, prepare(trial), prepare(trial), tolerance()).run();
        }
        if (!compared) {
            throw Check.notApplicable("it does not support earths near the test case");
        }
    }

    /** A choice may cost accuracy, but not all of it. */
    private void triesAlternatives() {
        ForwardCase trial = ordinary();
        ProviderRules.tryAlternatives(model, settings, other -> {
            Simulation simulation = model.prepare(trial.survey(), other);
            double[] response = respond(simulation, trial.earth(), trial.survey());
            if (warnings(simulation, trial.earth()).isEmpty()) {
                compare(trial, response, trial.expected().get(), USELESS);
            }
        });
    }
}
