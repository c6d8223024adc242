package org.sondage.api.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Interval;
import org.sondage.api.Progress;
import org.sondage.api.Settings;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

/** Everything that an inversion is given. Masked readings are already left out. Immutable. */
public final class InversionRequest {
    private final Sounding sounding;
    private final List<Geometry> survey;
    private final Function<List<Geometry>, Simulation> forward;
    // Set only on a fresh copy, before it is handed out.
    private double assumedError = 0.03;
    private @Nullable ErrorModel errorModel;
    private List<Segment> segments = List.of();
    private Settings settings = Settings.none();
    private Constraints constraints = Constraints.none();
    private long seed = 1;
    private int threads = 1;
    private Progress progress = Progress.NONE;

    private InversionRequest(Sounding sounding, List<Geometry> survey, Function<List<Geometry>, Simulation> forward) {
        this.sounding = sounding;
        this.survey = survey;
        this.forward = forward;
    }

    /** Returns a request to fit the used readings of a sounding, with a function that prepares simulations. */
    public static InversionRequest of(Sounding sounding, Function<List<Geometry>, Simulation> forward) {
        List<Reading> readings = new ArrayList<>(sounding.readings());
        Sounding used = readings.removeIf(reading -> !reading.isUsed()) ? sounding.withReadings(readings) : sounding;
        return new InversionRequest(used, used.survey(), forward);
    }

    /** Returns the readings to fit: all positive, in the order of the input, which need not be that of spacing. */
    public Sounding sounding() {
        return sounding;
    }

    /** Returns the geometry of each reading. */
    public List<Geometry> survey() {
        return survey;
    }

    /** Returns the apparent resistivity of each reading, in ohm·m. */
    public double[] observed() {
        double[] values = new double[survey.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = sounding.readings().get(i).apparentResistivity();
        }
        return values;
    }

    /** Returns the standard error of each reading as a fraction of its value, stated or else assumed. */
    public double[] relativeErrors() {
        double[] errors = new double[survey.size()];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = sounding.readings().get(i).relativeError().orElse(assumedError);
        }
        return errors;
    }

    /** Returns a copy that assumes this relative error for readings that state none. */
    public InversionRequest withAssumedError(double fraction) {
        InversionRequest copy = copy();
        copy.assumedError = fraction;
        return copy;
    }

    /** Returns the errors as they really are, with the sizes that the engine has learned from the sounding. */
    public ErrorModel errorModel() {
        return errorModel != null ? errorModel : ErrorModel.of(sounding, assumedError);
    }

    /** Returns a copy with an error model of these readings. */
    public InversionRequest withErrorModel(ErrorModel errors) {
        InversionRequest copy = copy();
        copy.errorModel = errors;
        return copy;
    }

    /**
     * Returns what to give {@link Solution#withSegmentFactors} after a fit with an error model.
     *
     * @param residuals ln(predicted) less the model's {@link ErrorModel#logReadings()}
     */
    public List<Double> segmentFactors(ErrorModel errors, double[] residuals) {
        double[] shifts = errors.shifts(residuals);
        double[] measured = errors.logReadings();
        double[] levelled = observed();
        return segments.stream()
                .map(segment -> segment.readings().stream()
                        .mapToDouble(i -> shifts[i] - measured[i] + Math.log(levelled[i]))
                        .findFirst()
                        .orElse(0))
                .map(Math::exp)
                .toList();
    }

    /**
     * Returns the resistivities in ohm·m that need no evidence. Ground is seldom under 1 ohm·m, five times sea water, or
     * over 10,000; readings near or beyond an end move it.
     */
    public Interval plausibleResistivities() {
        DoubleSummaryStatistics readings = Arrays.stream(observed()).summaryStatistics();
        return new Interval(Math.min(1, readings.getMin() / 10), Math.max(1e4, 10 * readings.getMax()));
    }

    /** Prepares the forward model for the survey. Keep what it returns, one for each thread. */
    public Simulation simulation() {
        return forward.apply(survey);
    }

    /**
     * Returns the MN segments, if they are shifted against each other. The readings are already divided by each
     * factor, so most methods ignore this; one that refines the factors returns {@link Solution#segmentFactors()}.
     */
    public List<Segment> segments() {
        return segments;
    }

    /** Returns a copy with shifted segments, whose indices are those of {@link #sounding()}. */
    public InversionRequest withSegments(List<Segment> shifted) {
        InversionRequest copy = copy();
        copy.segments = List.copyOf(shifted);
        return copy;
    }

    /** Returns the values given for the method's settings, already validated. */
    public Settings settings() {
        return settings;
    }

    /** Returns a copy with other settings. */
    public InversionRequest withSettings(Settings values) {
        InversionRequest copy = copy();
        copy.settings = values;
        return copy;
    }

    /** Returns what the user knows of the earth. */
    public Constraints constraints() {
        return constraints;
    }

    /** Returns a copy with other constraints. */
    public InversionRequest withConstraints(Constraints known) {
        InversionRequest copy = copy();
        copy.constraints = known;
        return copy;
    }

    /** Returns the seed for anything random. */
    public long seed() {
        return seed;
    }

    /** Returns a copy with another seed. */
    public InversionRequest withSeed(long value) {
        InversionRequest copy = copy();
        copy.seed = value;
        return copy;
    }

    /** Returns how many threads the method may use. The solution must not depend on it. */
    public int threads() {
        return threads;
    }

    /** Returns a copy that allows so many threads. */
    public InversionRequest withThreads(int count) {
        InversionRequest copy = copy();
        copy.threads = Math.max(1, count);
        return copy;
    }

    /** Returns where to report progress and to look for cancellation. */
    public Progress progress() {
        return progress;
    }

    /** Returns a copy that reports elsewhere. */
    public InversionRequest withProgress(Progress listener) {
        InversionRequest copy = copy();
        copy.progress = listener;
        return copy;
    }

    private InversionRequest copy() {
        InversionRequest copy = new InversionRequest(sounding, survey, forward);
        copy.assumedError = assumedError;
        copy.errorModel = errorModel;
        copy.segments = segments;
        copy.settings = settings;
        copy.constraints = constraints;
        copy.seed = seed;
        copy.threads = threads;
        copy.progress = progress;
        return copy;
    }
}
