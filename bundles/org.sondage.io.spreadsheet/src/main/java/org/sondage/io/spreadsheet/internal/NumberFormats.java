package org.sondage.io.spreadsheet.internal;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Numbers;
import org.sondage.api.io.Table;

/** What the format of a cell says about its number. */
final class NumberFormats {
    private NumberFormats() {}

    /** Returns a number as its user sees it: a percentage as one, and a date, such as 1.5 taken for 1 May, as none. */
    static Table.Cell cell(double value, int formatId, @Nullable String format) {
        String codes = format == null ? "" : codes(format);
        boolean date = (formatId >= 14 && formatId <= 22) || (formatId >= 45 && formatId <= 47);
        if (date || codes.contains("d") || codes.contains("y") || codes.contains("h") || codes.contains("mmm")) {
            return Table.cell("a date (" + Numbers.text(value) + ")");
        }
        if ((formatId == 9 || formatId == 10 || codes.contains("%")) && Double.isFinite(value)) {
            // The exponent keeps 1.234 from being taken for a thousand.
            return Table.cell(BigDecimal.valueOf(value).toPlainString() + "e2%");
        }
        return Table.cell(value);
    }

    /** Returns a format in lower case without its quoted text, escaped characters and bracketed conditions. */
    private static String codes(String format) {
        if (format.equalsIgnoreCase("General") || format.equalsIgnoreCase("Standard")) {
            return "";
        }
        StringBuilder codes = new StringBuilder();
        int at = 0;
        while (at < format.length()) {
            char letter = format.charAt(at);
            if (letter == '"' || letter == '[') {
                at = Math.max(at, format.indexOf(letter == '[' ? ']' : '"', at + 1));
            } else if (letter == '\\' || letter == '_' || letter == '*') {
                at++;
            } else {
                codes.append(Character.toLowerCase(letter));
            }
            at++;
        }
        return codes.toString();
    }
}
