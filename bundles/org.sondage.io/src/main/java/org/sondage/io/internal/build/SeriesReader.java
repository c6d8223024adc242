package org.sondage.io.internal.build;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.io.internal.table.GridColumn;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;

/** Makes the reading of each row of a series. A stated apparent resistivity wins, then K·R, then K·V/I. */
final class SeriesReader {
    private final Block block;
    private final Series series;
    private final PossibleRows layout;
    private final ProbeDepths probes;
    private final boolean surveyOnly;
    private final boolean alone;
    private final boolean redundant;
    private final Measurements values;
    private final @Nullable StatedErrors errors;
    private final boolean unsigned;
    private final boolean correctsStated;

    /** Prepares a series; one that is not alone in its table may be shorter than its neighbours without remark. */
    SeriesReader(
            Block block,
            Series series,
            PossibleRows layout,
            ProbeDepths probes,
            boolean surveyOnly,
            boolean alone,
            Notes notes) {
        this.block = block;
        this.series = series;
        this.layout = layout;
        this.surveyOnly = surveyOnly;
        this.alone = alone;
        values = new Measurements(block, series, layout, notes);
        GridColumn stated = series.error();
        errors = stated == null || series.leading().isEmpty()
                ? null
                : new StatedErrors(stated, series.leading().get(0), block.grid().size(), notes);
        this.probes = probes;
        series.account();
        unsigned = Stream.of(series.resistances(), series.voltages(), series.currents())
                .flatMap(List::stream)
                .allMatch(column -> IntStream.range(0, block.grid().size()).noneMatch(row -> column.written(row) < 0));
        correctsStated = probes.areKnown() && (probes.isChosen() || statedIgnoresProbes());
        probes.report(correctsStated || series.resistivities().isEmpty(), notes);
        redundant = series.factor() != null
                || !series.resistances().isEmpty()
                || !series.voltages().isEmpty();
    }

    /** Returns whether the stated resistivities are nearer to K·R as it is than to K·R corrected. */
    private boolean statedIgnoresProbes() {
        double fromPlain = 0;
        double fromCorrected = 0;
        for (int row = 0; row < block.grid().size(); row++) {
            values.select(row);
            double excess = layout.places(row)
                    ? Math.log(values.statedResistivity() / (values.factor(layout) * values.ohms()))
                    : Double.NaN;
            if (Double.isFinite(excess)) {
                fromPlain += Math.abs(excess);
                fromCorrected += Math.abs(excess - Math.log(probes.correction(layout.geometry(row), row)));
            }
        }
        return fromPlain < fromCorrected;
    }

    void read(int row, Draft draft) {
        int line = block.grid().line(row);
        values.select(row);
        double resistivity = values.statedResistivity();
        boolean measured = !Double.isNaN(resistivity) || !Double.isNaN(values.ohms());
        String unreadable = unreadable(row);
        if (!layout.places(row)) {
            if (measured || surveyOnly) {
                String reason = layout.leaveOut(row);
                if (measured || !reason.isEmpty()) {
                    draft.fault(reason.isEmpty() ? Fault.UNPLACED : Fault.IMPOSSIBLE, line, () -> reason);
                }
            }
            return;
        }
        if (!measured && !surveyOnly) {
            if (alone || !unreadable.isEmpty()) {
                draft.fault(unreadable.isEmpty() ? Fault.EMPTY : Fault.UNREADABLE, line, () -> unreadable);
            }
            return;
        }
        Geometry geometry = layout.geometry(row);
        double correction = probes.correction(geometry, row);
        boolean computed = measured
                && (Double.isNaN(resistivity)
                        || (probes.isChosen()
                                && probes.areKnown()
                                && !geometry.isIdeal()
                                && !Double.isNaN(values.ohms())));
        resistivity *= correctsStated ? correction : 1;
        if (computed) {
            resistivity = correction * values.factor(layout) * values.ohms();
            if (unsigned && resistivity < 0) {
                resistivity = -resistivity;
                draft.fault(Fault.UNSIGNED, line, () -> "");
            }
            if (Double.isNaN(resistivity) && !surveyOnly) {
                throw InputException.of(Finding.error(
                                "factor-missing",
                                block.grid().place(row)
                                        + ": a resistance needs MN/2 or K to give an apparent resistivity")
                        .withValue("line", block.grid().line(row))
                        .withRemedy(Options.nameColumns("to name that column"))
                        .withRemedy(Options.nameArray("for a Wenner spread").withValue("wenner")));
            }
        }
        if (!unreadable.isEmpty() && measured) {
            draft.fault(Fault.PARTLY_UNREADABLE, line, () -> unreadable);
        }
        if (redundant) {
            Contradictions.check(series, values, row, geometry.geometricFactor(), correction, draft, line);
        }
        Reading reading = Reading.of(geometry, resistivity).withLine(line);
        double error = error(row, resistivity, draft);
        reading = error > 0 && Double.isFinite(error) ? reading.withRelativeError(error) : reading;
        GridColumn chargeability = series.chargeability();
        if (chargeability != null && !Double.isNaN(chargeability.written(row))) {
            reading = reading.withChargeability(chargeability.written(row));
            draft.setChargeabilityUnit(chargeability.unit(row));
        } else if (chargeability != null && !chargeability.text(row).isEmpty()) {
            draft.fault(Fault.PARTLY_UNREADABLE, line, () -> Notes.quote(chargeability.text(row)));
        }
        GridColumn marks = series.marks();
        draft.add(marks != null && Marks.excludes(marks, row) ? reading.withMasked(true) : reading);
    }

    private double error(int row, double resistivity, Draft draft) {
        double stated = errors == null ? Double.NaN : errors.at(row, resistivity, values.ohms());
        GridColumn column = series.error();
        if (stated < 0 || (column != null && !column.text(row).isEmpty())) {
            draft.fault(Fault.ERROR, block.grid().line(row), () -> "");
        }
        return stated > 0 ? stated : values.scatter();
    }

    /** Returns the text that stands in place of a value on a row, in quotes, or an empty string. */
    private String unreadable(int row) {
        String text = textIn(series.leading(), row);
        text = text.isEmpty() ? textIn(series.currents(), row) : text;
        return text.isEmpty() ? "" : Notes.quote(text);
    }

    private static String textIn(List<GridColumn> columns, int row) {
        for (int i = 0; i < columns.size(); i++) {
            if (!columns.get(i).text(row).isEmpty()) {
                return columns.get(i).text(row);
            }
        }
        return "";
    }
}
