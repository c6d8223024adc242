package org.sondage.io.internal.table;

import java.util.BitSet;
import java.util.Locale;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Remedy;
import org.sondage.io.internal.words.Role;

/**
 * Decides whether 1,234 and 1.234 are near one or near a thousand. The evidence, best first: the user's word, the other
 * cells of the column, the smoothness of the column, the other columns, and the separator.
 */
final class DecimalMarks {
    /** One cell wrong by a thousand adds at least ln 1000 = 6.9 to the roughness. */
    private static final double CLEARLY_SMOOTHER = 4;

    private DecimalMarks() {}

    static void settle(Grid grid, char givenMark, Notes notes) {
        for (char mark : new char[] {'.', ','}) {
            boolean proven = proves(grid, mark);
            boolean otherProven = proves(grid, mark == '.' ? ',' : '.');
            for (GridColumn column : grid.columns()) {
                otherProven |= !proven && gain(grid, column, mark) > CLEARLY_SMOOTHER;
            }
            for (GridColumn column : grid.columns()) {
                if (!column.ambiguousRows(mark).isEmpty()
                        && (givenMark != 0
                                ? mark != givenMark
                                : groupsThousands(grid, column, mark, proven, otherProven, notes))) {
                    column.groupThousands(mark);
                }
            }
        }
    }

    private static boolean groupsThousands(
            Grid grid, GridColumn column, char mark, boolean proven, boolean otherProven, Notes notes) {
        if (column.provesDecimal(mark) || column.role() == Role.LATITUDE || column.role() == Role.LONGITUDE) {
            return false;
        }
        char other = mark == '.' ? ',' : '.';
        BitSet rows = column.ambiguousRows(mark);

        if (proven && !otherProven) {
            return false;
        }
        double gain = gain(grid, column, mark);
        boolean contradicted = column.provesDecimal(other) || (otherProven && !proven);
        // Against the other cells, only a lone spike of a thousand shows that the typist changed marks.
        boolean thousands = contradicted ? gain > -3 * CLEARLY_SMOOTHER : gain > CLEARLY_SMOOTHER;
        boolean settled = contradicted || gain < -CLEARLY_SMOOTHER;
        if (!thousands && !contradicted && (mark == '.' || settled)) {
            return false;
        }
        int row = rows.nextSetBit(0);
        String example = String.format(Locale.ROOT, "%.3f", column.written(row)).replace('.', mark);
        if (!thousands && !settled && !proven && grid.origin().separator() != ';') {
            throw InputException.of(Finding.error(
                            "unclear-decimal-mark",
                            grid.place(row) + ": the comma in " + example + " may be a decimal mark or group thousands")
                    .withValue("line", grid.line(row))
                    .withRemedy(decimal("to say which mark is decimal", "comma"))
                    .withRemedy(decimal("to say which mark is decimal", "point")));
        }
        notes.add(
                "decimal-mark-assumed",
                example + " under " + Notes.quote(column.title()) + " is read as "
                        + (thousands ? example.replace(String.valueOf(mark), "") : example.replace(',', '.')),
                decimal("if that is wrong", thousands == (mark == '.') ? "point" : "comma"));
        return thousands;
    }

    private static Remedy decimal(String purpose, String mark) {
        return Remedy.of(purpose, Options.DECIMAL.key()).withValue(mark);
    }

    private static boolean proves(Grid grid, char mark) {
        for (GridColumn column : grid.columns()) {
            if (column.provesDecimal(mark)) {
                return true;
            }
        }
        return false;
    }

    /** Returns how much smoother a column is if the mark groups thousands. Units in the cells make jumps of their own. */
    private static double gain(Grid grid, GridColumn column, char mark) {
        BitSet rows = column.ambiguousRows(mark);
        return rows.isEmpty() || column.hasUnitsInCells()
                ? 0
                : roughness(grid, column, rows, 1) - roughness(grid, column, rows, 1000);
    }

    /** Returns the sum of |ln ratio| of neighbouring values, with the doubtful ones multiplied by a factor. */
    private static double roughness(Grid grid, GridColumn column, BitSet doubtful, double factor) {
        double sum = 0;
        double previous = Double.NaN;
        for (int row = 0; row < grid.size(); row++) {
            double value = Math.abs(column.written(row)) * (doubtful.get(row) ? factor : 1);
            if (value > 0) {
                sum += previous > 0 ? Math.abs(Math.log(value / previous)) : 0;
                previous = value;
            }
        }
        return sum;
    }
}
