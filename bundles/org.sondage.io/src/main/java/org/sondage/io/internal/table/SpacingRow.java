package org.sondage.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.io.Table;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Role.Group;
import org.sondage.io.internal.words.Unit;

/**
 * A row of spacings along the top of a table.
 *
 * @param columns where each spacing stands
 * @param heading what the row, its cells or the row over it call the spacings
 */
record SpacingRow(Row row, List<Integer> columns, List<Table.Cell> spacings, Heading heading, boolean named) {
    /** One fewer will do under a heading that calls them spacings. */
    private static final int FEWEST = 4;

    /** Returns the spacings of a row, if it has enough numbers that mostly rise, and something says what they are. */
    static @Nullable SpacingRow of(@Nullable Row over, Row row) {
        if (row.width() < FEWEST - 1) {
            return null;
        }
        List<Integer> columns = new ArrayList<>();
        List<Table.Cell> spacings = new ArrayList<>();
        Heading heading = null;
        boolean labelled = false;
        int rises = 0;
        double previous = 0;
        for (int column = 0; column < row.width(); column++) {
            int cut = row.numeral(column) == null ? prefixLength(row.text(column)) : 0;
            String text = cut > 0 ? row.text(column).substring(cut + 1).strip() : "";
            Numeral spacing = cut > 0 ? Numeral.parse(text) : row.numeral(column);
            if (spacing != null
                    && columns.size() >= FEWEST
                    && spacing.value() == row.value(columns.get(0))
                    && previous > 3 * spacing.value()) {
                // Another table stands beside this one.
                break;
            }
            if (spacing != null && spacing.value() > 0) {
                columns.add(column);
                spacings.add(cut > 0 ? Table.cell(text) : row.cell(column));
                heading = cut > 0 ? Heading.of(row.text(column).substring(0, cut)) : heading;
                labelled |= spacing.unit() != null && spacing.unit().dimension() == Unit.Dimension.LENGTH;
                rises += spacing.value() > previous ? 1 : 0;
                previous = spacing.value();
            } else if (columns.isEmpty()) {
                Role role = row.heading(column).role();
                heading = role.is(Group.SPACING)
                                && !(column > 0 && row.text(column).matches("[A-Z]"))
                        ? row.heading(column)
                        : heading;
                labelled |= role.is(Group.STATION) || role.names();
            } else if (!row.isEmpty(column) && columns.size() >= FEWEST) {
                break;
            }
        }
        if (columns.size() < FEWEST - 1 || 3 * rises <= 2 * columns.size()) {
            return null;
        }
        heading = heading == null && over != null ? spanning(over, columns) : heading;
        return heading == null && (!labelled || columns.size() < FEWEST)
                ? null
                : new SpacingRow(
                        row, columns, spacings, heading == null ? Heading.of("spacing") : heading, heading != null);
    }

    /** Returns the heading of a spacing that stands alone over these columns. */
    private static @Nullable Heading spanning(Row over, List<Integer> columns) {
        Heading found = null;
        for (int column = Math.max(0, columns.get(0) - 1); column <= columns.get(columns.size() - 1); column++) {
            if (found == null && over.heading(column).role().is(Group.SPACING)) {
                found = over.heading(column);
            } else if (!over.isEmpty(column) && column >= columns.get(0)) {
                return null;
            }
        }
        return found;
    }

    /** Returns the length of what precedes the number in a heading such as {@code AB/2=1.5}, or 0. */
    private static int prefixLength(String text) {
        for (int cut = Math.min(text.length() - 2, 20); cut > 0; cut--) {
            if ("=_ ".indexOf(text.charAt(cut)) >= 0
                    && Numeral.parse(text.substring(cut + 1).strip()) != null
                    && Heading.of(text.substring(0, cut)).role().is(Group.SPACING)) {
                return cut;
            }
        }
        return 0;
    }

    /** Returns whether each spacing is longer than the last, and none by as much as a value is beside a spacing. */
    boolean growsSteadily() {
        for (int i = 1; i < columns.size(); i++) {
            double step = row.value(columns.get(i)) / row.value(columns.get(i - 1));
            if (!(step > 1 && step <= 10)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether this row heads a further table, and is not a row of the earlier one. */
    boolean succeeds(SpacingRow earlier, boolean rowsBetween) {
        boolean alike = heading.unit() != null || heading.role() == earlier.heading.role();
        return named && (heading.text().equals(earlier.heading.text()) || (rowsBetween && alike && growsSteadily()));
    }

    int first() {
        return columns.get(0);
    }

    /** Returns the column after the last that belongs to a spacing. */
    int end(int spacing) {
        int last = columns.size() - 1;
        return spacing < last ? columns.get(spacing + 1) : 2 * columns.get(last) - columns.get(last - 1);
    }
}
