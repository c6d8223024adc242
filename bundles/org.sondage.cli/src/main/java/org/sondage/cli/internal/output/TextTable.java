package org.sondage.cli.internal.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Columns for a terminal. A column that is empty in every row is left out. */
public final class TextTable {
    private final List<String> header;
    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** Starts a table; the alignment has {@code l} or {@code r} for each column. */
    public TextTable(String alignment, String... header) {
        this.alignment = alignment;
        this.header = List.of(header);
    }

    /** Replaces control characters, with which a name in a file could break a line or steer the terminal. */
    public static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i])) {
                characters[i] = ' ';
            }
        }
        return new String(characters);
    }

    public void add(String... cells) {
        rows.add(List.of(cells));
    }

    public void print(PrintWriter out) {
        int[] widths = new int[header.size()];
        for (List<String> row : rows) {
            for (int c = 0; c < widths.length; c++) {
                if (!row.get(c).isEmpty()) {
                    widths[c] = Math.max(
                            widths[c],
                            Math.max(row.get(c).length(), header.get(c).length()));
                }
            }
        }
        print(out, header, widths);
        rows.forEach(row -> print(out, row, widths));
    }

    private void print(PrintWriter out, List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int c = 0; c < widths.length; c++) {
            if (widths[c] > 0) {
                String padding = " ".repeat(widths[c] - row.get(c).length());
                line.append("  ").append(alignment.charAt(c) == 'r' ? padding + row.get(c) : row.get(c) + padding);
            }
        }
        out.println(printable(line.toString()).stripTrailing());
    }
}
