package org.sondage.workbench.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.Setting;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.earth.Quantity;
import org.sondage.api.inversion.Equivalence;
import org.sondage.workbench.internal.widgets.Glyph;
import org.sondage.workbench.internal.widgets.Sheet;
import org.sondage.workbench.internal.widgets.SheetColumn;
import org.sondage.workbench.internal.widgets.Widgets;

/** The layers of a model as a table to type in, with buttons for the selected layer. */
public final class LayerTable {
    private static final int MOST_ROWS_SHOWN = 7;

    private record Row(int index, Layer layer, double top) {}

    private final EditedModel model;
    private final Sheet<Row> sheet;
    private final JPanel panel = Widgets.column("0");
    private final JTextArea remark = Widgets.note("");
    private final JButton split;
    private final JButton merge;
    private final JButton details;
    private Optional<Equivalence> equivalence = Optional.empty();

    public LayerTable(EditedModel model) {
        this.model = model;
        sheet = new Sheet<>(
                "Layers",
                columns().stream()
                        .filter(column -> model.isFitted() || !column.isTicks())
                        .toList());
        sheet.table().setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        sheet.onSelection(this::describeSelection);
        split = Widgets.button(
                "Split",
                "Split the selected layer in two",
                () -> model.earth().ifPresent(earth -> model.split(LayerEdits.middleOf(earth, selected()))));
        merge = Widgets.button("Merge", "Join the selected layer with the one below", () -> model.merge(selected()));
        details = Widgets.button(
                "Bounds, gradient…",
                "Bound the selected layer, or give it a gradient",
                () -> model.askForDetails(selected()));
        panel.add(new JScrollPane(sheet.table()), "hmin pref");
        panel.add(split, "split 3, growx, w 54:54");
        panel.add(merge, "growx, w 64:64");
        panel.add(details, "growx, wmin 0");
        panel.add(remark);
    }

    public JComponent component() {
        return panel;
    }

    private List<SheetColumn<Row>> columns() {
        Predicate<Row> hasBase = row -> !row.layer().isHalfSpace();
        return List.of(
                SheetColumn.<Row>text("", row -> Integer.toString(row.index() + 1))
                        .width(38)
                        .icon(row -> row.layer().isGraded() ? Glyph.GRADIENT : null)
                        .tip(row -> row.layer().toString()),
                values("ρ (Ω·m)", Quantity.RESISTIVITY).width(72),
                fixes(Quantity.RESISTIVITY),
                values("h (m)", Quantity.THICKNESS).width(58),
                fixes(Quantity.THICKNESS),
                SheetColumn.<Row>number(
                                "Base (m)", 3, row -> row.top() + row.layer().thickness())
                        .width(78)
                        .editable(
                                hasBase,
                                (row, text) -> model.edit("Move boundary", earth -> {
                                    double depth = Setting.number("depth", "").parse(text);
                                    return LayerEdits.withinBounds(LayerEdits.withBase(earth, row.index(), depth));
                                })));
    }

    private SheetColumn<Row> values(String title, Quantity quantity) {
        return SheetColumn.<Row>number(title, 3, row -> row.layer().value(quantity))
                .icon(row -> row.layer().bounds(quantity).isPresent() ? Glyph.BOUNDS : null)
                .tip(row -> row.layer()
                        .bounds(quantity)
                        .map(range -> "Bounded: " + describe(range, quantity.unit()))
                        .orElse(""))
                .editable(
                        row -> row.layer().quantities().contains(quantity),
                        (row, text) -> model.edit("Change " + quantity.word(), earth -> {
                            double value = Setting.number(quantity.word(), "").parse(text);
                            return LayerEdits.withinBounds(earth.with(new Parameter(quantity, row.index()), value));
                        }));
    }

    private SheetColumn<Row> fixes(Quantity quantity) {
        return SheetColumn.<Row>ticks(
                        "Fix",
                        row -> row.layer().isFixed(quantity),
                        (row, fixed) -> model.fix(new Parameter(quantity, row.index()), fixed))
                .onlyWhere(row -> row.layer().quantities().contains(quantity))
                .width(34);
    }

    private int selected() {
        return Arrays.stream(sheet.selectedIndices()).findFirst().orElse(0);
    }

    public void select(int index) {
        sheet.select(index);
    }

    /** Shows the model as it is now, and the ranges of the selected layer among these equivalent models. */
    public void refresh(Optional<Equivalence> equivalent) {
        equivalence = equivalent;
        List<Row> rows = model.earth().stream()
                .flatMap(earth ->
                        IntStream.range(0, earth.layerCount()).mapToObj(i -> new Row(i, earth.layer(i), earth.top(i))))
                .toList();
        sheet.show(rows);
        sheet.askForRows(Math.max(3, Math.min(MOST_ROWS_SHOWN, rows.size())));
        if (sheet.selection().isEmpty() && !rows.isEmpty()) {
            sheet.select(0);
        }
        split.setEnabled(!rows.isEmpty());
        details.setEnabled(!rows.isEmpty());
        merge.setEnabled(rows.size() > 1);
        describeSelection();
    }

    private void describeSelection() {
        Widgets.say(
                remark,
                sheet.selection().stream().findFirst().map(this::describe).orElse(""));
    }

    private String describe(Row row) {
        int index = row.index();
        List<String> lines = new ArrayList<>();
        equivalence
                .filter(models -> index < models.models().get(0).layerCount())
                .ifPresent(models -> lines.add("Equivalent: "
                        + describe(models.range(Parameter.resistivity(index)), "Ω·m")
                        + (row.layer().isHalfSpace()
                                ? ""
                                : ", " + describe(models.range(Parameter.thickness(index)), "m"))));
        if (row.layer().isGraded()) {
            lines.add("Gradient: " + row.layer().profile());
        }
        return String.join("\n", lines);
    }

    private static String describe(Interval range, String unit) {
        return Numbers.text(Math.max(0, range.low()), 3) + "–"
                + (Double.isFinite(range.high()) ? Numbers.text(range.high(), 3) : "∞") + " " + unit;
    }
}
