package org.sondage.io.internal.build;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Remedy;
import org.sondage.io.internal.table.Grid;
import org.sondage.io.internal.table.GridColumn;
import org.sondage.io.internal.table.Limits;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Role.Group;

/** Neighbouring columns that share one set of spacings. Most tables are a single block. */
final class Block {
    private final Grid grid;
    private final List<GridColumn> columns = new ArrayList<>();
    private final int from;
    private int to = Limits.COLUMNS;

    private Block(Grid grid, int from) {
        this.grid = grid;
        this.from = from;
    }

    /** Splits a table wherever a spacing is named again after some values. */
    static List<Block> split(Grid grid) {
        List<Block> blocks = new ArrayList<>(List.of(new Block(grid, 0)));
        for (GridColumn column : grid.columns()) {
            Block last = blocks.get(blocks.size() - 1);
            if (last.isRepeatedBy(column)) {
                last = last.handOver(column);
                blocks.add(last);
            }
            last.columns.add(column);
        }
        for (int i = 1; i < blocks.size(); i++) {
            GridColumn shared = blocks.get(i - 1).spacing();
            if (blocks.get(i).spacing() == null && shared != null) {
                blocks.get(i).columns.add(shared);
            }
        }
        return blocks;
    }

    private boolean isRepeatedBy(GridColumn next) {
        Group group = next.role().is(Group.SPACING) ? Group.SPACING : Group.SECOND_SPACING;
        boolean named = false;
        for (GridColumn column : next.role().is(group) ? columns : List.<GridColumn>of()) {
            named |= column.role().is(group) && (group == Group.SPACING || column.role() == next.role());
            if (named && column.numbers() > 0 && (column.role().is(Group.MEASURED) || column.role() == Role.UNKNOWN)) {
                return true;
            }
        }
        return false;
    }

    /** Ends this block, and gives the next the columns that stand before its spacing as they do before this one's. */
    private Block handOver(GridColumn spacing) {
        int lead = 0;
        while (lead < columns.size() && columns.get(lead).role() != spacing.role()) {
            lead++;
        }
        int cut = columns.size();
        while (lead > 0 && cut > lead + 1 && isSameLeadIn(columns.get(lead - 1), columns.get(cut - 1))) {
            lead--;
            cut--;
        }
        List<GridColumn> moved = columns.subList(cut, columns.size());
        Block next = new Block(grid, spacing.index() - moved.size());
        next.columns.addAll(moved);
        moved.clear();
        to = next.from;
        return next;
    }

    private static boolean isSameLeadIn(GridColumn one, GridColumn other) {
        return !one.heading().text().isEmpty()
                && one.heading().text().equals(other.heading().text());
    }

    Grid grid() {
        return grid;
    }

    List<GridColumn> columns() {
        return columns;
    }

    /** Returns the first column of the sheet whose titles belong to this block. */
    int from() {
        return from;
    }

    int to() {
        return to;
    }

    /** Returns the column of the main spacing. */
    @Nullable
    GridColumn spacing() {
        return first(Role.HALF_AB, Role.AB, Role.A, Role.SPACING);
    }

    /** Returns the first column that has the first of these roles, and is not empty. */
    @Nullable
    GridColumn first(Role... roles) {
        for (Role role : roles) {
            for (GridColumn column : columns) {
                if (column.role() == role
                        && (column.numbers() > 0 || !column.lastText().isEmpty())) {
                    return column;
                }
            }
        }
        return null;
    }

    /** Returns the same column, and notes that it is used. */
    @Nullable
    GridColumn take(Role... roles) {
        GridColumn column = first(roles);
        if (column != null) {
            column.account();
        }
        return column;
    }

    /** Returns the columns of a role that hold numbers. */
    List<GridColumn> all(Role... roles) {
        List<GridColumn> found = new ArrayList<>();
        for (GridColumn column : columns) {
            if (column.numbers() > 0 && List.of(roles).contains(column.role())) {
                found.add(column);
            }
        }
        return found;
    }

    /** Returns a fault of the table as a whole. */
    InputException fault(String code, String message, Remedy... remedies) {
        Finding reason = Finding.error(code, message)
                .at(grid.origin().place(grid.header().line()));
        for (Remedy remedy : remedies) {
            reason = reason.withRemedy(remedy);
        }
        return InputException.of(reason, new UnclearTable());
    }
}
