package org.sondage.checks.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sondage.api.Numbers;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

/** Names readings in findings. */
final class Wording {
    private static final int MOST_NAMED = 4;

    private Wording() {}

    /** Returns a reading with its number, by which it is masked, and its place. */
    static String reading(Sounding sounding, int index) {
        Reading reading = sounding.readings().get(index);
        return "reading " + (index + 1) + " (" + reading.geometry()
                + (reading.line() > 0 ? ", line " + reading.line() : "") + ")";
    }

    /** Returns a ratio, given as its logarithm, as in {@code 2.3 times too high}. */
    static String times(double logFactor) {
        return Numbers.text(Math.exp(Math.abs(logFactor)), 2) + " times too " + (logFactor > 0 ? "high" : "low");
    }

    /** Describes the first few of some things, and counts the rest. */
    static <T> String some(List<T> things, Function<T, String> describe) {
        return things.stream().limit(MOST_NAMED).map(describe).collect(Collectors.joining("; "))
                + (things.size() > MOST_NAMED ? "; and " + (things.size() - MOST_NAMED) + " more" : "");
    }
}
