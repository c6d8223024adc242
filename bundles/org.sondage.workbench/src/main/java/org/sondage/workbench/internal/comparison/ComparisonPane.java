package org.sondage.workbench.internal.comparison;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JSplitPane;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Result;
import org.sondage.api.io.DataSource;
import org.sondage.charts.Figure;
import org.sondage.charts.Figures;
import org.sondage.charts.Mark;
import org.sondage.io.project.Interpretation;
import org.sondage.workbench.Pane;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.comparison.TrialRunner.Standing;
import org.sondage.workbench.internal.widgets.FigurePanel;
import org.sondage.workbench.internal.widgets.FigureTool;
import org.sondage.workbench.internal.widgets.Sheet;
import org.sondage.workbench.internal.widgets.Widgets;

/** The results of the ticked methods as a chart and a table, which fill in as each finishes. */
final class ComparisonPane implements Pane {
    private final Session session;
    private final TrialRunner runner;
    private final MethodTicks ticks;
    private final TrialForm form;
    private final Sheet<TrialTable.Row> table;
    private final JCheckBox asPublished = Widgets.named(new JCheckBox("As published"), "As published");
    private final FigurePanel chart;
    private final JButton adopt;
    private final JButton reference;
    private boolean overlaid = true;
    private List<TrialTable.Row> rows = List.of();
    private List<TrialTable.Row> drawn = List.of();

    ComparisonPane(Session session) {
        this.session = session;
        runner = new TrialRunner(session);
        ticks = new MethodTicks(session);
        form = new TrialForm(session);
        table = TrialTable.of(session);
        chart = new FigurePanel("Comparison chart", session, new PanelTool());
        adopt = Widgets.primaryButton("Adopt", "Make the selected result the working model", this::adopt);
        reference = Widgets.named(
                Widgets.button("", "A model as JSON, or a table of depth and resistivity", this::toggleReference),
                "Borehole log");
        asPublished.setToolTipText(
                "Run every method as its paper has it, without what Sondage adds to make it fit field data");
        asPublished.addActionListener(event -> session.edit(
                asPublished.isSelected() ? "Run as published" : "Run as usual",
                project -> Trials.asPublished(project, asPublished.isSelected(), runner::isInstalled)));
        table.onSelection(this::showSelection);
    }

    @Override
    public JComponent content() {
        JComponent layouts = Widgets.switcher(List.of("Overlay", "Panels"), index -> {
            overlaid = index == 0;
            refresh();
        });
        JButton again = Widgets.button("Run again", "Run every method again for this sounding", runner::repeat);
        JComponent upper = Widgets.underBar(chart, layouts, reference, again, adopt);
        table.askForRows(5);
        JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, upper, Widgets.scrolling(table.table()));
        split.setResizeWeight(1);
        return split;
    }

    @Override
    public Optional<JComponent> sidebar() {
        JPanel side = Widgets.sidebar();
        side.add(Widgets.heading("Methods"), "split 3, growx");
        side.add(Widgets.link("All", "Tick every method", ticks::tickAll), "growx 0");
        side.add(Widgets.link("None", "Tick no method", ticks::tickNone), "growx 0, gapleft 10");
        side.add(ticks.component());
        side.add(new JSeparator());
        side.add(asPublished);
        side.add(form.component(), "gaptop 8");
        return Optional.of(side);
    }

    @Override
    public void refresh() {
        ticks.refresh();
        asPublished.setSelected(Trials.isAsPublished(session.project()));
        int before = rows.size();
        rows = TrialTable.rows(runner.advance(), session);
        table.show(rows);
        if (rows.size() == before + 1) {
            table.select(before);
        } else if (table.selection().isEmpty()) {
            table.select(0);
        }
        showSelection();
        session.selected().ifPresent(this::draw);
    }

    private void draw(Interpretation chosen) {
        reference.setText(chosen.reference().isPresent() ? "Remove log" : "Borehole log…");
        drawn = rows.stream().filter(row -> row.result().isPresent()).toList();
        if (rows.isEmpty()) {
            chart.showNotice("Tick the methods to compare.");
        } else if (drawn.isEmpty()) {
            chart.show(Figures.data(chosen.sounding()), chosen.id());
        } else {
            List<Result> results =
                    drawn.stream().flatMap(row -> row.result().stream()).toList();
            List<Integer> colours =
                    drawn.stream().map(row -> row.standing().trial().number()).toList();
            Earth truth = chosen.reference().orElse(null);
            chart.show(
                    overlaid ? Figures.overlay(results, colours, truth) : Figures.comparison(results, colours, truth),
                    chosen.id());
        }
    }

    private void showSelection() {
        form.show(table.selection().stream().findFirst());
        adopt.setEnabled(result().isPresent());
    }

    private void adopt() {
        result().ifPresent(result -> {
            session.editSelected("Adopt " + result.recipe().method().id(), chosen -> chosen.adopting(result));
            session.inform(result.sounding().name() + ": the working model is now that of " + result.label());
        });
    }

    private void toggleReference() {
        Interpretation chosen = session.selected().orElseThrow();
        if (chosen.reference().isPresent()) {
            session.editSelected("Remove log", each -> each.withReference(null));
            return;
        }
        Engine engine = session.engine();
        session.askFileToOpen("Borehole log or true model")
                .ifPresent(file -> session.run(
                        "Reading " + file.getFileName(),
                        progress -> engine.readModel(DataSource.of(file), null),
                        log -> session.edit(
                                "Overlay log",
                                project -> project.changing(chosen.id(), each -> each.withReference(log)))));
    }

    @Override
    public Optional<Figure> figure() {
        return chart.figure();
    }

    @Override
    public Optional<Result> result() {
        return table.selection().stream()
                .findFirst()
                .flatMap(TrialTable.Row::result)
                .filter(Result::isOk);
    }

    @Override
    public void close() {
        runner.close();
    }

    /** Selects the run whose panel is clicked. */
    private final class PanelTool implements FigureTool {
        @Override
        public Optional<String> describe(Mark mark) {
            return mark.kind() == Mark.Kind.RESULT && mark.index() < drawn.size()
                    ? Optional.of(namesOf(drawn.get(mark.index())))
                    : Optional.empty();
        }

        // A small panel has no room for all of this.
        private static String namesOf(TrialTable.Row row) {
            return Stream.concat(Stream.of(row.standing()), row.twins().stream())
                            .map(Standing::label)
                            .collect(Collectors.joining(" = "))
                    + (row.disobeys() ? ", did not obey" : "");
        }

        @Override
        public void click(Mark mark) {
            table.select(rows.indexOf(drawn.get(mark.index())));
        }
    }
}
