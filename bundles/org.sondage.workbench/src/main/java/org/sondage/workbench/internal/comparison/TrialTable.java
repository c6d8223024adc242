package org.sondage.workbench.internal.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import javax.swing.ListSelectionModel;
import org.sondage.api.Finding;
import org.sondage.api.engine.Ranking;
import org.sondage.api.engine.Result;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.comparison.TrialRunner.Standing;
import org.sondage.workbench.internal.widgets.Glyph;
import org.sondage.workbench.internal.widgets.Look;
import org.sondage.workbench.internal.widgets.Remedies;
import org.sondage.workbench.internal.widgets.Sheet;
import org.sondage.workbench.internal.widgets.SheetColumn;

/** The rank, the misfit and the cost of each run, in a table that sorts. */
final class TrialTable {
    /**
     * A run among the others.
     *
     * @param rank NaN unless it has a model of the present readings
     * @param series that of the curve that stands for it, which results that are the same share
     * @param twins the other runs that are the same to rounding
     */
    record Row(Standing standing, double rank, boolean disobeys, int series, List<Standing> twins) {
        Optional<Result> result() {
            return standing.result();
        }
    }

    private TrialTable() {}

    /** Ranks runs, and keeps their order. */
    static List<Row> rows(List<Standing> standings, Session session) {
        List<Standing> ranked = standings.stream()
                .filter(each -> each.result()
                        .filter(result -> result.isOk() && !isStale(result, session))
                        .isPresent())
                .toList();
        Ranking ranking = Ranking.of(
                ranked.stream().flatMap(each -> each.result().stream()).toList());
        List<Row> rows = new ArrayList<>();
        for (Standing standing : standings) {
            int index = ranked.indexOf(standing);
            List<Standing> same = index < 0
                    ? List.of(standing)
                    : ranking.groupOf(index).stream().map(ranked::get).toList();
            rows.add(new Row(
                    standing,
                    index < 0 ? Double.NaN : ranking.rank(index),
                    index >= 0 && ranking.disobeys(index),
                    same.get(0).trial().number(),
                    same.stream().filter(other -> !other.equals(standing)).toList()));
        }
        return rows;
    }

    static Sheet<Row> of(Session session) {
        Sheet<Row> sheet = new Sheet<>(
                "Runs",
                List.of(
                        SheetColumn.number("Rank", 6, Row::rank).width(54),
                        SheetColumn.text("Method", (Row row) -> row.standing().label())
                                .width(254)
                                .icon(row -> Glyph.swatch(session.theme().series(row.series()))),
                        ofModel("RMS (%)", 3, result -> result.fit().rmsPercent()),
                        ofModel("χ²", 3, result -> result.fit().chiSquared()),
                        ofModel("Layers", 6, result -> result.earth().layerCount())
                                .width(62),
                        ofModel(
                                        "Forward calls",
                                        12,
                                        result -> result.forwardCalls().stream()
                                                .asDoubleStream()
                                                .findFirst()
                                                .orElse(Double.NaN))
                                .width(108),
                        ofModel("Time (s)", 2, Result::seconds),
                        SheetColumn.text("Remarks", (Row row) -> remarkOn(row, session))
                                .width(126)
                                .ink(row -> row.disobeys()
                                                || row.result()
                                                        .filter(result -> !result.isOk())
                                                        .isPresent()
                                        ? Look.warning()
                                        : Look.muted())));
        sheet.table().setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        return sheet.sortable();
    }

    private static SheetColumn<Row> ofModel(String title, int digits, ToDoubleFunction<Result> value) {
        return SheetColumn.<Row>number(
                        title,
                        digits,
                        row -> row.result()
                                .filter(Result::isOk)
                                .map(value::applyAsDouble)
                                .orElse(Double.NaN))
                .width(76);
    }

    private static String remarkOn(Row row, Session session) {
        List<String> parts = new ArrayList<>();
        if (row.disobeys()) {
            parts.add("did not obey");
        }
        if (!row.twins().isEmpty()) {
            parts.add(row.twins().stream()
                    .map(twin -> Trials.labelOf(twin.trial()))
                    .collect(Collectors.joining(", ", "same as ", "")));
        }
        parts.addAll(
                switch (row.standing().state()) {
                    case RUNNING -> List.of("running…");
                    case WAITING -> List.of("waiting");
                    case CANCELLED -> List.of("cancelled");
                    case NOT_INSTALLED ->
                        List.of("not installed"
                                + row.result()
                                        .map(kept ->
                                                isStale(kept, session) ? "; made from other readings" : "; as saved")
                                        .orElse(""));
                    case DONE -> remarksOn(row.result().orElseThrow());
                });
        return String.join("; ", parts);
    }

    private static boolean isStale(Result result, Session session) {
        return session.selected().filter(chosen -> chosen.isCurrent(result)).isEmpty();
    }

    private static List<String> remarksOn(Result result) {
        if (!result.isOk()) {
            return List.of(Remedies.reason(result));
        }
        // Warnings on the data come with every result; the method's own tell the runs apart.
        return result.solution().findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                .map(Remedies::say)
                .toList();
    }
}
