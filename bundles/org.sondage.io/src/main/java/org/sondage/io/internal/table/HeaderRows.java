package org.sondage.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Role.Group;
import org.sondage.io.internal.words.Vocabulary;

/** Joins a header of several rows into one heading for each column. */
final class HeaderRows {
    private HeaderRows() {}

    /** Joins the main row with the rows of units or names under it, and takes what it lacks from the row over it. */
    static List<Heading> merge(List<Row> rows, int main) {
        Row names = rows.get(main);
        Row over = main > 0 && rows.get(main - 1).line() == names.line() - 1 ? rows.get(main - 1) : null;
        List<Row> under = new ArrayList<>();
        // A column may be headed in the upper row alone, which a title that begins at the margin does not do.
        int width = Math.max(names.width(), over != null && over.start() > 0 && over.numbers() == 0 ? over.width() : 0);
        for (Row row : rows.subList(main + 1, rows.size())) {
            if (continuesHeader(row, names)) {
                under.add(row);
                width = Math.max(width, row.width());
            }
        }
        List<Heading> merged = new ArrayList<>();
        Heading spanning = null;
        String station = "";
        for (int column = 0; column < width; column++) {
            Heading heading = names.heading(column);
            for (Row row : under) {
                heading = row.isEmpty(column) ? heading : join(heading, row.heading(column));
            }
            heading = over == null ? heading : completedFrom(over, column, heading);
            // A merged cell such as "Resistance" stands over all the columns up to the next heading.
            boolean spanned = names.isEmpty(column) || (over != null && over.isEmpty(column));
            if (spanning != null
                    && spanned
                    && heading.role() == Role.UNKNOWN
                    && !heading.text().isEmpty()) {
                heading = heading.as(spanning.role()).withUnit(spanning.unit());
            } else {
                spanning = heading.role().is(Group.MEASURED) && !heading.label().isEmpty() ? heading : null;
            }
            // A station's name may stand once over its R and its ρa.
            station = names.isEmpty(column)
                    ? station
                    : names.heading(column).role() == Role.UNKNOWN ? names.text(column) : "";
            if (names.isEmpty(column)
                    && !station.isEmpty()
                    && heading.role().is(Group.MEASURED)
                    && heading.label().isEmpty()
                    && !merged.get(column - 1).label().isEmpty()) {
                heading = new Heading(
                        station + " " + heading.text(),
                        heading.role(),
                        heading.unit(),
                        merged.get(column - 1).label(),
                        heading.logBase());
            }
            merged.add(heading);
        }
        return merged;
    }

    /** The row over the names counts if it heads several columns or one quantity; otherwise it is a title. */
    private static Heading completedFrom(Row over, int column, Heading heading) {
        Heading upper = over.heading(column);
        boolean heads = over.words() >= 2 && over.numbers() == 0 && upper.role() != Role.SOUNDING;
        boolean quantity = upper.role().is(Group.MEASURED) && upper.label().isEmpty();
        if (heading.role() == Role.UNKNOWN && upper.role() != Role.UNKNOWN && (heads || quantity)) {
            return join(upper, heading);
        }
        boolean lendsUnit =
                heading.unit() == null && upper.unit() != null && upper.role().is(Group.MEASURED);
        return lendsUnit && heading.role().is(Group.MEASURED)
                ? heading.withUnit(upper.unit()).as(heading.role())
                : heading;
    }

    private static boolean continuesHeader(Row row, Row names) {
        Heading first = row.heading(row.start());
        boolean startsUnderSpacing = names.heading(row.start()).role().placesElectrodes() && first.unit() == null;
        boolean remark = startsUnderSpacing && (row.words() + row.numbers() == 1 || row.numbers() > 0);
        return !describesStations(row) && !remark && !isDamagedReading(row, names.headings());
    }

    private static boolean describesStations(Row row) {
        Role first = row.heading(row.start()).role();
        return first.is(Group.STATION) || first == Role.SOUNDING;
    }

    /** Returns whether a row right under the header has values where readings do, and lacks only its spacing. */
    static boolean isDamagedReading(Row row, List<Heading> headings) {
        boolean underName = false;
        boolean underBlank = false;
        for (int column = 0; column < row.width(); column++) {
            if (row.numeral(column) != null) {
                boolean blank =
                        column >= headings.size() || headings.get(column).text().isEmpty();
                underBlank |= blank;
                underName |= !blank && !headings.get(column).role().is(Group.UNUSED);
            }
        }
        // Numbers that go on under a merged heading name its columns.
        return underName && !underBlank && !describesStations(row);
    }

    private static Heading join(Heading upper, Heading lower) {
        if (upper.text().isEmpty() || upper.text().equals(lower.text())) {
            return lower;
        }
        if (upper.role().names() && lower.role().is(Group.MEASURED)) {
            return lower;
        }
        String both = upper.text() + " " + lower.text();
        Heading joined = Heading.of(both.strip());
        boolean nameOverQuantity = upper.role() == Role.UNKNOWN
                && lower.role().is(Group.MEASURED)
                && lower.label().isEmpty()
                && Vocabulary.unit(lower.text()) == null;
        if (nameOverQuantity && joined.role() == lower.role() && !joined.label().isEmpty()) {
            return new Heading(both, lower.role(), lower.unit(), upper.text(), lower.logBase());
        }
        Heading asUnit = Heading.of("(" + lower.text() + ")");
        if (asUnit.unit() != null && asUnit.label().isEmpty()) {
            return upper.unit() != null
                    ? upper
                    : Heading.of(upper.text()
                            + (lower.text().contains("(") ? " " + lower.text() : " (" + lower.text() + ")"));
        }
        if (upper.role().is(Group.MEASURED)
                && lower.role() == Role.UNKNOWN
                && !lower.text().isEmpty()) {

            return joined.role().is(Group.MEASURED) && joined.label().isEmpty()
                    ? joined
                    : new Heading(both, upper.role(), upper.unit(), lower.text(), upper.logBase());
        }

        return joined.role() == Role.UNKNOWN && upper.role() != Role.UNKNOWN ? upper : joined;
    }
}
