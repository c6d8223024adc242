package org.sondage.io.project;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Result;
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

    private Interpretation copy() {
        Interpretation copy = new Interpretation(id, sounding);
        copy.model = model;
        copy.reference = reference;
        copy.results = results;
        return copy;
    }
}
