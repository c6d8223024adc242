package org.sondage.io.internal.table;

import java.util.List;

/**
 * Where rows come from.
 *
 * @param sheet the name of the sheet, or an empty string for a text file
 * @param separator what parts the cells of a text file, or 0
 */
public record Origin(String file, String sheet, char separator) {
    private static final int MOST_RANGES = 6;

    /** Returns the place of a row for an error, such as {@code line 7 of ves3.csv}. */
    public String place(int line) {
        return line > 0 ? noun() + " " + line + " of " + this : toString();
    }

    /** Returns rows for a warning, such as {@code lines 7, 31–36}. */
    public String lines(List<Integer> lines) {
        StringBuilder text = new StringBuilder(noun()).append(lines.size() > 1 ? "s " : " ");
        int at = 0;
        for (int ranges = 0; at < lines.size() && ranges < MOST_RANGES; ranges++) {
            int first = lines.get(at++);
            int last = first;
            while (at < lines.size() && lines.get(at) - last <= 1) {
                last = lines.get(at++);
            }
            text.append(ranges > 0 ? ", " : "").append(first).append(last > first ? "–" + last : "");
        }
        if (at < lines.size()) {
            text.append(" and ").append(lines.size() - at).append(" more");
        }
        return sheet.isEmpty() ? text.toString() : text + " of sheet '" + sheet + "'";
    }

    /** Returns whether a cell too many or too few moves the cells after it into the wrong columns. */
    boolean cellsCanShift() {
        return separator == ',' || separator == ' ';
    }

    private String noun() {
        return sheet.isEmpty() ? "line" : "row";
    }

    @Override
    public String toString() {
        return sheet.isEmpty() ? file : "sheet '" + sheet + "' of " + file;
    }
}
