package org.sondage.api.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.sondage.api.Finding;
import org.sondage.api.Progress;
import org.sondage.api.Selection;
import org.sondage.api.earth.Earth;
import org.sondage.api.io.DataCheck;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Spacing;

/**
 * Runs the installed providers, and is the one judge of their results. Any thread may call it. Bad input is an
 * {@link org.sondage.api.InputException}, and a provider that breaks is a {@link ProviderException}; but an inversion
 * that goes wrong for either reason gives a failed {@link Result}, so that the others still arrive.
 */
@ProviderType
public interface Engine {
    /** Returns the installed providers. */
    Catalog catalog();

    /** Returns the recipe that a user gets with no options, the site's defaults included. */
    Recipe defaultRecipe();

    /** Reads a file with the reader that knows it best. */
    Dataset read(DataSource source, ReadOptions options);

    /** Reads a model, or a log of resistivity with depth, with the model reader that knows the file best. */
    Earth readModel(DataSource source, @Nullable Duration timeout);

    /** Lays out one reading with an installed array. */
    Geometry layOut(Selection array, Spacing spacing);

    /** Returns what the installed checks find wrong with a sounding, after its own warnings. */
    List<DataCheck.Finding> check(Sounding sounding);

    /** Returns the same with codes and remedies. A check that overruns the time limit, if there is one, is a finding. */
    List<Finding> examine(Sounding sounding, @Nullable Duration timeout);

    /** Computes a response with the given forward model or, for null, with an accurate one that supports the case. */
    Prediction forward(Earth earth, List<Geometry> survey, @Nullable Selection forwardModel);

    /** Refuses a recipe that names an unknown provider or setting, or a value that is not allowed. */
    void validate(Recipe recipe);

    /** Returns why the recipe's method does not apply to the sounding, or nothing if it does. */
    Optional<String> limitation(Sounding sounding, Recipe recipe);

    /** Returns the same with a code and remedies. */
    Optional<Finding> refusal(Sounding sounding, Recipe recipe);

    /** Returns the recipe with the settings that make its method that of its paper; those that it has already win. */
    Recipe asPublished(Recipe recipe);

    /** Inverts a sounding on up to so many threads. A run that is cancelled gives a failed result. */
    Result invert(Sounding sounding, Recipe recipe, int threads, Progress progress);

    /**
     * Runs jobs on so many threads. Each result goes to the listener with its job's index as soon as it is there, on
     * the calling thread, and is not kept. After a cancel, jobs that have not begun give none.
     */
    void invertAll(List<Job> jobs, int threads, Progress progress, ObjIntConsumer<Result> listener);

    /**
     * Inverts the soundings of a line together; the recipe's method is the id of a line inversion.
     *
     * @param distances how far along the line each sounding lies, in metres, never falling
     */
    List<Result> invertLine(List<Sounding> line, double[] distances, Recipe recipe, int threads, Progress progress);

    /** Judges a model made by hand, with the recipe's error and segments. It is quick enough to follow a drag. */
    Result judge(Sounding sounding, Earth earth, Recipe recipe);

    /** Returns a result with the findings that are made of its readings and its fit now, and with its method's own. */
    Result review(Result result);
}
