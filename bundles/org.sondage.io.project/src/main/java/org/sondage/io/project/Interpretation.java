package org.sondage.io.project;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.Selection;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.survey.Sounding;

/** One sounding of a project, with all that has been made of it. Immutable. */
public final class Interpretation {
    /** The name of the result that the working model last came from. */
    public static final String FIT = "fit";

    private final int id;

    // Set only on a fresh copy, before it is handed out.
    private Sounding sounding;
    private @Nullable Earth model;
    private @Nullable Earth reference;
    private Map<String, Result> results = Map.of();

    Interpretation(int id, Sounding sounding) {
        this.id = id;
        this.sounding = sounding;
    }

    /** Returns the number that tells it from the others of an open project through every edit. It is not saved. */
    public int id() {
        return id;
    }

    /** Returns the readings, with their masks. */
    public Sounding sounding() {
        return sounding;
    }

    /** Returns a copy with other readings. Results keep the readings that they were made from. */
    public Interpretation withSounding(Sounding changed) {
        Interpretation copy = copy();
        copy.sounding = changed;
        return copy;
    }

    /** Returns the working model, which the user edits. */
    public Optional<Earth> model() {
        return Optional.ofNullable(model);
    }

    /** Returns a copy with another working model. */
    public Interpretation withModel(Earth earth) {
        Interpretation copy = copy();
        copy.model = earth;
        return copy;
    }

    /** Returns the borehole log or the true model that is drawn for comparison. */
    public Optional<Earth> reference() {
        return Optional.ofNullable(reference);
    }

    /** Returns a copy with another borehole log or true model, or none for null. */
    public Interpretation withReference(@Nullable Earth earth) {
        Interpretation copy = copy();
        copy.reference = earth;
        return copy;
    }

    /** Returns the results by name: {@link #FIT}, each {@link Trial#resultName()}, and any that a view keeps. */
    public Map<String, Result> results() {
        return results;
    }

    /** Returns the result of this name. */
    public Optional<Result> result(String name) {
        return Optional.ofNullable(results.get(name));
    }

    /** Returns a copy with this result under a name, or none for null. */
    public Interpretation withResult(String name, @Nullable Result result) {
        Map<String, Result> changed = new LinkedHashMap<>(results);
        changed.compute(name, (key, old) -> result);
        Interpretation copy = copy();
        copy.results = Collections.unmodifiableMap(changed);
        return copy;
    }

    /** Returns a copy whose working model is that of a result, which must have one. */
    public Interpretation adopting(Result result) {
        return withModel(result.earth()).withResult(FIT, result);
    }

    /** Returns whether a result was made from the readings as they are now, masks included. */
    public boolean isCurrent(Result result) {
        return result.sounding().readings().equals(sounding.readings());
    }

    /** Returns the result that the working model came from, unless the model or the readings have changed since. */
    public Optional<Result> standingFit() {
        return result(FIT)
                .filter(fit -> fit.isOk() && isCurrent(fit) && model != null && model.hasGroundOf(fit.earth()));
    }

    /**
     * Returns the working model as a result, to be drawn or reported: the fit that it came from if that still stands,
     * or else the model as the engine judges it now. Nothing is fitted.
     *
     * @param recipe the project's, which gives the assumed error and the treatment of segments
     */
    public Result workingResult(Engine engine, Recipe recipe) {
        Earth working = model;
        if (working == null) {
            return result(FIT)
                    .filter(fit -> !fit.isOk() && isCurrent(fit))
                    .map(fit -> fit.withSounding(sounding))
                    .orElseGet(() -> Result.refusedFor(
                            new Job(sounding, recipe), Finding.error("no-model", "it has no model yet")));
        }
        Result source = result(FIT)
                .filter(fit -> fit.isOk() && working.hasGroundOf(fit.earth()))
                .orElse(null);
        if (source != null && isCurrent(source)) {
            return engine.review(source.withSounding(sounding));
        }
        Result judged = engine.judge(sounding, working, byHand(recipe));
        if (source != null && judged.isOk()) {
            // A method made it, but its ranges and remarks hold only for the readings that it saw.
            Job job =
                    new Job(sounding, judged.recipe().withMethod(source.recipe().method()));
            judged = Result.of(job, judged.solution().withVariant("fitted to earlier readings"), judged.fit())
                    .withOrigin(source.origin());
        }
        return engine.review(judged);
    }

    /** Returns the recipe by which a model that no method gave is judged. */
    public static Recipe byHand(Recipe recipe) {
        return recipe.withMethod(Selection.of("by hand"))
                .withConstraints(Constraints.none())
                .withForwardModel(null);
    }

    private Interpretation copy() {
        Interpretation copy = new Interpretation(id, sounding);
        copy.model = model;
        copy.reference = reference;
        copy.results = results;
        return copy;
    }
}
