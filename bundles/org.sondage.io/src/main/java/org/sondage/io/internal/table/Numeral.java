package org.sondage.io.internal.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sondage.io.internal.words.Unit;
import org.sondage.io.internal.words.Vocabulary;

/**
 * A number as a person typed it: with either decimal mark, grouped thousands, and perhaps a unit.
 *
 * @param mark the decimal mark, or 0 if there is none
 * @param ambiguous whether the mark may as well group thousands, as in 1,234; the value takes it as decimal
 */
public record Numeral(
        double value,
        char mark,
        boolean ambiguous,
        @Nullable Unit unit) {
    private static final String GROUPING = " \u00a0\u202f\u2009'’";
    private static final Set<String> NOTHING =
            Set.of("na", "n/a", "n.a.", "nan", "null", "none", "nil", "nd", "n/d", "n.d.", "s/d", "н/д");
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    /** Returns the number that a stripped text holds, if it holds one. */
    public static @Nullable Numeral parse(String text) {
        if (!text.isEmpty() && text.charAt(0) >= '０' && text.charAt(0) <= '９') {
            return parse(Normalizer.normalize(text, Normalizer.Form.NFKC));
        }
        int length = text.length();
        int start = text.startsWith("'") ? 1 : 0;
        boolean negative = start < length && "-−–".indexOf(text.charAt(start)) >= 0;
        if (negative || (start < length && text.charAt(start) == '+')) {
            start++;
        }
        int end = start;
        while (end < length && continuesDigits(text, start, end)) {
            end++;
        }
        int exponentEnd = exponentEnd(text, end);
        if (end == start || end - start > 400) {
            return null;
        }
        Unit unit = exponentEnd < length ? unitAfter(text.substring(exponentEnd)) : null;
        if (exponentEnd < length && unit == null) {
            return null;
        }
        String exponent = exponentEnd > end ? text.substring(end + 1, exponentEnd) : "";
        return ofDigits(text.substring(start, end), exponent, negative, unit);
    }

    /** Returns whether a stripped text is one of the ways to say that there is no value. */
    public static boolean isPlaceholder(String text) {
        if (text.length() > 2 && text.charAt(0) == '#') {
            String rest = text.substring(1);
            boolean spreadsheetError = rest.endsWith("!") || rest.endsWith("?") || rest.equals("NV");
            if ((spreadsheetError && rest.indexOf(' ') < 0) || NOTHING.contains(rest.toLowerCase(Locale.ROOT))) {
                return true;
            }
        }
        for (int i = 0; i < text.length(); i++) {
            if ("-–—−_=:*?.+,〃\"".indexOf(text.charAt(i)) < 0) {
                return text.length() <= 4 && NOTHING.contains(text.toLowerCase(Locale.ROOT));
            }
        }
        return true;
    }

    private static @Nullable Unit unitAfter(String suffix) {
        // A question mark or a star after a number is a doubt that the reader must not drop.
        char last = suffix.charAt(suffix.length() - 1);
        return suffix.length() < 12 && (Character.isLetter(last) || last == '%') && "-_/".indexOf(suffix.charAt(0)) < 0
                ? Vocabulary.unit(suffix)
                : null;
    }

    private static boolean continuesDigits(String text, int start, int at) {
        char letter = text.charAt(at);
        return isDigit(letter)
                || letter == '.'
                || letter == ','
                || (at > start
                        && at + 1 < text.length()
                        && isDigit(text.charAt(at + 1))
                        && GROUPING.indexOf(letter) >= 0);
    }

    private static int exponentEnd(String text, int from) {
        if (from + 1 >= text.length() || "eEdD".indexOf(text.charAt(from)) < 0) {
            return from;
        }
        int digits = "+-".indexOf(text.charAt(from + 1)) >= 0 ? from + 2 : from + 1;
        int end = digits;
        while (end < text.length() && isDigit(text.charAt(end))) {
            end++;
        }
        return end > digits ? end : from;
    }

    private static @Nullable Numeral ofDigits(String digits, String exponent, boolean negative, @Nullable Unit unit) {
        int markAt = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (markAt >= 0 && digits.indexOf(digits.charAt(markAt)) < markAt) {
            markAt = -1;
        }
        int wholeEnd = markAt < 0 ? digits.length() : markAt;
        long mantissa = 0;
        int count = 0;
        boolean grouped = false;
        for (int i = 0; i < digits.length(); i++) {
            char letter = digits.charAt(i);
            if (isDigit(letter)) {
                mantissa = 10 * mantissa + (letter - '0');
                count++;
            } else if (i != markAt) {
                if (i > wholeEnd || !groupsThousands(digits, i, wholeEnd, grouped)) {
                    return null;
                }
                grouped = true;
            }
        }
        int decimals = markAt < 0 ? 0 : digits.length() - markAt - 1;
        char mark = markAt < 0 ? 0 : digits.charAt(markAt);
        if (count == 0 || (mark == ',' && decimals == 0)) {
            return null;
        }
        // Up to 15 digits both operands are exact, so the quotient is correctly rounded.
        double value = count <= 15 && exponent.isEmpty()
                ? (double) mantissa / POWERS_OF_TEN[decimals]
                : parseLong(digits, markAt, exponent);
        boolean ambiguous = decimals == 3
                && !grouped
                && markAt >= 1
                && markAt <= 3
                && digits.charAt(0) != '0'
                && exponent.isEmpty();
        return Double.isFinite(value) ? new Numeral(negative ? -value : value, mark, ambiguous, unit) : null;
    }

    private static boolean groupsThousands(String digits, int at, int wholeEnd, boolean afterAnother) {
        return (afterAnother || (at >= 1 && at <= 3 && digits.charAt(0) != '0'))
                && (wholeEnd - at) % 4 == 0
                && (at + 4 == wholeEnd || digits.charAt(at + 4) == digits.charAt(at));
    }

    private static double parseLong(String digits, int markAt, String exponent) {
        StringBuilder plain = new StringBuilder(digits.length() + 6);
        for (int i = 0; i < digits.length(); i++) {
            if (i == markAt || isDigit(digits.charAt(i))) {
                plain.append(i == markAt ? '.' : digits.charAt(i));
            }
        }
        return Double.parseDouble(
                (exponent.isEmpty() ? plain : plain.append('e').append(exponent)).toString());
    }

    private static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }
}
