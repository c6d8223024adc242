package org.sondage.io.internal.build;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Remedy;
import org.sondage.io.internal.table.GridColumn;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.table.Options.Quantity;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.StationName;
import org.sondage.io.internal.words.Unit;
import org.sondage.io.internal.words.Vocabulary;

/** Settles, from their values, what the columns are whose headings do not say. */
final class ValueColumns {
    private final Block block;
    private final Notes notes;
    private final int rows;

    private final @Nullable Quantity given;

    ValueColumns(Block block, Options options, Notes notes) {
        this.given = options.request().settings().find(Options.QUANTITY).orElse(null);
        this.block = block;
        this.notes = notes;
        this.rows = block.grid().size();
    }

    /** Settles a column headed R where other columns show what it is. */
    void settleByNeighbours() {
        GridColumn voltage = block.first(Role.VOLTAGE);
        GridColumn current = block.first(Role.CURRENT);
        for (GridColumn column : block.all(Role.R)) {
            if (block.first(Role.RHOA) != null) {
                column.setRole(Role.RESISTANCE);
            } else if (voltage != null && current != null) {
                Sample ratio = new Sample(
                        rows,
                        row -> Math.log(
                                Math.abs(column.value(row, 1) * current.value(row, 1) / voltage.value(row, 1))));
                column.setRole(ratio.spread() > 0.5 ? Role.RHOA : Role.RESISTANCE);
            }
        }
    }

    /** Settles the other columns headed R, or whose name and unit disagree, by their trend. */
    void settleByTrend(Layout layout) {
        GridColumn factor = block.first(Role.K);
        for (GridColumn column : block.all(Role.R)) {
            Unit unit = column.heading().unit();
            boolean namedResistivity = unit != null;
            boolean inOhmsBesideFactor =
                    unit != null && unit.dimension() == Unit.Dimension.RESISTANCE && factor != null;
            boolean resistance = given != null
                    ? given == Quantity.RESISTANCE
                    : new Trend(column, factor, layout, rows).isResistance(!namedResistivity || inOhmsBesideFactor);
            column.setRole(resistance ? Role.RESISTANCE : Role.RHOA);
            if (given == null && (factor == null || !resistance || namedResistivity)) {
                notes.add(
                        "quantity-assumed",
                        Notes.quote(column.title()) + " is read as "
                                + (resistance ? "resistance (V/I) in ohm" : "apparent resistivity in ohm·m"),
                        otherThan(resistance));
            }
        }
    }

    private static Remedy otherThan(boolean resistance) {
        return Remedy.of("if that is wrong", Options.QUANTITY.key()).withValue(resistance ? "rhoa" : "resistance");
    }

    /** Looks for a resistance under the heading of an apparent resistivity. */
    void doubtResistivities(Layout layout) {
        GridColumn factor = block.first(Role.K);
        List<GridColumn> both = block.all(Role.RHOA);
        if (both.size() == 2 && new Trend(both.get(0), factor, layout, rows).timesFactorGives(both.get(1))) {
            both.get(0).setRole(Role.RESISTANCE);
            notes.add(
                    "quantity-assumed",
                    Notes.quote(both.get(0).title()) + " is read as resistance, since K times it gives "
                            + Notes.quote(both.get(1).title()));
        }
        boolean confirmed = block.first(Role.RESISTANCE, Role.VOLTAGE) != null
                || block.grid().header().isGiven();
        for (GridColumn column : confirmed ? List.<GridColumn>of() : block.all(Role.RHOA)) {
            if (column.firstUnit() == null && new Trend(column, factor, layout, rows).stepsLikeResistance()) {
                notes.add(
                        "quantity-assumed",
                        Notes.quote(column.title()) + " is read as apparent resistivity, but it "
                                + "steps with MN as a resistance does",
                        Options.nameColumns("if it is one"));
            }
        }
    }

    /** Sets aside a short list of resistivities beyond an empty column, which is a model and not a sounding. */
    void dropSideTable() {
        GridColumn first = block.first(Role.RHOA);
        boolean beyondGap = false;
        for (GridColumn column :
                first == null || block.grid().header().isGiven() ? List.<GridColumn>of() : block.columns()) {
            beyondGap |= first != null
                    && column.index() > first.index()
                    && column.numbers() == 0
                    && column.heading().text().isEmpty();
            if (first != null
                    && beyondGap
                    && column.role() == Role.RHOA
                    && column.heading().label().isEmpty()
                    && !column.heading().text().equals(first.heading().text())
                    && 3 * column.numbers() < 2 * first.numbers()) {
                column.setRole(Role.UNKNOWN);
            }
        }
    }

    /** Warns of a column in use whose brackets hold something that may be a unit, but is not one of its own. */
    void noteUnknownUnits() {
        for (GridColumn column : block.columns()) {
            Role role = column.role();
            boolean used = role.is(Role.Group.MEASURED)
                    || role.placesElectrodes()
                    || role.is(Role.Group.SECOND_SPACING)
                    || role == Role.PROBE_DEPTH
                    || role == Role.CHARGEABILITY;
            if (used
                    && column.firstUnit() == null
                    && column.heading().hasStrangeBrackets()
                    && block.all(role).size() == 1) {
                notes.add(
                        "unit-assumed",
                        Notes.quote(column.title()) + " has no unit that is known for such a column, and is "
                                + "read as if it had none");
            }
        }
    }

    /** Takes columns with names of their own for soundings side by side, if no column is a measured quantity. */
    void findStations(Layout layout) {
        if (!block.all(Role.RHOA, Role.RESISTANCE, Role.R).isEmpty()
                || (block.first(Role.VOLTAGE) != null && block.first(Role.CURRENT) != null)) {
            return;
        }
        List<GridColumn> candidates = new ArrayList<>();
        for (GridColumn column : block.grid().header().isGiven() ? List.<GridColumn>of() : block.columns()) {
            if (column.numbers() > 0 && couldBeStation(column) && !UnusedColumns.countsRows(column, rows)) {
                candidates.add(column);
            }
        }

        List<GridColumn> varying = new ArrayList<>(candidates);
        varying.removeIf(column -> isConstant(column) || Vocabulary.isSummary(column.title()));
        candidates = varying.isEmpty() ? candidates : varying;
        if (candidates.isEmpty()) {
            return;
        }
        GridColumn spacing = block.spacing();
        // What stands before the spacing describes the row, unless nothing stands after it.
        if (spacing != null && candidates.get(candidates.size() - 1).index() > spacing.index()) {
            candidates.removeIf(column -> column.index() < spacing.index());
        }
        boolean allNamed = true;
        for (GridColumn column : candidates) {
            allNamed &= StationName.isExplicit(column.title());
        }
        boolean lacksMn = block.first(Role.HALF_MN, Role.MN) == null;
        List<String> titles = titles(candidates);
        Heading titled = block.grid().titles().quantity();
        boolean falls = titled == null
                && given == null
                && candidates.stream()
                        .allMatch(column -> new Trend(column, block.first(Role.K), layout, rows).isUnnamedResistance());
        boolean resistances = given != null
                ? given == Quantity.RESISTANCE
                : falls || (titled != null && titled.role() == Role.RESISTANCE);
        GridColumn partner = block.first(Role.VOLTAGE, Role.CURRENT, Role.K);
        for (GridColumn column : candidates) {
            if ((!allNamed && (partner != null || (spacing != null && lacksMn && stepsLikeMn(column, spacing))))
                    || column.heading().unit() != null) {
                throw block.fault(
                        "unclear-columns",
                        "no column is known as apparent resistivity, resistance, or V and I, and it is "
                                + "not clear what " + Notes.quote(titles) + " may be",
                        Options.nameColumns("to name the columns"));
            }
            column.setRole(Role.UNKNOWN);
            column.setRole(resistances ? Role.RESISTANCE : Role.RHOA);
            if (titled != null && titled.role() == column.role()) {
                column.setUnit(titled.unit());
            }
        }
        notes.add(
                "soundings-side-by-side",
                Notes.quote(titles)
                        + (titles.size() > 1 ? " are read as soundings side by side, of" : " is read as")
                        + (resistances
                                ? " resistance"
                                        + (falls
                                                ? ", since they fall as one does"
                                                : given == null ? ", as the title says" : "")
                                : " apparent resistivity"
                                        + (titled == null || titled.unit() == null ? " in ohm·m" : "")),
                otherThan(resistances),
                Options.nameColumns("to name each column"));
    }

    /** A coordinate, or a constant that feeds a chart, is the same on nearly every row and not named like a station. */
    static boolean isConstant(GridColumn column) {
        Sample values = new Sample(Math.min(10 * column.numbers(), 10_000), column::written);
        return values.size() > 3
                && values.spread() == 0
                && !StationName.isExplicit(column.heading().label());
    }

    private boolean couldBeStation(GridColumn column) {

        if (column.role().is(Role.Group.STATION)) {
            // North and East may be azimuths; a coordinate would be the same all through a sounding.
            return block.first(Role.SOUNDING) == null
                    && 2 * new Sample(rows, column::written).distinct() > Math.min(rows, 200);
        }
        return column.role() == Role.UNKNOWN
                && (!column.heading().text().isEmpty()
                        || !block.grid()
                                .titles()
                                .caption(column.index(), column.index() + 1)
                                .isEmpty());
    }

    private boolean stepsLikeMn(GridColumn column, GridColumn spacing) {
        Sample share = new Sample(rows, row -> column.written(row) / spacing.written(row));
        Sample values = new Sample(rows, column::written);
        return share.quantile(1) < 2 && (2 * values.distinct() <= values.size() || share.spread() < 0.01);
    }

    static List<String> titles(List<GridColumn> columns) {
        List<String> titles = new ArrayList<>();
        for (GridColumn column : columns) {
            titles.add(column.title());
        }
        return titles;
    }
}
