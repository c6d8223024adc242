package org.sondage.io.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.survey.Sounding;

/** All the work on a survey. Immutable, so that an earlier project is all that undo needs. */
public final class Project {
    // Set only on a fresh copy, before it is handed out.
    private Recipe recipe;
    private List<Interpretation> interpretations = List.of();
    private List<Trial> trials = List.of();
    private @Nullable Earth sketch;
    private Map<String, Settings> viewSettings = Map.of();
    private int nextId;

    private Project(Recipe recipe) {
        this.recipe = recipe;
    }

    /** Returns a project with no soundings. */
    public static Project empty(Recipe recipe) {
        return new Project(recipe);
    }

    /** Returns how working models are fitted and judged. */
    public Recipe recipe() {
        return recipe;
    }

    /** Returns a copy with another recipe. */
    public Project withRecipe(Recipe changed) {
        Project copy = copy();
        copy.recipe = changed;
        return copy;
    }

    /** Returns the soundings with their models and results, in the order in which they were added. */
    public List<Interpretation> interpretations() {
        return interpretations;
    }

    /** Returns the interpretation with this id. */
    public Optional<Interpretation> find(int id) {
        return interpretations.stream().filter(each -> each.id() == id).findFirst();
    }

    /** Returns a copy with more soundings at its end. */
    public Project adding(List<Sounding> soundings) {
        Project copy = copy();
        List<Interpretation> longer = new ArrayList<>(interpretations);
        soundings.forEach(sounding -> longer.add(new Interpretation(copy.nextId++, sounding)));
        copy.interpretations = List.copyOf(longer);
        return copy;
    }

    /** Returns a copy without the interpretation of this id. */
    public Project removing(int id) {
        Project copy = copy();
        copy.interpretations =
                interpretations.stream().filter(each -> each.id() != id).toList();
        return copy;
    }

    /** Returns a copy with one interpretation changed, or this project if none has the id or nothing changes. */
    public Project changing(int id, UnaryOperator<Interpretation> change) {
        return changingAll(each -> each.id() == id ? change.apply(each) : each);
    }

    /** Returns a copy with every interpretation changed, or this project if nothing changes. */
    public Project changingAll(UnaryOperator<Interpretation> change) {
        Project copy = copy();
        copy.interpretations = interpretations.stream().map(change).toList();
        return copy.interpretations.equals(interpretations) ? this : copy;
    }

    /**
     * Returns a copy with these fits, given by the id of their interpretation. One that has a model becomes the working
     * model. One that has none is kept as the reason, unless there is a working model already.
     */
    public Project withFits(Map<Integer, Result> fits) {
        return changingAll(each -> {
            Result fit = fits.get(each.id());
            if (fit == null || (!fit.isOk() && each.model().isPresent())) {
                return each;
            }
            return fit.isOk() ? each.adopting(fit) : each.withResult(Interpretation.FIT, fit);
        });
    }

    /** Returns the runs that are compared. */
    public List<Trial> trials() {
        return trials;
    }

    /** Returns a copy that compares these runs, and drops the results of any that has gone or has another recipe. */
    public Project withTrials(List<Trial> changed) {
        Map<Integer, Recipe> recipes = new HashMap<>();
        changed.forEach(trial -> recipes.put(trial.number(), trial.recipe()));
        if (recipes.size() < changed.size()) {
            throw new InputException("two trials have the same number");
        }
        Project copy = copy();
        copy.trials = List.copyOf(changed);
        for (Trial trial : trials) {
            if (!trial.recipe().equals(recipes.get(trial.number()))) {
                copy = copy.changingAll(each -> each.withResult(trial.resultName(), null));
            }
        }
        return copy;
    }

    /** Returns the model that belongs to no sounding, for teaching and survey design. */
    public Optional<Earth> sketch() {
        return Optional.ofNullable(sketch);
    }

    /** Returns a copy with another sketch. */
    public Project withSketch(Earth earth) {
        Project copy = copy();
        copy.sketch = earth;
        return copy;
    }

    /** Returns what views keep in the project, by a name that begins with the view's id. It outlives their bundles. */
    public Map<String, Settings> viewSettings() {
        return viewSettings;
    }

    /** Returns what a view keeps under this name. */
    public Settings viewSettings(String name) {
        return viewSettings.getOrDefault(name, Settings.none());
    }

    /** Returns a copy in which a view keeps these values under a name. */
    public Project withViewSettings(String name, Settings values) {
        Map<String, Settings> changed = new TreeMap<>(viewSettings);
        changed.put(name, values);
        Project copy = copy();
        copy.viewSettings = Collections.unmodifiableMap(changed);
        return copy;
    }

    private Project copy() {
        Project copy = new Project(recipe);
        copy.interpretations = interpretations;
        copy.trials = trials;
        copy.sketch = sketch;
        copy.viewSettings = viewSettings;
        copy.nextId = nextId;
        return copy;
    }
}
