package org.sondage.workbench.internal.data;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.Numbers;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.widgets.Glyph;
import org.sondage.workbench.internal.widgets.Look;
import org.sondage.workbench.internal.widgets.Sheet;
import org.sondage.workbench.internal.widgets.SheetColumn;
import org.sondage.workbench.internal.widgets.Widgets;

/** The readings of the selected sounding, to correct, mask or delete. Those that a check names are marked. */
final class ReadingTable {
    /** A reading, with what the checks say of it. */
    record Row(int index, Reading reading, List<String> findings) {}

    private final Session session;
    private final Sheet<Row> sheet;

    /** Makes the table for readings that have AB/2 and MN/2, or for any. */
    ReadingTable(Session session, boolean symmetric) {
        this.session = session;
        List<SheetColumn<Row>> columns = new ArrayList<>();
        columns.add(SheetColumn.<Row>number("", 9, row -> row.index() + 1).width(38));
        columns.add(SheetColumn.<Row>ticks(
                        "Use",
                        row -> !row.reading().isMasked(),
                        (row, used) -> ReadingEdits.mask(session, !used, row.index()))
                .width(40));
        columns.addAll(symmetric ? symmetricColumns() : generalColumns());
        columns.addAll(valueColumns());
        columns.forEach(column -> column.ink(this::inkOf));
        sheet = new Sheet<>("Readings", columns);
        Runnable delete = () -> ReadingEdits.delete(session, sheet.selectedIndices());
        sheet.menu().addSeparator();
        sheet.menu().add(Widgets.item("Mask", () -> ReadingEdits.mask(session, true, sheet.selectedIndices())));
        sheet.menu().add(Widgets.item("Use", () -> ReadingEdits.mask(session, false, sheet.selectedIndices())));
        sheet.menu().add(Widgets.item("Delete", delete));
        Widgets.onKey(sheet.table(), "DELETE", delete);
    }

    Sheet<Row> sheet() {
        return sheet;
    }

    private @Nullable Color inkOf(Row row) {
        if (!row.reading().isUsed()) {
            return Look.muted();
        }
        return row.findings().isEmpty() ? null : Look.warning();
    }

    private List<SheetColumn<Row>> symmetricColumns() {
        return List.of(
                SheetColumn.<Row>number(
                                "AB/2 (m)", 5, row -> row.reading().geometry().spacing())
                        .width(80)
                        .editable(
                                row -> true,
                                (row, text) -> relayOut(row, old -> {
                                    double halfAb = ReadingEdits.number("AB/2", text);
                                    return Geometry.symmetric(halfAb, isWenner() ? halfAb / 3 : halfMn(old));
                                })),
                SheetColumn.<Row>number(
                                "MN/2 (m)", 5, row -> halfMn(row.reading().geometry()))
                        .width(80)
                        .editable(
                                row -> true,
                                (row, text) -> relayOut(
                                        row,
                                        old -> Geometry.symmetric(
                                                old.spacing(),
                                                text.isBlank() ? 0 : ReadingEdits.number("MN/2", text)))));
    }

    private boolean isWenner() {
        return session.selected().orElseThrow().sounding().array().equals("wenner");
    }

    private static double halfMn(Geometry geometry) {
        return geometry.potential().length() / 2;
    }

    private void relayOut(Row row, UnaryOperator<Geometry> change) {
        ReadingEdits.replace(
                session,
                row.index(),
                old -> ReadingEdits.rebuilt(old, change.apply(old.geometry()), old.relativeError()));
    }

    private static List<SheetColumn<Row>> generalColumns() {
        Function<Row, String> places =
                row -> "A " + place(row.reading().geometry().current().first())
                        + ", B " + place(row.reading().geometry().current().second())
                        + ", M " + place(row.reading().geometry().potential().first())
                        + ", N " + place(row.reading().geometry().potential().second());
        return List.of(
                SheetColumn.<Row>number(
                                "Spacing (m)",
                                4,
                                row -> row.reading().geometry().spacing())
                        .width(92)
                        .tip(places),
                SheetColumn.<Row>number(
                                "K (m)", 4, row -> row.reading().geometry().geometricFactor())
                        .tip(places));
    }

    private static String place(Optional<Electrode> electrode) {
        return electrode
                .map(at -> "(" + Numbers.text(at.x()) + ", " + Numbers.text(at.y()) + ", " + Numbers.text(at.depth())
                        + ")")
                .orElse("remote");
    }

    private List<SheetColumn<Row>> valueColumns() {
        return List.of(
                SheetColumn.<Row>number("ρa (Ω·m)", 5, row -> row.reading().apparentResistivity())
                        .width(100)
                        .icon(row -> row.findings().isEmpty() ? null : Glyph.WARNING)
                        .tip(row -> String.join("; ", row.findings()))
                        .editable(
                                row -> true,
                                (row, text) -> ReadingEdits.replace(
                                        session,
                                        row.index(),
                                        old -> old.withApparentResistivity(
                                                ReadingEdits.number("the apparent resistivity", text)))),
                SheetColumn.<Row>number(
                                "Error (%)",
                                3, row -> 100 * row.reading().relativeError().orElse(Double.NaN))
                        .width(80)
                        .editable(
                                row -> true,
                                (row, text) -> ReadingEdits.replace(
                                        session,
                                        row.index(),
                                        old -> ReadingEdits.rebuilt(old, old.geometry(), errorOf(text)))));
    }

    private static OptionalDouble errorOf(String percent) {
        return percent.isBlank()
                ? OptionalDouble.empty()
                : OptionalDouble.of(ReadingEdits.number("the error", percent.replace("%", "")) / 100);
    }

    void show(Sounding sounding, List<Finding> findings) {
        Map<Integer, List<String>> byReading = new HashMap<>();
        findings.forEach(finding -> finding.readings()
                .forEach(i ->
                        byReading.computeIfAbsent(i, key -> new ArrayList<>()).add(finding.message())));
        sheet.show(IntStream.range(0, sounding.readings().size())
                .mapToObj(i -> new Row(i, sounding.readings().get(i), byReading.getOrDefault(i, List.of())))
                .toList());
    }
}
