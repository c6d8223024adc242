package org.sondage.workbench.internal.forward;

import java.awt.CardLayout;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.sondage.api.Selection;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Engine;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.Figure;
import org.sondage.charts.Figures;
import org.sondage.io.project.Interpretation;
import org.sondage.workbench.Pane;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.model.EditedModel;
import org.sondage.workbench.internal.model.Latest;
import org.sondage.workbench.internal.model.LayerTable;
import org.sondage.workbench.internal.model.ModelTool;
import org.sondage.workbench.internal.model.Newcomers;
import org.sondage.workbench.internal.widgets.FigurePanel;
import org.sondage.workbench.internal.widgets.KeptChoice;
import org.sondage.workbench.internal.widgets.ProviderPicker;
import org.sondage.workbench.internal.widgets.Remarks;
import org.sondage.workbench.internal.widgets.SettingsForm;
import org.sondage.workbench.internal.widgets.Sheet;
import org.sondage.workbench.internal.widgets.SheetColumn;
import org.sondage.workbench.internal.widgets.Widgets;

/** A model that belongs to no sounding, and the curves that planned surveys would measure over it. */
final class ForwardPane implements Pane {
    private static final Earth FIRST_SKETCH = Earth.of(new double[] {100, 20, 500}, new double[] {5, 20});
    private static final String SPACINGS = "forward.spacings";
    private static final String NONE = "none";
    private static final Setting<Double> NOISE = Setting.fraction("noise", "the relative standard error that is added")
            .withRange(0, 0.5)
            .withDefault(0.03);
    private static final Setting<Integer> SEED =
            Setting.integer("seed", "the seed of the noise").withDefault(1);

    private record Row(String array, Reading reading) {}

    private final Session session;
    private final EditedModel model;
    private final LayerTable layers;
    private final FigurePanel chart;
    private final Sheet<Row> table = new Sheet<>(
            "Response",
            List.of(
                    SheetColumn.text("Array", Row::array),
                    SheetColumn.number(
                            "Spacing (m)", 5, row -> row.reading().geometry().spacing()),
                    SheetColumn.number("ρa (Ω·m)", 6, row -> row.reading().apparentResistivity())));
    private final KeptChoice<ElectrodeArray> array;
    private final KeptChoice<ElectrodeArray> otherArray;
    private final KeptChoice<ForwardModel> forwardModel;
    private final SettingsForm spacings;
    private final JButton takeModel;
    private final JButton makeSounding;
    private final Remarks remarks = new Remarks();
    private final Latest<Design, Design.Response> responses;
    private List<Sounding> curves = List.of();
    private Earth drawn = FIRST_SKETCH;

    ForwardPane(Session session) {
        this.session = session;
        model = EditedModel.sketch(session, FIRST_SKETCH);
        layers = new LayerTable(model);
        chart = new FigurePanel("Forward chart", session, new ModelTool(model, layers::select));
        array = new KeptChoice<>(session, "Array", ElectrodeArray.class, "forward.array", "schlumberger");
        otherArray = new KeptChoice<>(session, "Second array", ElectrodeArray.class, "forward.second-array", NONE);
        otherArray.picker().offering(NONE);
        forwardModel = new KeptChoice<>(
                session, "Forward model", ForwardModel.class, "forward.model", ProviderPicker.AUTOMATIC);
        forwardModel.picker().offering(ProviderPicker.AUTOMATIC);
        spacings = new SettingsForm(
                Design.SPACINGS,
                values -> session.edit("Change spacings", project -> project.withViewSettings(SPACINGS, values)));
        takeModel = Widgets.button(
                "Take working model",
                "Copy the model of the selected sounding here",
                () -> workingModel().ifPresent(earth -> model.edit("Take working model", sketch -> earth)));
        makeSounding = Widgets.button(
                "Add as sounding…",
                "Add this curve, with noise, to the project and try to recover the model",
                this::addSounding);
        Engine engine = session.engine();
        responses = new Latest<>(design -> design.respond(engine), this::refresh);
    }

    private Optional<Earth> workingModel() {
        return session.selected().flatMap(Interpretation::model);
    }

    @Override
    public JComponent content() {
        CardLayout cards = new CardLayout();
        JPanel deck = new JPanel(cards);
        deck.add(chart, "0");
        deck.add(Widgets.scrolling(table.table()), "1");
        return Widgets.underBar(
                deck,
                Widgets.switcher(List.of("Chart", "Table"), index -> cards.show(deck, Integer.toString(index))),
                takeModel,
                makeSounding);
    }

    @Override
    public Optional<JComponent> sidebar() {
        JPanel side = Widgets.sidebar();
        side.add(Widgets.heading("Model"));
        side.add(layers.component());
        side.add(Widgets.heading("Survey"), "gaptop 8");
        array.addTo(side);
        side.add(spacings.component());
        otherArray.addTo(side);
        forwardModel.addTo(side);
        side.add(remarks.component());
        return Optional.of(side);
    }

    @Override
    public void refresh() {
        layers.refresh(Optional.empty());
        spacings.show(session.project().viewSettings(SPACINGS));
        takeModel.setEnabled(workingModel().isPresent());
        List<Selection> arrays = Stream.of(array.refresh(), otherArray.refresh())
                .filter(picked -> !picked.id().equals(NONE))
                .toList();
        responses
                .ask(new Design(model.earth().orElseThrow(), arrays, spacings.values(), forwardModel.refresh()))
                .ifPresent(this::show);
        makeSounding.setEnabled(!curves.isEmpty());
    }

    private void show(Latest.Answered<Design, Design.Response> answered) {
        drawn = answered.question().earth();
        curves = answered.answer().map(Design.Response::curves).orElse(List.of());
        remarks.show(answered.answer().map(Design.Response::findings).orElse(answered.faults()));
        if (curves.isEmpty()) {
            chart.showNotice("There is no response; the reason is on the right.");
        } else {
            chart.show(Figures.forward(drawn, curves), 0);
        }
        table.show(curves.stream()
                .flatMap(curve -> curve.readings().stream().map(reading -> new Row(curve.name(), reading)))
                .toList());
    }

    private void addSounding() {
        Sounding exact = curves.get(0);
        Earth truth = drawn;
        session.askSettings("Add as sounding", List.of(NOISE, SEED), Settings.none())
                .ifPresent(values -> {
                    Sounding noisy = withNoise(exact, values.get(NOISE), new Random(values.get(SEED)))
                            .withName("Synthetic "
                                    + (session.project().interpretations().size() + 1));
                    Newcomers.add(session, "Add sounding", List.of(noisy), each -> each.withReference(truth));
                    session.showView("interpretation");
                });
    }

    private static Sounding withNoise(Sounding exact, double error, Random random) {
        return error == 0
                ? exact
                : exact.withReadings(exact.readings().stream()
                        .map(reading -> reading.withRelativeError(error)
                                .withApparentResistivity(
                                        reading.apparentResistivity() * Math.exp(error * random.nextGaussian())))
                        .toList());
    }

    @Override
    public Optional<Figure> figure() {
        return chart.figure();
    }

    @Override
    public void close() {
        responses.close();
    }
}
