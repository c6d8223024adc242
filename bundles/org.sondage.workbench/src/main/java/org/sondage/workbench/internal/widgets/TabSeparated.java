package org.sondage.workbench.internal.widgets;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes rows as the text that spreadsheets paste into cells. */
final class TabSeparated {
    /** A spreadsheet takes text that starts so for a formula, or for a quoted cell that may hold one. */
    private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@\"].*", Pattern.DOTALL);

    private static final Pattern BREAK = Pattern.compile("\\t|\\R");

    private TabSeparated() {}

    static <R> String of(List<SheetColumn<R>> columns, List<R> rows) {
        StringBuilder text = new StringBuilder(line(columns, column -> asText(column.title())));
        for (R row : rows) {
            text.append(line(
                    columns,
                    column -> column.type().equals(String.class) ? asText(column.inFull(row)) : column.inFull(row)));
        }
        return text.toString();
    }

    private static <R> String line(List<SheetColumn<R>> columns, Function<SheetColumn<R>, String> cell) {
        return columns.stream().map(cell).collect(Collectors.joining("\t", "", "\n"));
    }

    private static String asText(String text) {
        return (FORMULA.matcher(text).matches() ? "'" : "")
                + BREAK.matcher(text).replaceAll(" ");
    }
}
