package org.sondage.workbench.internal.data;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.sondage.api.Finding;
import org.sondage.api.Selection;
import org.sondage.api.engine.Engine;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.Figure;
import org.sondage.charts.Figures;
import org.sondage.charts.Mark;
import org.sondage.io.project.Interpretation;
import org.sondage.workbench.Pane;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.model.Latest;
import org.sondage.workbench.internal.widgets.FigurePanel;
import org.sondage.workbench.internal.widgets.ProviderPicker;
import org.sondage.workbench.internal.widgets.Remedies;
import org.sondage.workbench.internal.widgets.Widgets;

/** The readings as a table and a chart, beside the station and what the checks find. */
final class DataPane implements Pane {
    private final Session session;
    private final ReadingTable symmetric;
    private final ReadingTable general;
    private final JScrollPane tableHolder = Widgets.scrolling(new JPanel());
    private final EntryLine entry;
    private final FigurePanel chart;
    private final StationForm station;
    private final ProviderPicker<ElectrodeArray> array;
    private final JTextArea source = Widgets.note("");
    private final JPanel findingsPanel = Widgets.named(Widgets.column("0"), "Checks");
    private final Latest<Sounding, List<Finding>> checks;
    private ReadingTable table;
    private Optional<List<Finding>> findingsShown = Optional.empty();
    private int shownId = -1;

    DataPane(Session session) {
        this.session = session;
        symmetric = new ReadingTable(session, true);
        general = new ReadingTable(session, false);
        table = symmetric;
        chart = new FigurePanel("Data chart", session, new MaskTool(session));
        entry = new EntryLine(
                session, () -> table.sheet().select(table.sheet().table().getRowCount() - 1));
        station = new StationForm(session);
        array = new ProviderPicker<>(
                "Array",
                session.engine().catalog(),
                ElectrodeArray.class,
                picked -> session.editSelected("Change array", chosen -> {
                    Sounding empty = chosen.sounding();
                    return chosen.withSounding(Sounding.of(empty.name(), picked.id(), empty.readings())
                            .withStation(empty.station())
                            .withDirection(empty.direction())
                            .withChargeabilityUnit(empty.chargeabilityUnit()));
                }));
        Engine engine = session.engine();
        checks = new Latest<>(sounding -> engine.examine(sounding, null), this::refresh);
        symmetric.sheet().onSelection(this::highlightSelection);
        general.sheet().onSelection(this::highlightSelection);
    }

    @Override
    public JComponent content() {
        JPanel left = new JPanel(new BorderLayout());
        left.add(tableHolder);
        left.add(entry.component(), BorderLayout.SOUTH);
        left.setPreferredSize(new Dimension(UIScale.scale(430), 0));
        left.setMinimumSize(new Dimension(UIScale.scale(260), 0));
        return new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, left, chart);
    }

    @Override
    public Optional<JComponent> sidebar() {
        JPanel side = Widgets.sidebar();
        side.add(Widgets.heading("Checks"));
        side.add(findingsPanel);
        side.add(Widgets.heading("Station"), "gaptop 8");
        side.add(array.list());
        side.add(station.component());
        side.add(source);
        return Optional.of(side);
    }

    @Override
    public void refresh() {
        session.selected().ifPresent(this::show);
    }

    private void show(Interpretation chosen) {
        Sounding sounding = chosen.sounding();
        table = sounding.survey().stream().allMatch(Geometry::isSymmetric) ? symmetric : general;
        JTable shown = table.sheet().table();
        if (!shown.equals(tableHolder.getViewport().getView())) {
            SwingUtilities.updateComponentTreeUI(shown.getTableHeader());
            SwingUtilities.updateComponentTreeUI(shown);
            tableHolder.setViewportView(shown);
        }
        if (chosen.id() != shownId) {
            shownId = chosen.id();
            table.sheet().select();
        }
        List<Finding> findings = checks.ask(sounding)
                .filter(answered -> answered.question().equals(sounding))
                .map(answered -> answered.answer().orElse(answered.faults()))
                .orElse(List.of());
        table.show(sounding, findings);
        showFindings(findings);
        entry.show(sounding.array());
        station.show(chosen);
        array.show(Selection.of(sounding.array()));
        // The array only says how to lay out what is typed next, so it is settled by the first reading.
        array.setEnabled(sounding.readings().isEmpty());
        Widgets.say(source, sounding.source().isEmpty() ? "" : "Read from " + sounding.source());
        if (sounding.readings().isEmpty()) {
            chart.showNotice("Type the readings below the table.");
        } else {
            chart.show(Figures.data(sounding), chosen.id());
        }
    }

    private void showFindings(List<Finding> findings) {
        if (findingsShown.equals(Optional.of(findings))) {
            return;
        }
        findingsShown = Optional.of(findings);
        findingsPanel.removeAll();
        if (findings.isEmpty()) {
            findingsPanel.add(Widgets.note("The checks find nothing wrong."));
        }
        findings.forEach(finding -> findingsPanel.add(paragraphOf(finding)));
        findingsPanel.revalidate();
        findingsPanel.repaint();
    }

    private JComponent paragraphOf(Finding finding) {
        JTextArea paragraph = Widgets.warning(Widgets.capitalised(Remedies.say(finding)));
        if (!finding.readings().isEmpty()) {
            paragraph.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
            paragraph.setToolTipText("Click to select these readings");
            paragraph.addMouseListener(new MouseAdapter() {
                @Override
                public void mouseClicked(MouseEvent event) {
                    table.sheet()
                            .select(finding.readings().stream()
                                    .mapToInt(Integer::intValue)
                                    .toArray());
                }
            });
        }
        return paragraph;
    }

    private void highlightSelection() {
        Set<Integer> selected =
                Arrays.stream(table.sheet().selectedIndices()).boxed().collect(Collectors.toSet());
        chart.highlight(mark -> mark.kind() == Mark.Kind.READING && selected.contains(mark.index()));
    }

    @Override
    public Optional<Figure> figure() {
        return chart.figure();
    }

    @Override
    public void close() {
        checks.close();
    }
}
