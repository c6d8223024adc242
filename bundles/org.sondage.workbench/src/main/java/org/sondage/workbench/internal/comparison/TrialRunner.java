package org.sondage.workbench.internal.comparison;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.Progress;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.ProviderException;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.io.project.Interpretation;
import org.sondage.io.project.Project;
import org.sondage.io.project.Trial;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.session.Messages;

/**
 * Runs the trials whose result for the selected sounding is missing or out of date. Each has a core to itself, so that
 * their times can be compared.
 */
final class TrialRunner {
    /** How a trial stands for the selected sounding. */
    enum State {
        DONE,
        RUNNING,
        WAITING,
        CANCELLED,
        NOT_INSTALLED
    }

    /** A trial, and its result if there is one to show. */
    record Standing(Trial trial, State state, Optional<Result> result) {
        /** Returns what really ran or, until there is a result, what is to run. */
        String label() {
            return result.map(made -> made.label() + Trials.startOf(trial)).orElseGet(() -> Trials.labelOf(trial));
        }
    }

    /** All that a result depends on. */
    private record Order(int interpretation, Trial trial, List<Reading> readings, Recipe recipe, boolean asPublished) {
        static Order of(Trial trial, Interpretation of, Project project) {
            return new Order(
                    of.id(),
                    trial,
                    of.sounding().readings(),
                    Trials.recipeOf(trial, of, project),
                    Trials.isAsPublished(project));
        }

        // The engine adds the site's defaults to a method's settings. A change of the user's own drops the result.
        boolean isMetBy(Result result) {
            return result.recipe().withMethod(recipe.method()).equals(recipe)
                    && result.sounding().readings().equals(readings);
        }
    }

    private final Session session;
    private final int slots = Math.max(2, Runtime.getRuntime().availableProcessors() - 1);
    private final Map<Order, Session.Task> running = new HashMap<>();
    private final Set<Order> cancelled = new HashSet<>();

    TrialRunner(Session session) {
        this.session = session;
    }

    /** Stops runs that are no longer wanted, starts those that are, and returns how each trial stands. */
    List<Standing> advance() {
        Project project = session.project();
        running.forEach((order, task) -> {
            if (!task.isActive()) {
                cancelled.add(order);
            } else if (!isWanted(order, project)) {
                task.cancel();
            }
        });
        running.values().removeIf(task -> !task.isActive());
        cancelled.removeIf(order -> !isWanted(order, project));
        return session.selected().stream()
                .flatMap(chosen -> project.trials().stream().map(trial -> advance(trial, chosen)))
                .toList();
    }

    private Standing advance(Trial trial, Interpretation chosen) {
        Order order = Order.of(trial, chosen, session.project());
        Optional<Result> kept = chosen.result(trial.resultName());
        if (!isInstalled(trial)) {
            return new Standing(trial, State.NOT_INSTALLED, kept);
        }
        if (kept.filter(order::isMetBy).isPresent()) {
            return new Standing(trial, State.DONE, kept);
        }
        if (cancelled.contains(order)) {
            return new Standing(trial, State.CANCELLED, Optional.empty());
        }
        if (!running.containsKey(order) && running.size() < slots) {
            start(order, chosen.sounding());
        }
        return new Standing(trial, running.containsKey(order) ? State.RUNNING : State.WAITING, Optional.empty());
    }

    boolean isInstalled(Trial trial) {
        return session.engine()
                .catalog()
                .find(Inversion.class, Trials.methodOf(trial))
                .isPresent();
    }

    private static boolean isWanted(Order order, Project project) {
        return project.trials().contains(order.trial())
                && project.find(order.interpretation())
                        .filter(each -> Order.of(order.trial(), each, project).equals(order))
                        .isPresent();
    }

    private void start(Order order, Sounding sounding) {
        Engine engine = session.engine();
        running.put(
                order,
                session.run(
                        Trials.labelOf(order.trial()) + " on " + sounding.name(),
                        progress -> invert(engine, sounding, order, progress),
                        result -> {
                            running.remove(order);
                            keep(order, result);
                            advance();
                        }));
    }

    private static Result invert(Engine engine, Sounding sounding, Order order, Progress progress) {
        Recipe recipe;
        try {
            recipe = order.asPublished() ? engine.asPublished(order.recipe()) : order.recipe();
        } catch (InputException | ProviderException failure) {
            return Result.failedFor(new Job(sounding, order.recipe()), Messages.findingOf(failure));
        }
        return engine.invert(sounding, recipe, 1, progress);
    }

    private void keep(Order order, @Nullable Result result) {
        session.record(project -> isWanted(order, project)
                ? project.changing(
                        order.interpretation(),
                        each -> each.withResult(order.trial().resultName(), result))
                : project);
    }

    /** Runs every installed trial again for the selected sounding, as after its jar has been replaced. */
    void repeat() {
        cancelled.clear();
        Project project = session.project();
        session.selected()
                .ifPresent(chosen -> project.trials().stream()
                        .filter(this::isInstalled)
                        .forEach(trial -> keep(Order.of(trial, chosen, project), null)));
    }

    void close() {
        running.values().forEach(Session.Task::cancel);
    }
}
