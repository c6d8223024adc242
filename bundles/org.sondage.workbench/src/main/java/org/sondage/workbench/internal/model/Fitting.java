package org.sondage.workbench.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Inversion;
import org.sondage.io.project.Interpretation;
import org.sondage.io.project.Project;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.widgets.Remedies;
import org.sondage.workbench.internal.widgets.Widgets;

/** Fits working models, off the event thread. */
public final class Fitting {
    private Fitting() {}

    /** Returns the threads for one job, which leave a core to the window if there are several. */
    public static int threads() {
        return Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
    }

    /** Returns a recipe that starts from a model, with what that has fixed or bounded. */
    public static Recipe startingFrom(Earth model, Recipe recipe) {
        return recipe.withConstraints(Constraints.none().withStart(model));
    }

    /** Fits the selected sounding, from its working model or afresh, as one step of undo. */
    public static void fitSelected(Session session, boolean fromWorkingModel) {
        session.selected().ifPresent(chosen -> {
            Engine engine = session.engine();
            Recipe shared = session.project().recipe();
            session.run(
                    "Fitting " + chosen.sounding().name(),
                    progress -> {
                        Recipe recipe = chosen.model()
                                .filter(model -> fromWorkingModel && isWorthPassing(model, shared, engine))
                                .map(model -> startingFrom(model, shared))
                                .orElse(shared);
                        return engine.invert(chosen.sounding(), recipe, threads(), progress);
                    },
                    result -> {
                        report(session, result);
                        if (result.isOk()) {
                            session.edit(
                                    "Fit", project -> project.changing(chosen.id(), each -> each.adopting(result)));
                        }
                    });
        });
    }

    // A method that takes no start model is given one only so that the user is warned of limits that it ignores.
    private static boolean isWorthPassing(Earth model, Recipe recipe, Engine engine) {
        return Constraints.none().withStart(model).kinds().size() > 1
                || engine.catalog()
                        .find(Inversion.class, recipe.method().id())
                        .filter(method -> MethodAbilities.ask(method).contains(Constraints.Kind.START))
                        .isPresent();
    }

    private static void report(Session session, Result result) {
        String name = result.sounding().name();
        if (result.isOk()) {
            session.inform(name + ": " + result.label() + " fits "
                    + Widgets.count(result.earth().layerCount(), "layer") + " to "
                    + Widgets.percent(result.fit().rmsPercent()));
        } else {
            session.warn(name + " is not fitted: " + Remedies.reason(result));
        }
    }

    /** Gives a first model to soundings that have none. This is no step of undo. */
    static void fitNewcomers(Session session, List<Interpretation> newcomers) {
        fitEach(
                session,
                newcomers,
                results -> session.record(project -> project.withFits(results.entrySet().stream()
                        .filter(fit -> project.find(fit.getKey())
                                .filter(each -> each.model().isEmpty() && each.isCurrent(fit.getValue()))
                                .isPresent())
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))));
    }

    /** Fits every sounding afresh, as one step of undo. */
    public static void fitAll(Session session) {
        Consumer<UnaryOperator<Project>> gesture = session.beginGesture("Fit all");
        fitEach(
                session,
                session.project().interpretations(),
                results -> gesture.accept(project -> project.withFits(results)));
    }

    private static void fitEach(Session session, List<Interpretation> chosen, Consumer<Map<Integer, Result>> arrived) {
        Recipe recipe = session.project().recipe();
        List<Job> jobs =
                chosen.stream().map(each -> new Job(each.sounding(), recipe)).toList();
        String title = jobs.size() == 1 ? jobs.get(0).sounding().name() : jobs.size() + " soundings";
        Batches.run(session, "Fitting " + title, jobs, threads(), results -> {
            Map<Integer, Result> byId = new HashMap<>();
            results.forEach((index, result) -> {
                byId.put(chosen.get(index).id(), result);
                if (!result.isOk() || jobs.size() == 1) {
                    report(session, result);
                }
            });
            arrived.accept(byId);
        });
    }
}
