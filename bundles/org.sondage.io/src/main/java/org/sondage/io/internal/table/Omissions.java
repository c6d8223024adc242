package org.sondage.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.io.internal.words.Role.Group;

/** Sees that no number of a sheet is dropped or moved to another column without a word. */
final class Omissions {
    private final Origin origin;
    private final Notes notes;
    private final List<Integer> strayLines = new ArrayList<>();
    private final List<Integer> shortLines = new ArrayList<>();
    private int fullWidth;

    Omissions(Origin origin, Notes notes) {
        this.origin = origin;
        this.notes = notes;
    }

    /** Looks over the rows before the first reading of a table, which should be titles and headings. */
    void beginTable(List<Row> above, Header header, Row first) {
        fullWidth = 0;
        List<Integer> bareNumbers = new ArrayList<>();
        for (Row row : above) {
            if (header.line() == 0) {
                boolean shapedLikeReading = row.words() == 0 ? row.numbers() > 1 : row.width() == first.width();
                if (row.numbers() > 0 && shapedLikeReading) {
                    strayLines.add(row.line());
                }
            } else if (row.line() < header.line()) {
                if (row.words() == 0 && row.numbers() > 1) {
                    bareNumbers.add(row.line());
                }
            } else if (row.line() > header.line() && HeaderRows.isDamagedReading(row, header.headings())) {
                strayLines.add(row.line());
            }
        }
        // One row of numbers over a header may name its stations; several are a table without a header.
        if (bareNumbers.size() > 1) {
            strayLines.addAll(bareNumbers);
        }
    }

    /** Takes rows within or after a table that are no readings. */
    void leaveOut(List<Row> rows, @Nullable Grid table) {
        int spacing = table == null ? -1 : table.header().spacingColumn();
        for (Row row : rows) {
            String text = spacing < 0 ? "" : row.text(spacing);
            if (row.numbers() > 0
                    && !text.isEmpty()
                    && row.numeral(spacing) == null
                    && Character.isDigit(text.charAt(0))) {
                notes.add(
                        "rows-left-out",
                        origin.lines(List.of(row.line())) + ": left out, as the spacing " + Notes.quote(text)
                                + " is not a number");
            } else if (holdsValues(row, table)) {
                strayLines.add(row.line());
            }
        }
    }

    /** Returns whether a row has more than its own number, or numbers that the separator did not split. */
    private static boolean holdsValues(Row row, @Nullable Grid table) {
        for (int column = 0; column < row.width(); column++) {
            boolean unused = table != null
                    && column < table.columns().size()
                    && table.columns().get(column).role().is(Group.UNUSED);
            if (row.numeral(column) != null && !unused) {
                return true;
            }
        }
        return row.numbers() == 0 && Character.isDigit(row.text(row.start()).charAt(0));
    }

    /** Where commas or blanks part the cells, refuses a reading with too many, and remembers one with too few. */
    void checkWidth(Header header, Row row) {
        if (!origin.cellsCanShift()) {
            return;
        }
        int named = header.headings().size();
        for (int column = named; column < row.width(); column++) {
            boolean besideTable = column > named && row.isEmpty(named);
            if (row.numeral(column) != null && !besideTable) {
                String commas = origin.separator() == ','
                        ? "; if commas are also decimal marks, separate the columns with semicolons"
                        : "";
                throw InputException.of(Finding.error(
                                "too-many-values",
                                origin.place(row.line()) + ": there are more values (" + row.width()
                                        + ") than columns (" + named + ")" + commas)
                        .withValue("line", row.line())
                        .withValue("values", row.width())
                        .withValue("columns", named)
                        .withRemedy(Options.nameColumns("to name every column")));
            }
        }
        if (origin.separator() == ' ' && row.numbers() > 1 && row.length() < fullWidth) {
            shortLines.add(row.line());
        }
        fullWidth = Math.max(fullWidth, row.words() == 0 ? row.length() : 0);
    }

    void report() {
        if (!strayLines.isEmpty()) {
            strayLines.sort(null);
            notes.add(
                    "rows-left-out",
                    origin.lines(strayLines)
                            + ": left out, with numbers that are not under a spacing or belong to another table");
        }
        if (!shortLines.isEmpty()) {
            notes.add(
                    "short-rows",
                    origin.lines(shortLines)
                            + ": fewer values than the lines before, read as the first columns; write - for a value that is missing");
        }
    }
}
