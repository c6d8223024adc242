package org.sondage.workbench.internal.section;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.sondage.api.Setting;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.LineInversion;
import org.sondage.charts.Figure;
import org.sondage.charts.MapQuantity;
import org.sondage.charts.Mark;
import org.sondage.charts.SurveyFigures;
import org.sondage.io.project.Interpretation;
import org.sondage.io.project.Project;
import org.sondage.survey.Survey;
import org.sondage.survey.Surveys;
import org.sondage.workbench.Pane;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.model.Fitting;
import org.sondage.workbench.internal.model.Latest;
import org.sondage.workbench.internal.widgets.FigurePanel;
import org.sondage.workbench.internal.widgets.FigureTool;
import org.sondage.workbench.internal.widgets.KeptChoice;
import org.sondage.workbench.internal.widgets.Remarks;
import org.sondage.workbench.internal.widgets.Remedies;
import org.sondage.workbench.internal.widgets.SettingsForm;
import org.sondage.workbench.internal.widgets.Widgets;

/** The working models of all soundings as a section, or as maps where they cover an area. */
final class SectionPane implements Pane {
    private static final String KEPT = Surveys.OF_SECTION;
    private static final Setting<Integer> LAYERS = Setting.integer(
                    "layers", "the number of layers, the half-space included")
            .withRange(1, 10_000);
    private static final String SECTION = "Section";

    private final Session session;
    private final Surveys surveys;
    private final FigurePanel chart;
    private final JComboBox<String> choice = Widgets.named(new JComboBox<>(), "Figure");
    private final SettingsForm appearance;
    private final SettingsForm layers;
    private final KeptChoice<LineInversion> method;
    private final JButton fitTogether;
    private final Remarks remarks = new Remarks();
    private final Latest<Project, Survey> lines;
    private List<String> titles = List.of();
    private List<Interpretation> drawn = List.of();

    SectionPane(Session session, Surveys surveys) {
        this.surveys = surveys;
        this.session = session;
        Engine engine = session.engine();
        chart = new FigurePanel("Section chart", session, new StationTool());
        appearance = formOf(KEPT, SectionSettings.ALL);
        layers = formOf(KEPT + ".layers", List.of(LAYERS));
        String first = engine.catalog().all(LineInversion.class).stream()
                .map(Catalog.Entry::id)
                .findFirst()
                .orElse("lateral");
        method = new KeptChoice<>(session, "Line method", LineInversion.class, KEPT + ".method", first);
        fitTogether = Widgets.button(
                "Fit together", "Fit the whole line at once, so that neighbours support each other", this::fitTogether);
        lines = new Latest<>(project -> surveys.layOut(project, Surveys.keptIn(project), true), this::refresh);
        choice.addActionListener(event -> refresh());
    }

    private SettingsForm formOf(String name, List<Setting<?>> settings) {
        return new SettingsForm(
                settings, values -> session.edit("Change section", project -> project.withViewSettings(name, values)));
    }

    @Override
    public JComponent content() {
        return chart;
    }

    @Override
    public Optional<JComponent> sidebar() {
        JPanel side = Widgets.sidebar();
        side.add(Widgets.heading("Figure"));
        side.add(choice);
        side.add(appearance.component());
        side.add(Widgets.heading("Fit"), "gaptop 8");
        side.add(layers.component());
        method.addTo(side);
        side.add(fitTogether, "split 2, growx");
        side.add(
                Widgets.button(
                        "Fit each afresh",
                        "Fit every sounding on its own, with the method of the Interpret view",
                        () -> Fitting.fitAll(session)),
                "growx");
        side.add(remarks.component(), "gaptop 6");
        return Optional.of(side);
    }

    @Override
    public void refresh() {
        Project project = session.project();
        appearance.show(project.viewSettings(KEPT));
        layers.show(project.viewSettings(KEPT + ".layers"));
        method.refresh();
        boolean isLine = project.interpretations().size() > 1;
        fitTogether.setEnabled(isLine);
        choice.setVisible(isLine && titles.size() > 1);
        if (isLine) {
            lines.ask(project).ifPresentOrElse(this::show, () -> chart.showNotice("Drawing…"));
        } else {
            chart.showNotice("A section needs two soundings or more.");
            remarks.show(Optional.empty());
        }
    }

    private void show(Latest.Answered<Project, Survey> answered) {
        if (answered.answer().isEmpty()) {
            chart.showNotice("There is no section; the reason is on the right.");
            remarks.show(answered.faults());
            return;
        }
        Survey laid = answered.answer().get();
        drawn = answered.question().interpretations();
        offer(laid.maps());
        int selected = session.selected()
                .map(chosen -> drawn.stream().map(Interpretation::id).toList().indexOf(chosen.id()))
                .orElse(-1);
        SurveyFigures figures = laid.figures().withSelected(selected);
        int index = choice.getSelectedIndex();
        chart.show(index < laid.maps().size() ? figures.map(laid.maps().get(index)) : figures.section(), index);
        remarks.show(
                laid.findings(),
                List.of((index < laid.maps().size() || laid.line()
                                ? ""
                                : "The stations cover an area, and are projected on its longest axis. ")
                        + "Click a station to select it."));
    }

    private void offer(List<MapQuantity> maps) {
        List<String> wanted = Stream.concat(maps.stream().map(MapQuantity::title), Stream.of(SECTION))
                .toList();
        if (!wanted.equals(titles)) {
            DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>(wanted.toArray(String[]::new));
            if (wanted.size() == titles.size()) {
                model.setSelectedItem(wanted.get(choice.getSelectedIndex()));
            }
            titles = wanted;
            choice.setModel(model);
            choice.setVisible(titles.size() > 1);
        }
    }

    private void fitTogether() {
        Project project = session.project();
        Recipe lateral = project.recipe()
                .withMethod(method.refresh())
                .withConstraints(layers.values()
                        .find(LAYERS)
                        .map(Constraints.none()::withLayerCount)
                        .orElse(Constraints.none()));
        session.run(
                "Fitting the line",
                progress -> surveys.fitLine(project, Surveys.keptIn(project), lateral, Fitting.threads(), progress),
                results -> {
                    session.edit("Fit together", present -> present.withFits(results));
                    long fitted = results.values().stream().filter(Result::isOk).count();
                    session.inform(lateral + " fits " + fitted + " of "
                            + Widgets.count(project.interpretations().size(), "sounding"));
                    results.values().stream()
                            .filter(result -> !result.isOk())
                            .map(Remedies::reason)
                            .distinct()
                            .forEach(message -> session.warn("Not fitted: " + message));
                });
    }

    @Override
    public Optional<Figure> figure() {
        return chart.figure();
    }

    @Override
    public void close() {
        lines.close();
    }

    /** Selects the station that is clicked. */
    private final class StationTool implements FigureTool {
        @Override
        public Optional<String> describe(Mark mark) {
            return mark.kind() == Mark.Kind.STATION && mark.index() < drawn.size()
                    ? Optional.of(drawn.get(mark.index()).sounding().name())
                    : Optional.empty();
        }

        @Override
        public void click(Mark mark) {
            session.select(drawn.get(mark.index()).id());
        }
    }
}
