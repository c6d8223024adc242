package org.sondage.workbench.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.sondage.api.Selection;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Inversion;
import org.sondage.io.project.Interpretation;
import org.sondage.io.project.Project;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.widgets.Widgets;

/** Fits working models, off the event thread. */
public final class Fitting {
    private Fitting() {}

    /** Returns the threads for one job, which leave a core to the window if there are several. */
    public static int threads() {
        return Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
    }

    /** Returns the result that the working model came from, unless the model or the readings have changed since. */
    public static Optional<Result> standingFit(Interpretation interpretation) {
        return interpretation
                .result(Interpretation.FIT)
                .filter(fit -> fit.isOk() && interpretation.isCurrent(fit))
                .filter(fit -> interpretation
                        .model()
                        .filter(model -> LayerEdits.sameGround(model, fit.earth()))
                        .isPresent());
    }

    /** Returns the recipe by which a model that no method gave is judged. */
    public static Recipe byHand(Recipe shared) {
        return shared.withMethod(Selection.of("by hand"))
                .withConstraints(Constraints.none())
                .withForwardModel(null);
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
            Recipe recipe = chosen.model()
                    .filter(model -> fromWorkingModel && isWorthPassing(model, shared, engine))
                    .map(model -> startingFrom(model, shared))
                    .orElse(shared);
            session.run(
                    "Fitting " + chosen.sounding().name(),
                    progress -> engine.invert(chosen.sounding(), recipe, threads(), progress),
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
                || obeys(engine.catalog(), recipe.method(), Constraints.Kind.START);
    }

    /** Returns whether a method is installed and obeys a sort of constraint. */
    public static boolean obeys(Catalog catalog, Selection method, Constraints.Kind kind) {
        return catalog.find(Inversion.class, method.id())
                .filter(entry -> entry.provider().obeys().contains(kind))
                .isPresent();
    }

    private static void report(Session session, Result result) {
        String name = result.sounding().name();
        if (result.isOk()) {
            session.inform(name + ": " + result.recipe() + " fits "
                    + Widgets.count(result.earth().layerCount(), "layer") + " to "
                    + Widgets.percent(result.fit().rmsPercent()));
        } else {
            session.warn(name + " is not fitted: " + result.message());
        }
    }

    /** Gives a first model to soundings that have none. This is no step of undo. */
    static void fitNewcomers(Session session, List<Interpretation> newcomers) {
        fitEach(
                session,
                newcomers,
                results -> session.record(project -> project.changingAll(each -> {
                    Result result = results.get(each.id());
                    if (result == null || each.model().isPresent() || !each.isCurrent(result)) {
                        return each;
                    }
                    return result.isOk() ? each.adopting(result) : each.withResult(Interpretation.FIT, result);
                })));
    }

    /** Fits every sounding afresh, as one step of undo. */
    public static void fitAll(Session session) {
        Consumer<UnaryOperator<Project>> gesture = session.beginGesture("Fit all");
        fitEach(session, session.project().interpretations(), results -> gesture.accept(adopting(results)));
    }

    /** Returns the change that adopts those results, given by the id of their interpretation, that have a model. */
    public static UnaryOperator<Project> adopting(Map<Integer, Result> results) {
        return project -> project.changingAll(each -> {
            Result result = results.get(each.id());
            return result != null && result.isOk() ? each.adopting(result) : each;
        });
    }

    private static void fitEach(Session session, List<Interpretation> chosen, Consumer<Map<Integer, Result>> arrived) {
        Recipe recipe = session.project().recipe();
        List<Job> jobs =
                chosen.stream().map(each -> new Job(each.sounding(), recipe)).toList();
        String title = jobs.size() == 1 ? jobs.get(0).sounding().name() : jobs.size() + " soundings";
        Batches.run(session, "Fitting " + title, jobs, results -> {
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
