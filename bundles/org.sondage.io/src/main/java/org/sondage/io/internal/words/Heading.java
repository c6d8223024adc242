package org.sondage.io.internal.words;

import java.util.ArrayList;
import java.util.List;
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

    public Heading withUnit(@Nullable Unit other) {
        return new Heading(text, role, other, label, logBase);
    }

    /** Returns whether brackets hold something that is neither a number nor a word of the vocabulary. */
    public boolean hasStrangeBrackets() {
        List<Word> bracketed = new ArrayList<>(Word.split(text));
        bracketed.removeIf(word -> !word.bracketed());
        String spelling = Word.join(bracketed);
        return spelling.length() > 1 && !bracketed.get(0).isNumber() && Vocabulary.role(spelling) == Role.UNKNOWN;
    }

    /** Returns whether it heads means, errors or shares, and nothing else. */
    public boolean isStatistic() {
        return Vocabulary.isSummary(text)
                || (role.isError() && label.isEmpty() && text.length() > 2)
                || (role == Role.UNKNOWN && unit != null && unit.dimension() == Unit.Dimension.RATIO);
    }

    /** Returns whether the column is a mean of others, or was calculated or corrected. */
    public boolean isDerived() {
        return Vocabulary.mentions(text, Role.DERIVED) || Vocabulary.mentions(text, Role.SUMMARY);
    }
}
