package org.sondage.testkit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Curve;
import org.sondage.api.inversion.Equivalence;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Posterior;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.testkit.Rule;

/**
 * The rules for an inversion. The soundings are of low contrast and the fit demanded is loose, so that direct and
 * approximate methods can pass: the rules find faults, and do not rank methods.
 */
public final class InversionRules {
    private static final Earth DESCENDING = Earth.of(Layer.of(100, 10), Layer.halfSpace(60));
    private static final Earth ASCENDING = Earth.of(Layer.of(8, 6), Layer.halfSpace(13));
    private static final int READINGS = 16;

    /** The depths in metres that every test survey sees well. */
    private static final Interval SEEN = new Interval(1, 50);

    private final Inversion inversion;
    private final Settings settings;
    private final ForwardModel forward;

    private @Nullable InversionTrial ordinary;

    /** Binds the rules to an inversion with these settings and this forward model. */
    public InversionRules(Inversion inversion, Settings settings, ForwardModel forward) {
        this.inversion = inversion;
        this.settings = settings;
        this.forward = forward;
    }

    /** Returns the rules. */
    public List<Rule> rules() {
        List<Rule> conduct = List.of(
                new Check("explains a two-layer Schlumberger sounding", () -> explains(schlumberger())),
                new Check(
                        "explains a Wenner sounding of other ground",
                        () -> explains(trial(ASCENDING, Surveys.wenner(READINGS), "wenner"))),
                new Check("finds uniform ground", this::findsUniformGround),
                new Check(
                        "reports only finite numbers and its own settings",
                        () -> requireSound(ordinary().solution())),
                new Check("gives the same solution after other work", this::repeats),
                new Check("gives the same solution on any number of threads", this::ignoresThreads),
                new Check("serves two threads at once", this::servesThreads),
                new Check("does not depend on the order of the readings", this::ignoresOrder),
                new Check("returns a model or clearly refuses on wild or scant data", this::survivesBadData),
                new Check(
                        "reports progress from 0 to 1 and ends cleanly when cancelled",
                        () -> CancellationRule.check(ordinary())));
        return Stream.of(
                        conduct,
                        new ConstraintRules(inversion, this::ordinary).rules(),
                        List.<Rule>of(new Check("works with each choice and flag", this::triesAlternatives)))
                .flatMap(List::stream)
                .toList();
    }

    private InversionTrial trial(Earth truth, List<Geometry> survey, String array) {
        return new InversionTrial(inversion, settings, forward, truth, survey, array);
    }

    private InversionTrial schlumberger() {
        return trial(DESCENDING, Surveys.schlumberger(READINGS), "schlumberger");
    }

    /** Returns the trial that most rules share: that of the first array to which the method applies. */
    private InversionTrial ordinary() {
        if (ordinary == null) {
            InversionTrial usual = schlumberger();
            ordinary = usual.limitation().isEmpty()
                    ? usual
                    : Stream.of(
                                    trial(DESCENDING, Surveys.wenner(READINGS), "wenner"),
                                    trial(DESCENDING, Surveys.polePole(READINGS), "pole-pole"),
                                    trial(DESCENDING, Surveys.dipoleDipole(READINGS), "dipole-dipole"))
                            .filter(other -> other.limitation().isEmpty())
                            .findFirst()
                            .orElseThrow(
                                    () -> Check.notApplicable(usual.limitation().orElse("it does not apply")));
        }
        return ordinary;
    }

    /** Returns a trial with the array of the ordinary one. */
    private InversionTrial variation(Earth truth, List<Geometry> survey) {
        return trial(truth, survey, ordinary().request().sounding().array());
    }

    private static void explains(InversionTrial trial) {
        trial.requireFit(trial.solution());
    }

    private void findsUniformGround() {
        InversionTrial trial =
                variation(Earth.of(Layer.halfSpace(250)), ordinary().request().survey());
        Earth found = trial.solution().earth();
        double misfit = trial.misfit(found);
        Check.require(misfit <= 0.05, "its model misfits a constant 250 ohm·m by " + InversionTrial.percent(misfit));
        Check.require(found.errorAgainst(trial.truth(), SEEN) <= 0.1, "it takes a constant 250 ohm·m for " + found);
    }

    private void requireSound(Solution solution) {
        Check.require(solution.iterations() >= 0, "its count of iterations is negative");
        Check.require(
                Stream.concat(solution.notes().stream(), solution.warnings().stream())
                        .noneMatch(text -> text.isBlank() || text.contains("NaN") || text.contains("Infinity")),
                "a note or warning is blank or quotes a number that is not finite");
        Check.require(
                solution.findings().stream()
                        .flatMap(finding -> finding.values().values().stream())
                        .allMatch(Double::isFinite),
                "a value of a finding is not finite");
        for (Curve curve : solution.curves()) {
            Check.require(
                    points(curve).allMatch(Double::isFinite),
                    "the curve '" + curve.name() + "' holds a number that is not finite");
        }
        solution.posterior()
                .ifPresent(posterior -> Check.require(
                        Arrays.stream(posterior.depths()).allMatch(Double::isFinite),
                        "a depth of its posterior is not finite"));
        Check.require(solution.segmentFactors().isEmpty(), "it returns segment factors where there are no segments");
        try {
            solution.chosen().validateFor(inversion);
        } catch (InputException foreign) {
            throw Check.failure("it reports a choice that its settings do not allow: " + foreign.getMessage());
        }
    }

    private static DoubleStream points(Curve curve) {
        return DoubleStream.concat(Arrays.stream(curve.x()), Arrays.stream(curve.y()));
    }

    /** Returns all that a solution holds but its sentences, in a form that can be compared. */
    private static List<?> numbers(Solution solution) {
        return List.of(
                solution.earth(),
                solution.iterations(),
                solution.chosen(),
                solution.curves().stream()
                        .map(curve -> points(curve).boxed().toList())
                        .toList(),
                solution.equivalence().map(Equivalence::models),
                solution.posterior().map(Posterior::samples));
    }

    private static boolean solvesAsBefore(InversionTrial trial, InversionRequest request) {
        return numbers(trial.solution()).equals(numbers(trial.solve(request)));
    }

    /** Other work differs in its ground and in the number of its readings. */
    private InversionTrial otherWork() {
        InversionTrial shorter =
                variation(ASCENDING, ordinary().request().survey().subList(1, READINGS));
        return shorter.limitation().isEmpty()
                ? shorter
                : variation(ASCENDING, ordinary().request().survey());
    }

    private void repeats() {
        InversionTrial trial = ordinary();
        trial.solution();
        Check.refuses(otherWork()::solution);
        Check.require(
                solvesAsBefore(trial, trial.request().withSettings(ProviderRules.withDefaults(inversion, settings))),
                "the same request, with the declared defaults spelt out, gave another solution");
    }

    private void ignoresThreads() {
        Check.require(
                solvesAsBefore(ordinary(), ordinary().request().withThreads(3)),
                "three threads gave another solution than one");
    }

    private void servesThreads() {
        InversionTrial first = ordinary();
        InversionTrial second = otherWork();
        first.solution();
        second.solution();
        Check.require(
                Race.bothHold(
                        () -> solvesAsBefore(first, first.request()), () -> solvesAsBefore(second, second.request())),
                "a solution changes while another inversion runs");
    }

    /** Sums round differently in another order, so the responses are compared, within the error of the data. */
    private void ignoresOrder() {
        InversionTrial trial = ordinary();
        InversionTrial shuffled =
                variation(trial.truth(), Surveys.shuffled(trial.request().survey()));
        double distance = InversionTrial.distance(
                trial.respond(shuffled.solution().earth()),
                trial.respond(trial.solution().earth()));
        Check.require(
                distance <= 0.02,
                "shuffling the readings changes the response of its model by " + InversionTrial.percent(distance));
    }

    private void survivesBadData() {
        InversionTrial trial = ordinary();
        List<Reading> readings = trial.request().sounding().readings();
        for (InversionRequest request : List.of(
                trial.distorted(i -> i == 9 ? 30 : Math.exp(0.3 * Math.sin(2.4 * i))),
                trial.withReadings(readings.subList(0, 1)),
                trial.withReadings(readings.subList(0, 3)))) {
            if (trial.limitation(request).isEmpty()) {
                Check.refuses(() -> requireSound(trial.solve(request)));
            }
        }
    }

    private void triesAlternatives() {
        Settings published = inversion.published();
        if (!published.keys().isEmpty()) {
            published.validateFor(inversion);
            requireWorking(published.orElse(settings));
        }
        ProviderRules.tryAlternatives(inversion, settings, this::requireWorking);
    }

    /** A choice may be a poor one, but its model must then come with a warning. */
    private void requireWorking(Settings other) {
        InversionTrial trial = ordinary();
        Solution solution = trial.solve(trial.request().withSettings(other));
        requireSound(solution);
        Check.require(
                !solution.warnings().isEmpty() || trial.misfit(solution.earth()) <= 2 * trial.uniformMisfit(),
                "its model fits far worse than uniform ground, and it gives no warning");
    }
}
