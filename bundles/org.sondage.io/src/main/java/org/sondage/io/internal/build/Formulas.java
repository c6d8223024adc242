package org.sondage.io.internal.build;

/** Keeps a spreadsheet that opens a CSV file from taking text for a formula, by an apostrophe in front. */
public final class Formulas {
    private Formulas() {}

    /** Returns the text as it is written to a CSV file. */
    public static String guard(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    /** Returns the text that {@link #guard} was given. */
    static String unguard(String text) {
        return text.startsWith("'") && needsGuard(text) ? text.substring(1) : text;
    }

    // Apostrophes that are already in front get one more, so that the guard can always be taken off again.
    private static boolean needsGuard(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) <= ' ')) {
            at++;
        }
        return at < text.length() && "=+-@＝＋－＠".indexOf(text.charAt(at)) >= 0;
    }
}
