package org.sondage.api.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Selection;
import org.sondage.api.Settings;

/** What the user says about a file that the file does not. Immutable. */
public final class ReadOptions {
    // Set only on a fresh copy, before it is handed out.
    private @Nullable String reader;
    private @Nullable Selection array;
    private Settings settings = Settings.none();
    private double midpoint = Double.NaN;
    private boolean surveyOnly;
    private @Nullable Duration timeout;

    private ReadOptions() {}

    /** Returns options that leave everything to the file. */
    public static ReadOptions none() {
        return new ReadOptions();
    }

    /** Returns the id of the reader, if the format is not to be recognised. */
    public Optional<String> reader() {
        return Optional.ofNullable(reader);
    }

    /** Returns a copy that names the reader. */
    public ReadOptions withReader(String id) {
        ReadOptions copy = copy();
        copy.reader = id;
        return copy;
    }

    /** Returns the array and its settings. */
    public Optional<Selection> array() {
        return Optional.ofNullable(array);
    }

    /** Returns a copy that names the array. */
    public ReadOptions withArray(Selection selection) {
        ReadOptions copy = copy();
        copy.array = selection;
        return copy;
    }

    /** Returns the values given for the reader's settings, such as {@code columns}. */
    public Settings settings() {
        return settings;
    }

    /** Returns a copy with values for the reader's settings. */
    public ReadOptions withSettings(Settings values) {
        ReadOptions copy = copy();
        copy.settings = values;
        return copy;
    }

    /** Returns the place along a multi-electrode line, in metres, at which to gather a sounding. */
    public OptionalDouble midpoint() {
        return Double.isNaN(midpoint) ? OptionalDouble.empty() : OptionalDouble.of(midpoint);
    }

    /** Returns a copy that keeps only the readings centred near this x, in metres. */
    public ReadOptions withMidpoint(double x) {
        ReadOptions copy = copy();
        copy.midpoint = x;
        return copy;
    }

    /** Returns whether only the layout is wanted, so that a table with no measured values is acceptable. */
    public boolean isSurveyOnly() {
        return surveyOnly;
    }

    /** Returns a copy that wants only the layout. */
    public ReadOptions surveyOnly() {
        ReadOptions copy = copy();
        copy.surveyOnly = true;
        return copy;
    }

    /** Returns the time limit on providers, which the engine stretches for a large file. */
    public Optional<Duration> timeout() {
        return Optional.ofNullable(timeout);
    }

    /** Returns a copy with a time limit, or none for null. */
    public ReadOptions withTimeout(@Nullable Duration limit) {
        ReadOptions copy = copy();
        copy.timeout = limit;
        return copy;
    }

    private ReadOptions copy() {
        ReadOptions copy = new ReadOptions();
        copy.reader = reader;
        copy.array = array;
        copy.settings = settings;
        copy.midpoint = midpoint;
        copy.surveyOnly = surveyOnly;
        copy.timeout = timeout;
        return copy;
    }
}
