package org.sondage.testkit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.Progress;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Curve;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Posterior;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Sounding;
import org.sondage.testkit.Rule;

/**
 * The rules for an inversion. The soundings are of low contrast and the fit demanded is loose, so that direct and
 * approximate methods can pass: the rules find faults, and do not rank methods.
 */
public final class InversionRules {
    private static final Earth DESCENDING = Earth.of(Layer.of(100, 10), Layer.halfSpace(60));
    private static final Earth ASCENDING = Earth.of(Layer.of(8, 6), Layer.halfSpace(13));
    private static final int READINGS = 16;

    private final Inversion inversion;
    private final Settings settings;
    private final ForwardModel forward;

    // Most rules compare with one ordinary run, which is made once.
    private @Nullable InversionTrial ordinary;
    private @Nullable Solution baseline;

    /** Binds the rules to an inversion with these settings and this forward model. */
    public InversionRules(Inversion inversion, Settings settings, ForwardModel forward) {
        this.inversion = inversion;
        this.settings = settings;
        this.forward = forward;
    }

    /** Returns the rules. */
    public List<Rule> rules() {
        return List.of(
                new Check("explains a two-layer Schlumberger sounding", () -> requireFit(ordinary(), baseline())),
                new Check("explains a Wenner sounding of other ground", this::explainsWenner),
                new Check("finds uniform ground", this::findsUniformGround),
                new Check("reports only finite numbers and its own settings", this::reportsSoundly),
                new Check("gives the same solution after other work", this::repeats),
                new Check("gives the same solution on any number of threads", this::ignoresThreads),
                new Check("serves two threads at once", this::servesThreads),
                new Check("does not depend on the order of the readings", this::ignoresOrder),
                new Check("returns a model or clearly refuses on wild or scant data", this::survivesBadData),
                new Check("reports progress from 0 to 1 and ends cleanly when cancelled", this::reportsProgress),
                new Check("obeys a start model", this::obeysStart),
                new Check("obeys a layer count", this::obeysLayerCount),
                new Check("obeys fixed values", this::obeysFixed),
                new Check("obeys bounds", this::obeysBounds),
                new Check("works with each choice and flag", this::triesAlternatives));
    }

    private InversionTrial schlumberger(Earth truth, List<Geometry> survey) {
        return new InversionTrial(inversion, settings, forward, truth, survey, "schlumberger");
    }

    private InversionTrial ordinary() {
        if (ordinary == null) {
            ordinary = schlumberger(DESCENDING, Surveys.schlumberger(READINGS));
        }
        return ordinary;
    }

    private Solution baseline() {
        if (baseline == null) {
            baseline = ordinary().solve();
        }
        return baseline;
    }

    private static String percent(double fraction) {
        return Numbers.text(100 * fraction, 3) + " %";
    }

    private static void requireFit(InversionTrial trial, Solution solution) {
        double misfit = trial.misfit(solution.earth());
        Check.require(
                misfit <= trial.uniformMisfit() / 2,
                "its model misfits the response of " + trial.truth() + " by " + percent(misfit)
                        + ", and uniform ground by " + percent(trial.uniformMisfit())
                        + "; at most half of that is allowed");
    }

    private static void requireSame(Solution first, Solution second, String otherwise) {
        Check.require(
                first.earth().equals(second.earth())
                        && first.posterior()
                                .map(Posterior::samples)
                                .equals(second.posterior().map(Posterior::samples)),
                otherwise);
    }

    private void explainsWenner() {
        InversionTrial trial =
                new InversionTrial(inversion, settings, forward, ASCENDING, Surveys.wenner(READINGS), "wenner");
        requireFit(trial, trial.solve());
    }

    private void findsUniformGround() {
        InversionTrial trial = schlumberger(Earth.of(Layer.halfSpace(250)), Surveys.schlumberger(READINGS));
        double misfit = trial.misfit(trial.solve().earth());
        Check.require(misfit <= 0.05, "its model misfits a constant 250 ohm·m by " + percent(misfit));
    }

    private void reportsSoundly() {
        Solution solution = baseline();
        Check.require(solution.iterations() >= 0, "its count of iterations is negative");
        Check.require(
                Stream.concat(solution.notes().stream(), solution.warnings().stream())
                        .noneMatch(text -> text.isBlank() || text.contains("NaN")),
                "a note or warning is blank or quotes NaN");
        for (Curve curve : solution.curves()) {
            Check.require(
                    DoubleStream.concat(Arrays.stream(curve.x()), Arrays.stream(curve.y()))
                            .allMatch(Double::isFinite),
                    "the curve '" + curve.name() + "' holds a number that is not finite");
        }
        Check.require(solution.segmentFactors().isEmpty(), "it returns segment factors where there are no segments");
        solution.chosen().validateFor(inversion);
    }

    private void repeats() {
        Solution first = baseline();
        InversionTrial trial = ordinary();
        Check.refuses(() -> trial.solve(trial.distorted(i -> 1 + 0.05 * i)));
        requireSame(
                first,
                trial.solve(trial.request().withSettings(ProviderRules.withDefaults(inversion, settings))),
                "the same request, with the declared defaults spelt out, gave another solution");
    }

    private void ignoresThreads() {
        requireSame(
                baseline(),
                ordinary().solve(ordinary().request().withThreads(3)),
                "three threads gave another solution than one");
    }

    private void servesThreads() {
        Solution alone = baseline();
        InversionTrial trial = ordinary();
        requireSame(
                alone,
                Check.together(trial::solve, () -> trial.solve(trial.distorted(i -> 1.1)))
                        .get(0),
                "a solution changes while another inversion runs");
    }

    /** Sums round differently in another order, so the responses are compared, within the error of the data. */
    private void ignoresOrder() {
        List<Geometry> shuffled = new ArrayList<>(Surveys.schlumberger(READINGS));
        Collections.shuffle(shuffled, new Random(1));
        Earth fromShuffled = schlumberger(DESCENDING, shuffled).solve().earth();
        double distance = InversionTrial.distance(
                ordinary().respond(fromShuffled), ordinary().respond(baseline().earth()));
        Check.require(
                distance <= 0.02, "shuffling the readings changes the response of its model by " + percent(distance));
    }

    private void survivesBadData() {
        InversionTrial trial = ordinary();
        InversionRequest wild = trial.distorted(i -> i == 9 ? 30 : Math.exp(0.3 * Math.sin(2.4 * i)));
        Consumer<InversionRequest> attempt = request -> {
            if (inversion.limitation(request).isEmpty()) {
                Check.refuses(() -> trial.solve(request));
            }
        };
        attempt.accept(wild);
        Sounding sounding = trial.request().sounding();
        for (int count : new int[] {1, 3}) {
            attempt.accept(InversionRequest.of(
                            sounding.withReadings(sounding.readings().subList(0, count)),
                            survey -> forward.prepare(survey, Settings.none()))
                    .withSettings(settings)
                    .withConstraints(trial.request().constraints()));
        }
    }

    private void reportsProgress() {
        AtomicBoolean outOfRange = new AtomicBoolean();
        AtomicBoolean halfDone = new AtomicBoolean();
        Progress cancelsHalfway = new Progress() {
            @Override
            public void report(double fraction, String stage) {
                outOfRange.compareAndSet(false, !(fraction >= 0 && fraction <= 1));
                halfDone.compareAndSet(false, fraction >= 0.5);
            }

            @Override
            public boolean cancelled() {
                return halfDone.get();
            }
        };
        try {
            ordinary().solve(ordinary().request().withThreads(2).withProgress(cancelsHalfway));
        } catch (CancellationException cancelled) {
            Check.require(halfDone.get(), "it stops although nobody cancelled");
        }
        Check.require(!outOfRange.get(), "it reports a fraction outside 0 to 1");
    }

    /** Returns what gives the layers their numbers, as far as the method takes it. */
    private Constraints twoLayers(Constraints.Kind tested) {
        Set<Constraints.Kind> obeyed = inversion.obeys();
        if (!obeyed.contains(tested)) {
            throw Check.notApplicable("it does not claim to");
        }
        Constraints needed = ordinary().request().constraints();
        return obeyed.contains(Constraints.Kind.LAYER_COUNT)
                ? needed.withLayerCount(2)
                : obeyed.contains(Constraints.Kind.START)
                        ? needed.withStart(InversionTrial.roughStart(DESCENDING))
                        : needed;
    }

    private Solution solveWith(Constraints constraints) {
        return ordinary().solve(ordinary().request().withConstraints(constraints));
    }

    private void obeysStart() {
        requireFit(
                ordinary(),
                solveWith(twoLayers(Constraints.Kind.START).withStart(InversionTrial.roughStart(DESCENDING))));
    }

    private void obeysLayerCount() {
        Constraints constraints = twoLayers(Constraints.Kind.LAYER_COUNT);
        int asked = constraints.start().isPresent() ? 2 : 3;
        int count = solveWith(constraints.withLayerCount(asked)).earth().layerCount();
        Check.require(count == asked, "it returns " + count + " layers when asked for " + asked);
    }

    private void obeysFixed() {
        Constraints constraints = twoLayers(Constraints.Kind.FIXED)
                .withFixed(Parameter.resistivity(1), 63)
                .withFixed(Parameter.thickness(0), 8);
        Solution solution = solveWith(constraints);
        constraints
                .fixed()
                .forEach((parameter, value) -> requireWithin(solution, parameter, new Interval(value, value)));
    }

    private void obeysBounds() {
        Constraints constraints = twoLayers(Constraints.Kind.BOUNDS)
                .withBounds(Parameter.resistivity(1), new Interval(65, 90))
                .withBounds(Parameter.thickness(0), new Interval(12, 20));
        Solution solution = solveWith(constraints);
        constraints.bounds().forEach((parameter, range) -> requireWithin(solution, parameter, range));
    }

    private static void requireWithin(Solution solution, Parameter parameter, Interval range) {
        List<Earth> earths = new ArrayList<>(List.of(solution.earth()));
        solution.posterior().ifPresent(posterior -> earths.addAll(posterior.samples()));
        for (Earth earth : earths) {
            Check.require(earth.parameters().contains(parameter), "its model has no " + parameter);
            double value = earth.value(parameter);
            Check.require(
                    Math.abs(value / range.clamp(value) - 1) <= 1e-9,
                    parameter + " is " + Numbers.text(value) + ", but may go no further than "
                            + Numbers.text(range.clamp(value)));
        }
    }

    private void triesAlternatives() {
        InversionTrial trial = ordinary();
        ProviderRules.tryAlternatives(
                inversion, settings, other -> trial.solve(trial.request().withSettings(other)));
    }
}
