package org.sondage.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Unit;
import org.sondage.io.internal.words.Vocabulary;

/** One table of readings, kept by column, with the titles above it. */
public final class Grid {
    private final Origin origin;
    private final Header header;
    private final Titles titles;
    private final List<GridColumn> columns = new ArrayList<>();
    private int[] lines = new int[32];
    private int size;
    private int longestRow;
    private boolean stacked;

    Grid(Origin origin, Header header, Titles titles) {
        this.origin = origin;
        this.header = header;
        this.titles = titles;
        for (Heading heading : header.headings()) {
            columns.add(new GridColumn(columns.size(), heading));
        }
    }

    void add(Row row) {
        while (columns.size() < row.width()) {
            columns.add(
                    new GridColumn(columns.size(), Heading.of("").as(header.isGiven() ? Role.OTHER : Role.UNKNOWN)));
        }
        Limits.check((long) size * columns.size(), Limits.CELLS, "cells", origin);
        for (GridColumn column : columns) {
            column.add(size, row);
        }
        lines = size < lines.length ? lines : Arrays.copyOf(lines, size + size / 2);
        lines[size++] = row.line();
        longestRow = Math.max(longestRow, row.length());
    }

    /** Settles what only the whole table can show: its decimal marks and its columns of units. */
    void complete(Options options, Notes notes) {
        if (origin.separator() == ' ' && !header.isGiven() && size > 0) {
            checkAlignment(notes);
        }
        DecimalMarks.settle(this, options.decimalMark(), notes);
        clearPlaceholders();
        for (GridColumn column : columns) {
            boolean unnamedUnits = (column.role() == Role.UNKNOWN && column.numbers() == 0)
                    && Vocabulary.unit(column.lastText()) != null
                    && column.heading().text().isEmpty();
            if (column.role() == Role.UNIT || unnamedUnits) {
                applyUnits(column);
            }
        }
        for (GridColumn column : columns) {
            if (column.hasUnitsInCells() && column.role() != Role.UNKNOWN) {
                checkUnits(column);
            }
        }
    }

    /** Programs fill with zeros the columns that they have not computed, and instruments those not measured. */
    private void clearPlaceholders() {
        boolean measured = false;
        for (GridColumn column : columns) {
            measured |= column.role().is(Role.Group.MEASURED) && column.numbers() > 0 && !column.holdsOnlyZeros();
        }
        for (GridColumn column : columns) {
            Role role = column.role();
            boolean optional = role == Role.CHARGEABILITY
                    || role == Role.K
                    || role == Role.DEPTH
                    || role == Role.UNKNOWN
                    || role.is(Role.Group.MEASURED);
            if (measured && optional && column.holdsOnlyZeros()) {
                column.clear();
            }
        }
    }

    /** Between blanks, more headings than values may mean that one heading was taken for two. */
    private void checkAlignment(Notes notes) {
        List<Heading> headings = header.headings();
        if (headings.size() <= longestRow || headings.get(longestRow).role().is(Role.Group.UNUSED)) {
            return;
        }
        List<String> texts = headings.stream().map(Heading::text).toList();
        String problem = origin.place(header.line()) + ": there are more headings (" + Notes.quote(texts)
                + ") than values (" + longestRow + ")";
        if (header.has(Role.UNKNOWN)) {
            throw InputException.of(
                    Finding.error("unclear-columns", problem).withRemedy(Options.nameColumns("to name the columns")));
        }
        notes.add("short-rows", problem + ", and the last are taken to be empty", Options.nameColumns("if not"));
    }

    private void applyUnits(GridColumn source) {
        Unit example = null;
        for (int row = 0; row < size; row++) {
            String text = source.text(row);
            example = text.isEmpty() ? example : Vocabulary.unit(text);
            if (example == null && !text.isEmpty()) {
                GridColumn before = columns.get(Math.max(0, source.index() - 1));
                if (before.role().is(Role.Group.UNUSED) || before.role() == Role.UNKNOWN) {
                    return;
                }
                throw InputException.of(Finding.error(
                                "unknown-unit",
                                place(row) + ": " + Notes.quote(text) + " under " + Notes.quote(source.title())
                                        + " is not a known unit; correct it")
                        .withValue("line", line(row))
                        .withRemedy(Options.nameColumns("to skip the column")));
            }
        }
        if (example == null) {
            return;
        }
        GridColumn target = measuredIn(source, example);
        for (GridColumn column : columns) {
            // One column of lengths gives the unit of AB/2 and MN/2 alike.
            boolean sharesLength = target != null
                    && target.role().is(Role.Group.SECOND_SPACING)
                    && column.role().is(Role.Group.SPACING)
                    && column.firstUnit() == null;
            if (column.equals(target) || sharesLength) {
                column.takeUnitsFrom(source, size);
                source.account();
            }
        }
    }

    /** Returns the column that a column of units names, as "Unit of V" does, or else the nearest that it suits. */
    private @Nullable GridColumn measuredIn(GridColumn source, Unit unit) {
        Role named = Heading.of(source.heading().label()).role();
        GridColumn nearest = null;
        for (GridColumn column : columns) {
            boolean suits = named == Role.UNKNOWN ? column.role().takes(unit) : column.role() == named;
            boolean ownsIt =
                    named == Role.UNKNOWN && column.index() == source.index() - 1 && column.role() == Role.OTHER;
            if ((suits || ownsIt) && (nearest == null || column.index() < source.index())) {
                nearest = column;
            }
        }
        return nearest == null || nearest.role() == Role.OTHER ? null : nearest;
    }

    private void checkUnits(GridColumn column) {
        Unit first = column.firstUnit();
        if (first != null && (column.role() == Role.R || column.role() == Role.RESISTANCE)) {
            column.setRole(first.dimension() == Unit.Dimension.RESISTIVITY ? Role.RHOA : Role.RESISTANCE);
        }
        for (int row = 0; row < size; row++) {
            Unit unit = column.unit(row);
            if (unit != null && !column.role().takes(unit) && !Double.isNaN(column.written(row))) {
                throw InputException.of(Finding.error(
                                "unknown-unit",
                                place(row) + ": " + unit.symbol() + " is not a unit of " + Notes.quote(column.title()))
                        .withValue("line", line(row)));
            }
        }
    }

    void markStacked() {
        stacked = true;
    }

    /** Returns whether the sheet has another table above or below this one. */
    public boolean isStacked() {
        return stacked;
    }

    public Origin origin() {
        return origin;
    }

    public Header header() {
        return header;
    }

    public Titles titles() {
        return titles;
    }

    public List<GridColumn> columns() {
        return columns;
    }

    /** Returns the number of rows. */
    public int size() {
        return size;
    }

    /** Returns the line of the file that holds a row. */
    public int line(int row) {
        return lines[row];
    }

    public String place(int row) {
        return origin.place(lines[row]);
    }
}
