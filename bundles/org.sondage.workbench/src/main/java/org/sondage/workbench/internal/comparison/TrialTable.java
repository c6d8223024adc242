package org.sondage.workbench.internal.comparison;

import java.util.List;
import java.util.function.ToDoubleFunction;
import javax.swing.ListSelectionModel;
import org.sondage.api.engine.Result;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.comparison.TrialRunner.Standing;
import org.sondage.workbench.internal.widgets.Column;
import org.sondage.workbench.internal.widgets.Glyph;
import org.sondage.workbench.internal.widgets.Look;
import org.sondage.workbench.internal.widgets.Sheet;

/** The misfit and the time of each run, in a table that sorts. */
final class TrialTable {
    private TrialTable() {}

    static Sheet<Standing> of(Session session) {
        Sheet<Standing> sheet = new Sheet<>(
                "Runs",
                List.of(
                        Column.<Standing>text("Method", row -> Trials.labelOf(row.trial()))
                                .width(200)
                                .icon(row -> Glyph.swatch(
                                        session.theme().series(row.trial().number()))),
                        ofModel("RMS (%)", 3, result -> result.fit().rmsPercent()),
                        ofModel("χ²", 3, result -> result.fit().chiSquared()),
                        ofModel("Layers", 6, result -> result.earth().layerCount()),
                        ofModel("Time (s)", 2, Result::seconds),
                        Column.text("Remarks", (Standing row) -> remarkOn(row, session))
                                .width(300)
                                .ink(row -> row.result()
                                                .filter(result -> !result.isOk())
                                                .isPresent()
                                        ? Look.warning()
                                        : Look.muted())));
        sheet.table().setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        return sheet.sortable();
    }

    private static Column<Standing> ofModel(String title, int digits, ToDoubleFunction<Result> value) {
        return Column.<Standing>number(
                        title,
                        digits,
                        row -> row.result()
                                .filter(Result::isOk)
                                .map(value::applyAsDouble)
                                .orElse(Double.NaN))
                .width(80);
    }

    private static String remarkOn(Standing row, Session session) {
        return switch (row.state()) {
            case RUNNING -> "running…";
            case WAITING -> "waiting";
            case CANCELLED -> "cancelled";
            case NOT_INSTALLED ->
                "not installed"
                        + row.result()
                                .map(kept -> isStale(kept, session) ? "; made from other readings" : "; as saved")
                                .orElse("");
            case DONE -> remarkOn(row.result().orElseThrow());
        };
    }

    private static boolean isStale(Result result, Session session) {
        return session.selected().filter(chosen -> chosen.isCurrent(result)).isEmpty();
    }

    private static String remarkOn(Result result) {
        if (!result.isOk()) {
            return result.message();
        }
        // Warnings on the data come with every result; the method's own tell the runs apart.
        return String.join("; ", result.solution().warnings());
    }
}
