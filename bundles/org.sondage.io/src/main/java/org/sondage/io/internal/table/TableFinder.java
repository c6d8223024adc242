package org.sondage.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Role.Group;

/**
 * Finds the tables of readings among the rows of a sheet, in one pass. A row is a reading if it has a number under a
 * spacing or a position. Other rows wait until the next reading shows whether they were a header, titles or notes.
 */
public final class TableFinder {
    /** So many rows without a known header mean that there is none. */
    private static final int PATIENCE = 400;

    private final Origin origin;
    private final Options options;
    private final Notes notes;
    private final Consumer<Grid> receiver;

    private final List<Row> waiting = new ArrayList<>();
    private final Omissions omissions;
    private final StationList stations = new StationList();
    private @Nullable Grid grid;
    private @Nullable Consumer<Row> diversion;
    private @Nullable List<Row> crosswise;
    private @Nullable InputException failure;
    private @Nullable Titles lastTitles;
    private boolean found;
    private boolean holdsNumbers;
    private int tables;
    private int lastLine;

    private double firstSpacing;
    private double lastSpacing;

    public TableFinder(Origin origin, Options options, Notes notes, Consumer<Grid> receiver) {
        this.origin = origin;
        this.options = options;
        this.notes = notes;
        this.receiver = receiver;
        this.omissions = new Omissions(origin, notes);
    }

    /** Takes the next row of the sheet. */
    public void accept(Row row) {
        Limits.check(row.line(), Limits.ROWS, "rows", origin);
        Limits.check(row.width(), Limits.COLUMNS, "columns", origin);
        holdsNumbers |= row.numbers() > 1;
        if (row.width() > 0 && failure == null) {
            if (diversion != null) {
                diversion.accept(row);
            } else if (crosswise != null) {
                crosswise.add(row);
            } else if (!found && options.columns().isEmpty() && headsSpacings(row)) {
                crosswise = new ArrayList<>(waiting);
                crosswise.add(row);
                waiting.clear();
            } else {
                place(row);
            }
        }
    }

    /** Ends the sheet, and returns why it has no table, or null if it has one or is a list of stations. */
    public @Nullable InputException finish() {
        if (!found && diversion == null && crosswise == null && failure == null) {
            withoutHeader();
        }
        if (crosswise != null) {
            found = true;
            List<Row> rows = crosswise;
            int end = SpacingRows.end(rows);
            new SpacingRows(origin, notes, this::placeWhole).rewrite(rows.subList(0, end));
            rows.subList(end, rows.size()).forEach(this::place);
        }
        close();
        discardWaiting();
        if (found) {
            omissions.report();
        }
        return failure;
    }

    /** Returns whether the sheet is known to have no table, so that its other rows need not be read. */
    public boolean hasGivenUp() {
        return failure != null;
    }

    /** Returns whether any row has several numbers. */
    public boolean holdsNumbers() {
        return holdsNumbers;
    }

    /** Returns the stations that the sheet lists, if it is such a list. */
    public StationList stations() {
        return stations;
    }

    /** Under or beside "Spacing (ft)" may stand a whole row of spacings, which is no header and no first reading. */
    private boolean headsSpacings(Row row) {
        return SpacingRows.begin(waiting.isEmpty() ? null : waiting.get(waiting.size() - 1), row);
    }

    /** Takes a table that was rewritten in long form. */
    private void placeWhole(SpacingRows.LongForm table) {
        close();
        Grid whole = new Grid(origin, table.header(), titles(table.titles(), table.header()));
        table.rows().forEach(whole::add);
        grid = whole;
        if (table.stacked()) {
            whole.markStacked();
        }
    }

    private void place(Row row) {
        if (row.numbers() > 0 && !waiting.isEmpty() && !numbersColumns(row)) {
            Header header = Header.find(waiting, row, origin);
            // Within a table, a note such as "under a tree" is no header.
            if (header != null
                    && (grid == null
                            || header.isUnmistakable()
                            || header.sharesSpacingWith(grid.header())
                            || header.repeats(grid.header()))) {
                begin(options.columns().isEmpty() ? header : header.renamed(options.columns(), row, origin), row);
                return;
            }
            if (grid != null && headsAnotherTable(waiting.get(waiting.size() - 1), grid.header(), row)) {
                close();
            }
        }
        if (grid != null && (grid.header().isReading(row) || continuesReading(grid.header(), row))) {
            if ((!waiting.isEmpty() || row.line() > lastLine + 1) && startsAnew(grid.header(), row)) {
                notes.add(
                        "soundings-stacked",
                        origin.lines(List.of(row.line())) + ": a new sounding begins after the gap");
                open(grid.header(), row);
            }
            add(row);
        } else if (waiting.isEmpty() || !numbersColumns(row)) {
            waiting.add(row);
            if (waiting.size() > PATIENCE && found) {
                discardWaiting();
            } else if (waiting.size() > PATIENCE) {
                withoutHeader();
            }
        }
    }

    private void begin(Header header, Row first) {
        boolean continued = grid != null && header.repeats(grid.header()) && !startsAnew(header, first);
        if (continued) {
            waiting.removeIf(row -> row.line() <= header.line());
        } else {
            open(header, first);
        }
        if (header.isReading(first)) {
            add(first);
        }
    }

    /** After a gap, a new name or a return to the first spacing begins another sounding. */
    private boolean startsAnew(Header header, Row row) {
        if (header.has(Role.SOUNDING) || grid == null) {
            return false;
        }
        String name = new Titles(waiting, 0).name(0, Limits.COLUMNS);
        double spacing = header.spacingColumn() < 0 ? Double.NaN : row.value(header.spacingColumn());
        return (!name.isEmpty() && !name.equals(grid.titles().name(0, Limits.COLUMNS)))
                || (spacing <= 2 * firstSpacing && lastSpacing >= 5 * spacing && spacing > 0);
    }

    private void open(Header header, Row first) {
        if (grid != null) {
            grid.markStacked();
        }
        close();
        omissions.beginTable(waiting, header, first);
        grid = new Grid(origin, header, titles(waiting, header));
        if (tables++ > 0) {
            grid.markStacked();
        }
        found = true;

        waiting.clear();
    }

    private Titles titles(List<Row> above, Header header) {
        Titles titles = new Titles(above, header.line()).under(lastTitles);
        lastTitles = titles;
        return titles;
    }

    private void add(Row row) {
        Grid table = grid;
        if (table == null) {
            return;
        }
        Header header = table.header();
        discardWaiting();
        lastLine = row.line();
        if (isEndMark(row)) {
            return;
        }
        omissions.checkWidth(header, row);
        if (header.spacingColumn() >= 0 && row.numeral(header.spacingColumn()) != null) {
            lastSpacing = row.value(header.spacingColumn());
            firstSpacing = table.size() == 0 ? lastSpacing : firstSpacing;
        }
        header.readings(row).forEach(table::add);
    }

    /** Where AB/2 is written once for two MN, the second row has only MN and the values. */
    private boolean continuesReading(Header header, Row row) {
        int spacing = header.spacingColumn();
        if (spacing < 0 || !row.isEmpty(spacing) || row.line() != lastLine + 1 || row.numbers() < 2) {
            return false;
        }
        for (int column = 0; column < header.headings().size(); column++) {
            if (header.headings().get(column).role().is(Group.SECOND_SPACING) && row.numeral(column) != null) {
                return true;
            }
        }
        return false;
    }

    private void discardWaiting() {
        if (!waiting.isEmpty()) {
            omissions.leaveOut(waiting, grid);
            waiting.clear();
        }
    }

    private void close() {
        if (grid != null) {
            Grid whole = grid;
            grid = null;
            whole.complete(options, notes);
            receiver.accept(whole);
        }
    }

    /** Tries the layouts that have no heading for a spacing over a column of numbers. */
    private void withoutHeader() {
        List<Row> rows = List.copyOf(waiting);
        waiting.clear();
        if (options.columns().isEmpty() && SpacingRows.occurIn(rows)) {
            crosswise = new ArrayList<>(rows);
        } else if (options.columns().isEmpty() && stations.begin(rows)) {
            diversion = stations::accept;
        } else {
            UnnamedColumns table = new UnnamedColumns(rows, origin, options);
            Header header = table.header(notes);
            if (header == null) {
                failure = table.refusal();
                return;
            }
            waiting.addAll(rows.subList(0, table.firstReading()));
            open(header, rows.get(table.firstReading()));
            for (Row row : rows.subList(table.firstReading(), rows.size())) {
                place(row);
            }
        }
    }

    /** A row of zeros ends the input of several older programs. */
    private static boolean isEndMark(Row row) {
        for (int column = 0; column < row.width(); column++) {
            if (row.value(column) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Printed forms number their columns 1, 2, 3, 4 under the headings. */
    private boolean numbersColumns(Row row) {
        int start = row.start();
        for (int column = start; column < row.width(); column++) {
            if (row.value(column) != column - start + 1) {
                return false;
            }
        }
        Row above = waiting.get(waiting.size() - 1);
        return row.numbers() >= 3 && above.words() >= 2;
    }

    private boolean headsAnotherTable(Row row, Header header, Row next) {
        if (row.numbers() > 0 || row.words() < 2) {
            return false;
        }
        int spacing = header.spacingColumn();
        boolean goesOn =
                spacing >= 0 && next.value(spacing) >= 0.7 * lastSpacing && next.value(spacing) <= 4 * lastSpacing;
        for (Heading heading : row.headings()) {
            Role role = heading.role();
            if (role == Role.LAYER || role.is(Group.STATION) || role == Role.RHOA) {
                return !goesOn;
            }
        }
        boolean unknownHeadings = origin.separator() != ' '
                && row.words() == next.numbers() + next.words()
                && row.line() == next.line() - 1;
        return unknownHeadings
                && spacing >= 0
                && next.value(spacing) < lastSpacing / 2
                && new Titles(List.of(row), 0).name(0, Limits.COLUMNS).isEmpty();
    }
}
