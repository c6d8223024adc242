package org.sondage.io.internal.words;

import org.jspecify.annotations.Nullable;

/**
 * What the heading of a column says.
 *
 * @param text the heading as written
 * @param label what it says besides the role and the unit, such as a station's name or the number of a repeat
 * @param logBase the base of the logarithms that the column holds, or 0 if it holds plain values
 */
public record Heading(String text, Role role, @Nullable Unit unit, String label, double logBase) {
    /** Reads a heading. */
    public static Heading of(String text) {
        return new HeadingParser(text).parse();
    }

    /** Returns a copy with another role, and without its unit if that does not suit the role. */
    public Heading as(Role other) {
        return new Heading(
                text,
                other,
                unit != null && (other == Role.UNKNOWN || other.takes(unit)) ? unit : null,
                other == Role.UNKNOWN && role != Role.UNKNOWN ? text : label,
                logBase);
    }

    public Heading withLabel(String other) {
        return new Heading(text, role, unit, other, logBase);
    }

    public Heading withUnit(@Nullable Unit other) {
        return new Heading(text, role, other, label, logBase);
    }

    /** Returns whether the column is the mean of others. */
    public boolean isMean() {
        for (Word word : Word.split(text)) {
            if (Vocabulary.role(word.spelling()) == Role.MEAN) {
                return true;
            }
        }
        return false;
    }
}
