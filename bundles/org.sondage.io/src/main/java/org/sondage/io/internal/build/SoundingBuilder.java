package org.sondage.io.internal.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;
import org.sondage.io.internal.table.Grid;
import org.sondage.io.internal.table.GridColumn;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.StationName;
import org.sondage.io.internal.words.Vocabulary;

/** Builds the soundings of one table. A sounding that the table does not name has an empty name. */
public final class SoundingBuilder {
    private final Grid grid;
    private final Options options;
    private final Notes notes;
    private final List<Block> blocks;
    private final List<Sounding> soundings = new ArrayList<>();

    public SoundingBuilder(Grid grid, Options options, Notes notes) {
        this.grid = grid;
        this.options = options;
        this.notes = notes;
        this.blocks = Block.split(grid);
    }

    /** Returns the soundings, or none if the table is a form that was not filled in. */
    public List<Sounding> build() {
        for (Block block : blocks) {
            if (grid.size() > 0 && (block.spacing() != null || block.first(Role.AX, Role.BX, Role.MX) != null)) {
                int before = soundings.size();
                build(block);
                if (before == 1 && soundings.size() == 2) {
                    joinIfFolded();
                }
            }
        }
        if (!soundings.isEmpty()) {
            UnusedColumns.report(grid, notes);
        }
        return soundings;
    }

    /** A long sounding is often folded into two blocks to fit the page. */
    private void joinIfFolded() {
        Sounding left = soundings.get(0);
        Sounding right = soundings.get(1);
        double end = left.readings().get(left.readings().size() - 1).geometry().spacing();
        double start = right.readings().get(0).geometry().spacing();
        if (right.name().isEmpty()
                && start >= 0.7 * end
                && end > 2 * left.readings().get(0).geometry().spacing()) {
            List<Reading> readings = new ArrayList<>(left.readings());
            readings.addAll(right.readings());
            Sounding joined = left.withReadings(readings);
            for (Finding warning : right.findings()) {
                joined = joined.withFinding(warning.withReadings(warning.readings().stream()
                        .map(index -> left.readings().size() + index)
                        .toList()));
            }
            soundings.clear();
            soundings.add(joined);
            notes.add("table-folded", "blocks of columns whose spacings continue each other are read as one sounding");
        }
    }

    private void build(Block block) {
        Groups groups = new Groups(block, notes);
        ValueColumns unsettled = new ValueColumns(block, options, notes);
        unsettled.dropSideTable();
        unsettled.settleByNeighbours();
        GridColumn spacing = block.spacing();
        PossibleRows layout = new PossibleRows(
                spacing != null && (block.first(Role.AX) == null || block.first(Role.MX) == null)
                        ? new SpacingLayout(block, spacing, groups, options, notes)
                        : new PositionLayout(block, options, notes),
                grid);
        unsettled.settleByTrend(layout);
        boolean surveyOnly = options.request().surveyOnly();
        if (!surveyOnly) {
            unsettled.findStations(layout);
            unsettled.doubtResistivities(layout);
        }

        unsettled.noteUnknownUnits();
        List<Series> found = new SeriesFinder(block, options, notes).find();
        if (found.isEmpty() && surveyOnly) {
            List<GridColumn> none = List.of();
            found = List.of(new Series("", block.from(), block.to(), none, none, none, none, null, null, null, null));
        } else if (found.isEmpty()) {
            explainNoValues(block);
        }
        Stations stations = new Stations(block, notes);
        for (Series series : found) {
            boolean alone = found.size() == 1 && blocks.size() == 1;
            read(
                    block,
                    series,
                    groups,
                    layout,
                    stations,
                    new SeriesReader(
                            block, series, layout, new ProbeDepths(block, layout, options), surveyOnly, alone, notes));
        }
    }

    private void explainNoValues(Block block) {
        boolean headed = false;
        for (GridColumn column : block.columns()) {
            boolean measured = column.role().is(Role.Group.MEASURED);
            headed |= measured && column.numbers() == 0;
            for (int row = 0; measured && column.numbers() == 0 && row < grid.size(); row++) {
                if (!column.text(row).isEmpty()) {
                    throw InputException.of(Finding.error(
                                    "bad-cell",
                                    grid.place(row) + ": " + Notes.quote(column.text(row)) + " under "
                                            + Notes.quote(column.title()) + " is not a number")
                            .withValue("line", grid.line(row)));
                }
            }
        }
        if (!headed) {
            throw block.fault(
                    "unclear-columns",
                    "no column among " + Notes.quote(ValueColumns.titles(block.columns()))
                            + " is apparent resistivity, resistance, or V with I",
                    Options.nameColumns("to name the columns"));
        }
        notes.add("table-empty", grid.origin().place(grid.line(0)) + ": a table with no measured values is left out");
    }

    private void read(
            Block block, Series series, Groups groups, Layout layout, Stations stations, SeriesReader reader) {

        List<Draft> drafts = new ArrayList<>();
        List<Map<Role, Double>> places = new ArrayList<>();
        for (int group = 0; group < groups.count(); group++) {
            drafts.add(new Draft());
            places.add(stations.none());
        }
        for (int row = 0; row < grid.size(); row++) {
            Draft draft = drafts.get(groups.of(row));
            reader.read(row, draft);
            if (stations.collect(row, places.get(groups.of(row))) && block.first(Role.AX) == null) {
                draft.fault(Fault.MOVED, grid.line(row), () -> "");
            }
        }
        Map<Role, Double> titled =
                groups.shareTitles() ? grid.titles().coordinates(series.from(), series.to()) : Map.of();
        for (int group = 0; group < groups.count(); group++) {
            Draft draft = drafts.set(group, new Draft());
            String name = name(block, series, groups, group);
            draft.complete();
            if (draft.readings().isEmpty()) {
                notes.add(
                        "sounding-empty",
                        "the sounding " + (name.isEmpty() ? "" : Notes.quote(name) + " ") + "at "
                                + grid.place(groups.firstRow(group)) + " has no measured value, and is left out");
                continue;
            }
            // A whole curve can summarise only two or more; after one, "Media" is a station.
            if (Vocabulary.isSummary(name)
                    && (draft.readings().size() == 1 ? group > 0 : group > 1 && !isOwnTable(block))) {
                notes.add(
                        "rows-left-out",
                        grid.origin().lines(List.of(draft.readings().get(0).line()))
                                + ": left out, as a summary of the others");
                continue;
            }
            String array = layout.array(groups.firstRow(group));
            Station station =
                    Stations.locate(Stations.locate(Station.unknown(), places.get(group), notes), titled, notes);
            Sounding sounding = Sounding.of(
                            name, array.isEmpty() ? ArrayNames.of(draft.readings()) : array, draft.readings())
                    .withStation(station)
                    .withChargeabilityUnit(draft.chargeabilityUnit())
                    .withDirection(direction(block, series, groups, group, name));
            for (Finding warning : draft.warnings(grid.origin())) {
                sounding = sounding.withFinding(warning);
            }
            soundings.add(sounding);
        }
    }

    /** In the table that Sondage writes, names are only names. */
    private static boolean isOwnTable(Block block) {
        return block.columns().get(0).title().equals("sounding")
                && block.columns().stream().anyMatch(column -> column.title().equals("rhoa"));
    }

    private String direction(Block block, Series series, Groups groups, int group, String name) {
        String direction = groups.direction(group);
        direction = direction.isEmpty() && !isOwnTable(block) ? StationName.direction(name) : direction;
        return direction.isEmpty() && groups.count() == 1
                ? grid.titles().direction(series.from(), series.to())
                : direction;
    }

    private String name(Block block, Series series, Groups groups, int group) {
        String name = (groups.name(group) + " " + series.name()).strip();
        if (!name.isEmpty() || groups.count() > 1) {
            // "N-S" alone does not say where, if the sheet has several sites.
            String site =
                    grid.isStacked() && (groups.count() > 1 || !series.name().isEmpty())
                            ? grid.titles().name(block.from(), block.to())
                            : "";
            String own = series.name().isEmpty() ? groups.name(group) : name;
            return site.isEmpty() || own.contains(site) ? own : site + " " + own;
        }
        return blocks.size() > 1 || grid.isStacked()
                ? grid.titles().caption(block.from(), block.to())
                : grid.titles().name(block.from(), block.to());
    }
}
