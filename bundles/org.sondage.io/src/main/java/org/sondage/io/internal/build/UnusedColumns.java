package org.sondage.io.internal.build;

import java.util.ArrayList;
import java.util.List;
import org.sondage.api.Finding;
import org.sondage.io.internal.table.Grid;
import org.sondage.io.internal.table.GridColumn;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Role.Group;
import org.sondage.io.internal.words.Word;

/** Names every column of a table that nothing took, unless it is a remark or follows from those that were taken. */
final class UnusedColumns {
    private UnusedColumns() {}

    static void report(Grid grid, Notes notes) {
        List<GridColumn> unused = new ArrayList<>();
        for (GridColumn column : grid.columns()) {
            if (column.isUnaccountedFor()
                    && !isRemark(column)
                    && !countsRows(column, grid.size())
                    && !restatesLength(column, grid)) {
                unused.add(column);
            }
        }
        if (!unused.isEmpty()) {
            List<String> titles = ValueColumns.titles(unused).stream()
                    .map(Notes::quote)
                    .distinct()
                    .toList();
            Finding warning = Finding.warning(Notes.UNUSED_COLUMNS, "not used: " + String.join(", ", titles));
            notes.add(
                    grid.header().isRewritten()
                            ? warning
                            : warning.withRemedy(Options.nameColumns(unused.size() > 1 ? "to use them" : "to use it")));
        }
    }

    private static boolean isRemark(GridColumn column) {
        return column.role() == Role.OTHER
                || (column.numbers() == 0 && Word.spell(column.title()).equals("obs"));
    }

    static boolean countsRows(GridColumn column, int rows) {
        Sample offsets = new Sample(rows, row -> column.written(row) - row);
        return column.firstUnit() == null && offsets.size() > 2 && offsets.distinct() == 1;
    }

    /** Returns whether a length is in proportion to one that was taken, as AB is to AB/2, or feet to metres. */
    private static boolean restatesLength(GridColumn column, Grid grid) {
        for (GridColumn other : isLength(column) ? grid.columns() : List.<GridColumn>of()) {
            if (isLength(other) && !other.isUnaccountedFor() && other.numbers() > 0) {
                Sample ratios = new Sample(grid.size(), row -> Math.log(column.written(row) / other.written(row)));
                if (ratios.quantile(1) - ratios.quantile(0) < 0.02) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isLength(GridColumn column) {
        return column.role().is(Group.SPACING) || column.role().is(Group.SECOND_SPACING);
    }
}
