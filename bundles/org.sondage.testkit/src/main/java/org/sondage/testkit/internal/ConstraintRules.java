package org.sondage.testkit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.Solution;
import org.sondage.testkit.Rule;

/**
 * The rules for the constraints that an inversion claims to obey. Each asks for two things that exclude each other, so
 * that no answer which ignores the question can pass. The ground is 100 ohm·m, 10 m thick, on 60 ohm·m.
 */
final class ConstraintRules {
    private static final Parameter TOP = Parameter.resistivity(0);
    private static final Parameter BOTTOM = Parameter.resistivity(1);
    private static final Parameter THICKNESS = Parameter.thickness(0);

    private final Inversion inversion;
    private final Supplier<InversionTrial> ordinary;

    ConstraintRules(Inversion inversion, Supplier<InversionTrial> ordinary) {
        this.inversion = inversion;
        this.ordinary = ordinary;
    }

    List<Rule> rules() {
        return List.of(
                rule("obeys a start model", Constraints.Kind.START, this::obeysStart),
                rule("obeys a layer count", Constraints.Kind.LAYER_COUNT, this::obeysLayerCount),
                rule("obeys fixed values", Constraints.Kind.FIXED, this::obeysFixed),
                rule("obeys bounds", Constraints.Kind.BOUNDS, this::obeysBounds));
    }

    private Rule rule(String name, Constraints.Kind kind, Runnable body) {
        return new Check(name, () -> {
            if (!inversion.obeys().contains(kind)) {
                throw Check.notApplicable("it does not claim to");
            }
            body.run();
        });
    }

    private Solution solveWith(Constraints constraints) {
        InversionTrial trial = ordinary.get();
        return trial.solve(trial.request().withConstraints(constraints));
    }

    private Solution solveFrom(Earth start) {
        Constraints constraints = Constraints.none().withStart(start);
        return solveWith(
                inversion.obeys().contains(Constraints.Kind.LAYER_COUNT)
                        ? constraints.withLayerCount(start.layerCount())
                        : constraints);
    }

    /**
     * A good method reaches one minimum from any rough start. But two starts that both fit, and differ only where the
     * readings see nothing, leave it no reason to agree. Starts are compared in pairs of one layer count, since to take
     * only that from a start is not to obey it.
     */
    private void obeysStart() {
        InversionTrial trial = ordinary.get();
        Solution fromRough = solveFrom(InversionTrial.roughStart(trial.truth()));
        trial.requireFit(fromRough);
        Check.require(
                !fromRough.earth().equals(solveFrom(trial.truth()).earth())
                        || !solveFrom(overUnseenBasement(30))
                                .earth()
                                .equals(solveFrom(overUnseenBasement(120)).earth()),
                "it returns the same model from different start models, even from two that both fit the readings");
    }

    private static Earth overUnseenBasement(double resistivity) {
        return Earth.of(new double[] {100, 60, resistivity}, new double[] {10, 3000});
    }

    private void obeysLayerCount() {
        boolean needsStart = ordinary.get().request().constraints().start().isPresent();
        for (Earth start : List.of(ordinary.get().truth(), overUnseenBasement(60))) {
            int asked = start.layerCount();
            Solution solution = needsStart
                    ? solveFrom(InversionTrial.roughStart(start))
                    : solveWith(Constraints.none().withLayerCount(asked));
            for (Earth earth : everyModel(solution)) {
                Check.require(
                        earth.layerCount() == asked,
                        "it returns " + earth.layerCount() + " layers when asked for " + asked);
            }
        }
    }

    /** Returns what gives the layers their numbers, as far as the method takes it. */
    private Constraints twoLayers() {
        Set<Constraints.Kind> obeyed = inversion.obeys();
        InversionTrial trial = ordinary.get();
        Constraints needed = trial.request().constraints();
        if (obeyed.contains(Constraints.Kind.LAYER_COUNT)) {
            return needed.withLayerCount(2);
        }
        return obeyed.contains(Constraints.Kind.START)
                ? needed.withStart(InversionTrial.roughStart(trial.truth()))
                : needed;
    }

    private void obeysFixed() {
        requireObeyed(twoLayers().withFixed(BOTTOM, 63).withFixed(THICKNESS, 8));
        requireObeyed(twoLayers().withFixed(TOP, 95).withFixed(THICKNESS, 13));
    }

    /** The truth lies first below the bounds and then above them. */
    private void obeysBounds() {
        requireObeyed(twoLayers().withBounds(BOTTOM, new Interval(65, 90)).withBounds(THICKNESS, new Interval(12, 20)));
        requireObeyed(twoLayers().withBounds(TOP, new Interval(70, 93)).withBounds(THICKNESS, new Interval(4, 8)));
    }

    private void requireObeyed(Constraints constraints) {
        for (Earth earth : everyModel(solveWith(constraints))) {
            constraints
                    .fixed()
                    .forEach((parameter, value) -> requireWithin(earth, parameter, new Interval(value, value)));
            constraints.bounds().forEach((parameter, range) -> requireWithin(earth, parameter, range));
        }
    }

    private static List<Earth> everyModel(Solution solution) {
        List<Earth> models = new ArrayList<>(List.of(solution.earth()));
        solution.posterior().ifPresent(posterior -> models.addAll(posterior.samples()));
        solution.equivalence().ifPresent(equivalence -> models.addAll(equivalence.models()));
        return models;
    }

    private static void requireWithin(Earth earth, Parameter parameter, Interval range) {
        Check.require(earth.parameters().contains(parameter), "its model has no " + parameter);
        double value = earth.value(parameter);
        Check.require(
                Math.abs(value / range.clamp(value) - 1) <= 1e-9,
                parameter + " is " + Numbers.text(value) + ", but may go no further than "
                        + Numbers.text(range.clamp(value)));
    }
}
