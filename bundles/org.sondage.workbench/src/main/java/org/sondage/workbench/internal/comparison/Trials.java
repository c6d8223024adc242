package org.sondage.workbench.internal.comparison;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sondage.api.Selection;
import org.sondage.api.Setting;
import org.sondage.api.engine.Recipe;
import org.sondage.io.project.Interpretation;
import org.sondage.io.project.Project;
import org.sondage.io.project.Trial;
import org.sondage.workbench.internal.model.ErrorForm;
import org.sondage.workbench.internal.model.Fitting;

/** The changes that the user makes to the list of runs that are compared. */
final class Trials {
    /** The name under which the project keeps the settings of the whole comparison. */
    private static final String KEPT = "comparison";

    private static final Setting<Boolean> AS_PUBLISHED =
            Setting.flag("as-published", "run every method as its paper has it");

    private Trials() {}

    static boolean isAsPublished(Project project) {
        return project.viewSettings(KEPT).get(AS_PUBLISHED);
    }

    /** Returns the project with the switch set, and without the results of those runs that can be made anew. */
    static Project asPublished(Project project, boolean wanted, Predicate<Trial> installed) {
        Project changed =
                project.withViewSettings(KEPT, project.viewSettings(KEPT).with(AS_PUBLISHED, wanted));
        for (Trial trial : project.trials().stream().filter(installed).toList()) {
            changed = changed.changingAll(each -> each.withResult(trial.resultName(), null));
        }
        return changed;
    }

    /** Returns the project with one run of each of these methods that has none. */
    static Project ticking(Project project, List<String> methods) {
        Project changed = project;
        for (String method : methods) {
            if (!methodsOf(changed).contains(method)) {
                changed = adding(changed, Recipe.of(Selection.of(method)), false);
            }
        }
        return changed;
    }

    /** Returns the project with one more run, which has the lowest free number and so the first free colour. */
    static Project adding(Project project, Recipe recipe, boolean fromWorkingModel) {
        Set<Integer> taken = project.trials().stream().map(Trial::number).collect(Collectors.toSet());
        int number = IntStream.iterate(0, i -> i + 1)
                .filter(i -> !taken.contains(i))
                .findFirst()
                .orElseThrow();
        Trial trial = Trial.of(number, recipe).withFromWorkingModel(fromWorkingModel);
        return project.withTrials(
                Stream.concat(project.trials().stream(), Stream.of(trial)).toList());
    }

    static Project removing(Project project, Predicate<Trial> unwanted) {
        List<Trial> kept = project.trials().stream().filter(unwanted.negate()).toList();
        return kept.equals(project.trials()) ? project : project.withTrials(kept);
    }

    static Project changing(Project project, int number, UnaryOperator<Trial> change) {
        return project.withTrials(project.trials().stream()
                .map(trial -> trial.number() == number ? change.apply(trial) : trial)
                .toList());
    }

    static Set<String> methodsOf(Project project) {
        return project.trials().stream().map(Trials::methodOf).collect(Collectors.toCollection(TreeSet::new));
    }

    static String methodOf(Trial trial) {
        return trial.recipe().method().id();
    }

    /** Returns the recipe that a trial amounts to for one sounding. */
    static Recipe recipeOf(Trial trial, Interpretation interpretation, Project project) {
        Recipe recipe = ErrorForm.aligned(trial.recipe(), project);
        return interpretation
                .model()
                .filter(model -> trial.isFromWorkingModel())
                .map(model -> Fitting.startingFrom(model, recipe))
                .orElse(recipe);
    }

    /** Returns the words that tell a run from others of its method. */
    static String labelOf(Trial trial) {
        return trial.recipe() + startOf(trial);
    }

    static String startOf(Trial trial) {
        return trial.isFromWorkingModel() ? ", from the model" : "";
    }
}
