package org.sondage.api.engine;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.Selection;
import org.sondage.api.inversion.Constraints;

/** How to invert: with the sounding, all that is needed to repeat a result. Immutable. */
public final class Recipe {
    /** What to do where overlapping MN segments disagree. */
    public enum Segments {
        /** Solve for a factor per segment, if geometry and noise do not explain the disagreement. */
        FIT,
        /** Model each reading with its true MN and apply no shift. */
        KEEP
    }

    /** Stands for the segment of the longest MN, however many a sounding has. */
    public static final int LAST_SEGMENT = -1;

    private final Selection method;
    // Set only on a fresh copy, before it is handed out.
    private @Nullable Selection forwardModel;
    private Constraints constraints = Constraints.none();
    private double assumedError = 0.03;
    private Segments segments = Segments.FIT;
    private SortedMap<Integer, Double> segmentFactors = Collections.emptySortedMap();
    private boolean independentErrors;
    private long seed = 1;
    private @Nullable Duration timeout;

    private Recipe(Selection method) {
        this.method = method;
    }

    /** Returns the recipe of a method with an assumed error of 3 %, fitted segments and the seed 1. */
    public static Recipe of(Selection method) {
        return new Recipe(method);
    }

    /** Returns the inversion and its settings. */
    public Selection method() {
        return method;
    }

    /** Returns a copy with another inversion. */
    public Recipe withMethod(Selection inversion) {
        Recipe copy = new Recipe(inversion);
        copy.forwardModel = forwardModel;
        copy.constraints = constraints;
        copy.assumedError = assumedError;
        copy.segments = segments;
        copy.segmentFactors = segmentFactors;
        copy.independentErrors = independentErrors;
        copy.seed = seed;
        copy.timeout = timeout;
        return copy;
    }

    /** Returns the forward model that the inversion asks, if it is not left to the engine. */
    public Optional<Selection> forwardModel() {
        return Optional.ofNullable(forwardModel);
    }

    /** Returns a copy that names the forward model, or leaves it to the engine for null. */
    public Recipe withForwardModel(@Nullable Selection model) {
        Recipe copy = withMethod(method);
        copy.forwardModel = model;
        return copy;
    }

    /** Returns what the user knows of the earth. */
    public Constraints constraints() {
        return constraints;
    }

    /** Returns a copy with other constraints. */
    public Recipe withConstraints(Constraints known) {
        Recipe copy = withMethod(method);
        copy.constraints = known;
        return copy;
    }

    /** Returns the relative standard error of readings that state none. */
    public double assumedError() {
        return assumedError;
    }

    /** Returns a copy that assumes another error, a positive fraction. */
    public Recipe withAssumedError(double fraction) {
        if (!(fraction > 0 && Double.isFinite(fraction))) {
            throw new InputException("the error (" + Numbers.text(100 * fraction) + " %) must be positive");
        }
        Recipe copy = withMethod(method);
        copy.assumedError = fraction;
        return copy;
    }

    /** Returns what to do where overlapping MN segments disagree. */
    public Segments segments() {
        return segments;
    }

    /** Returns a copy that treats segments otherwise. */
    public Recipe withSegments(Segments treatment) {
        Recipe copy = withMethod(method);
        copy.segments = treatment;
        return copy;
    }

    /** Returns the factors that the user has set, by the index of their segment from the shortest MN on. */
    public SortedMap<Integer, Double> segmentFactors() {
        return segmentFactors;
    }

    /** Returns a copy in which a segment reads too high by this factor. The factor 1 makes it the reference. */
    public Recipe withSegmentFactor(int segment, double factor) {
        if (segment < LAST_SEGMENT || !(factor > 0 && Double.isFinite(factor))) {
            throw new InputException("segment " + (segment + 1) + " must be counted from 1, and its factor ("
                    + Numbers.text(factor) + ") must be positive");
        }
        SortedMap<Integer, Double> more = new TreeMap<>(segmentFactors);
        more.put(segment, factor);
        Recipe copy = withMethod(method);
        copy.segmentFactors = Collections.unmodifiableSortedMap(more);
        return copy;
    }

    /** Returns a copy with these {@link #segmentFactors()} and no others. */
    public Recipe withSegmentFactors(Map<Integer, Double> factors) {
        Recipe copy = withMethod(method);
        copy.segmentFactors = Collections.emptySortedMap();
        for (Map.Entry<Integer, Double> given : factors.entrySet()) {
            copy = copy.withSegmentFactor(given.getKey(), given.getValue());
        }
        return copy;
    }

    /** Returns whether the user knows that the errors are independent: no shifts, no drift, and no beds inside layers. */
    public boolean hasIndependentErrors() {
        return independentErrors;
    }

    /** Returns a copy that takes the errors to be independent, or else to be those of a field sounding. */
    public Recipe withIndependentErrors(boolean independent) {
        Recipe copy = withMethod(method);
        copy.independentErrors = independent;
        return copy;
    }

    /** Returns the seed for anything random. */
    public long seed() {
        return seed;
    }

    /** Returns a copy with another seed. */
    public Recipe withSeed(long value) {
        Recipe copy = withMethod(method);
        copy.seed = value;
        return copy;
    }

    /** Returns how long one inversion may take. */
    public Optional<Duration> timeout() {
        return Optional.ofNullable(timeout);
    }

    /** Returns a copy with a time limit, or none for null. */
    public Recipe withTimeout(@Nullable Duration limit) {
        Recipe copy = withMethod(method);
        copy.timeout = limit;
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Recipe recipe
                && method.equals(recipe.method)
                && Objects.equals(forwardModel, recipe.forwardModel)
                && constraints.equals(recipe.constraints)
                && assumedError == recipe.assumedError
                && segments == recipe.segments
                && segmentFactors.equals(recipe.segmentFactors)
                && independentErrors == recipe.independentErrors
                && seed == recipe.seed
                && Objects.equals(timeout, recipe.timeout);
    }

    @Override
    public int hashCode() {
        return Objects.hash(method, forwardModel, constraints, assumedError, seed);
    }

    /** Returns a label that tells runs of one method apart: its id, settings, layer count and forward model, as given. */
    @Override
    public String toString() {
        Selection shown = constraints.kinds().contains(Constraints.Kind.LAYER_COUNT)
                ? method.with(
                        "layers", Integer.toString(constraints.layerCount().orElseThrow()))
                : method;
        return shown + (forwardModel == null ? "" : " with " + forwardModel);
    }
}
