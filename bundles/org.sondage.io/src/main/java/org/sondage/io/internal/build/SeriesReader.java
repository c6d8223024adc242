package org.sondage.io.internal.build;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.io.internal.table.GridColumn;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.words.Role;

/** Makes the reading of each row of a series. A stated apparent resistivity wins, then K·R, then K·V/I. */
final class SeriesReader {
    private final Block block;
    private final Series series;
    private final Layout layout;
    private final boolean surveyOnly;
    private final boolean alone;
    private final boolean redundant;
    private final Measurements values;
    private final @Nullable StatedErrors errors;
    private final @Nullable GridColumn masks;

    /** Prepares a series; one that is not alone in its table may be shorter than its neighbours without remark. */
    SeriesReader(Block block, Series series, Layout layout, boolean surveyOnly, boolean alone, Notes notes) {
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
        masks = alone ? block.first(Role.MASKED) : null;
        redundant = series.factor() != null
                || !series.resistances().isEmpty()
                || !series.voltages().isEmpty();
    }

    void read(int row, Draft draft) {
        int line = block.grid().line(row);
        values.select(row);
        double resistivity = values.statedResistivity();
        boolean measured = !Double.isNaN(resistivity) || !Double.isNaN(values.ohms());
        String unreadable = unreadable(row);
        if (!layout.places(row)) {
            if (measured) {
                draft.fault(Fault.UNPLACED, line, () -> "");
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
        if (Double.isNaN(resistivity) && measured) {
            resistivity = values.factor(layout) * values.ohms();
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
            Contradictions.check(series, values, row, geometry.geometricFactor(), draft, line);
        }
        Reading reading = Reading.of(geometry, resistivity).withLine(line);
        double error = error(row, resistivity, draft);
        reading = error > 0 && Double.isFinite(error) ? reading.withRelativeError(error) : reading;
        boolean masked = resistivity <= 0 || (masks != null && masks.written(row) > 0);
        draft.add(masked ? reading.withMasked(true) : reading);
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
