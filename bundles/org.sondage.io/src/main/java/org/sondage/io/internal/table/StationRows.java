package org.sondage.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sondage.api.io.Table;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Role.Group;

/** Rewrites a table whose spacings run along a row, with a station in each row under it, in long form. */
final class StationRows {
    private static final int FEWEST_SPACINGS = 4;

    private final int headerIndex;
    private final Row header;
    private final List<Integer> spacingColumns;
    private final List<Table.Cell> spacings = new ArrayList<>();
    private final List<Integer> stationColumns = new ArrayList<>();
    private final Consumer<Row> receiver;
    private final Map<String, Integer> timesNamed = new HashMap<>();
    private String spacingHeading = "spacing";
    private String valueHeading = "rhoa";
    private int nameColumn = -1;
    private @Nullable Row secondSpacings;
    private int count;

    private StationRows(int headerIndex, Row header, List<Integer> spacingColumns, Consumer<Row> receiver) {
        this.headerIndex = headerIndex;
        this.header = header;
        this.spacingColumns = spacingColumns;
        this.receiver = receiver;
    }

    /** Returns the rewriter for these rows, if one of them is a row of spacings. */
    static @Nullable StationRows find(List<Row> rows, Consumer<Row> receiver) {
        for (int i = 0; i + 1 < rows.size(); i++) {
            Row row = rows.get(i);
            List<Integer> columns = new ArrayList<>();
            boolean labelled = false;
            for (int column = 0; column < row.width(); column++) {
                Numeral spacing = Numeral.parse(spacingIn(row, column));
                if (spacing != null && spacing.value() > 0) {
                    columns.add(column);
                } else if (columns.isEmpty()) {
                    Role role = row.heading(column).role();
                    labelled |= role.is(Group.SPACING) || role.is(Group.STATION) || role == Role.SOUNDING;
                }
                labelled |= spacing != null && row.numeral(column) == null;
                labelled |= spacing != null && spacing.unit() != null;
            }
            if (columns.size() >= FEWEST_SPACINGS && labelled && mostlyRise(row, columns)) {
                return new StationRows(i, row, columns, receiver);
            }
            if (row.numbers() >= FEWEST_SPACINGS && row.words() == 0) {
                break;
            }
        }
        return null;
    }

    /** Returns the number in a heading such as {@code 1.5}, {@code 1.5 m} or {@code AB/2=1.5}, or an empty string. */
    private static String spacingIn(Row row, int column) {
        String text = row.text(column);
        if (row.numeral(column) != null) {
            return text;
        }
        int cut = prefixLength(text);
        return cut > 0 ? text.substring(cut + 1).strip() : "";
    }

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

    private static boolean mostlyRise(Row row, List<Integer> columns) {
        int rises = 0;
        double previous = 0;
        for (int column : columns) {
            Numeral spacing = Numeral.parse(spacingIn(row, column));
            double value = spacing == null ? 0 : spacing.value();
            rises += value > previous ? 1 : 0;
            previous = value;
        }
        return 3 * rises > 2 * columns.size();
    }

    /**
     * Rewrites the rows read so far.
     *
     * @param complete whether they are the whole sheet
     */
    void start(List<Row> rows, boolean complete, Notes notes) {
        for (Row title : rows.subList(0, headerIndex)) {
            receiver.accept(title);
            Heading first = title.heading(title.start());
            valueHeading = first.role().is(Group.MEASURED) && title.words() == 1 ? first.text() : valueHeading;
        }
        List<Row> body = rows.subList(headerIndex + 1, rows.size());
        nameColumns();
        for (Row row : body) {
            Role label = row.heading(Math.max(nameColumn, 0)).role();
            if (complete && row.numeral(Math.max(nameColumn, 0)) == null && measuresOneSounding(row, label)) {
                transpose(rows.subList(headerIndex, rows.size()));
                return;
            }
        }
        notes.add(
                "soundings-in-rows",
                "each row is read as a sounding, with the spacings along the top and "
                        + (valueHeading.equals("rhoa") ? "apparent resistivities in ohm·m" : Notes.quote(valueHeading))
                        + " under them");
        Row next = body.get(0);
        secondSpacings = next.heading(next.start()).role().is(Group.SECOND_SPACING) ? next : null;
        List<String> names = new ArrayList<>(List.of("sounding", spacingHeading, valueHeading));
        if (secondSpacings != null) {
            names.add(next.text(next.start()));
        }
        for (int column : stationColumns) {
            names.add(header.text(column));
        }
        receiver.accept(Row.of(header.line(), names));
        for (Row row : body.subList(secondSpacings == null ? 0 : 1, body.size())) {
            accept(row);
        }
    }

    private boolean measuresOneSounding(Row row, Role label) {
        return (label.is(Group.MEASURED) || label == Role.K)
                && row.heading(Math.max(nameColumn, 0)).label().isEmpty();
    }

    private void nameColumns() {
        for (int column : spacingColumns) {
            spacings.add(header.numeral(column) != null ? header.cell(column) : Table.cell(spacingIn(header, column)));
        }
        String first = header.text(spacingColumns.get(0));
        if (header.numeral(spacingColumns.get(0)) == null) {
            spacingHeading = first.substring(0, prefixLength(first));
        }
        for (int column = 0; column < header.width(); column++) {
            Heading heading = header.heading(column);
            if (spacingColumns.contains(column)) {
                continue;
            }
            if (heading.role().is(Group.STATION)) {
                stationColumns.add(column);
            } else if (column < spacingColumns.get(0)) {
                boolean margin = column < header.start() && column < spacingColumns.get(0) - 1;
                nameColumn = (nameColumn < 0 && !margin) || heading.role() == Role.SOUNDING ? column : nameColumn;
                spacingHeading = heading.role().is(Group.SPACING) ? heading.text() : spacingHeading;
            }
        }
    }

    /** Turns rows named AB/2, MN/2, V, I and the like into columns. */
    private void transpose(List<Row> rows) {
        List<Integer> columns = new ArrayList<>(spacingColumns);
        columns.add(0, Math.max(nameColumn, 0));
        for (int column : columns) {
            List<Table.Cell> cells = new ArrayList<>();
            for (Row row : rows) {
                cells.add(row.cell(column));
            }
            receiver.accept(new Row(header.line() + (column == columns.get(0) ? 0 : 1), cells));
        }
    }

    /** Rewrites the row of one station. */
    void accept(Row row) {
        count += row.numbers() > 0 ? 1 : 0;
        String name = nameColumn < 0 || row.text(nameColumn).isEmpty() ? String.valueOf(count) : row.text(nameColumn);
        // Rows of one name are different soundings, which long form would merge.
        int times = timesNamed.merge(name, 1, Integer::sum);
        Table.Cell nameCell = Table.cell(times > 1 ? name + "#" + times : name);
        for (int i = 0; i < spacings.size() && row.numbers() > 0; i++) {
            int column = spacingColumns.get(i);
            if (!row.isEmpty(column)) {
                List<Table.Cell> cells = new ArrayList<>(List.of(nameCell, spacings.get(i), row.cell(column)));
                if (secondSpacings != null) {
                    cells.add(secondSpacings.cell(column));
                }
                for (int station : stationColumns) {
                    cells.add(row.cell(station));
                }
                receiver.accept(new Row(row.line(), cells));
            }
        }
    }
}
