package org.sondage.workbench.internal.shell;

import com.formdev.flatlaf.util.UIScale;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import net.miginfocom.swing.MigLayout;
import org.sondage.api.Selection;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.engine.ReadOptions;
import org.sondage.api.io.Dataset;
import org.sondage.api.io.Preview;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.Figures;
import org.sondage.workbench.internal.model.Latest;
import org.sondage.workbench.internal.session.WindowSession;
import org.sondage.workbench.internal.widgets.FigurePanel;
import org.sondage.workbench.internal.widgets.ProviderPicker;
import org.sondage.workbench.internal.widgets.Remarks;
import org.sondage.workbench.internal.widgets.Remedies;
import org.sondage.workbench.internal.widgets.SettingsForm;
import org.sondage.workbench.internal.widgets.Widgets;

/** Shows the cells of a file, lets the user name its columns and its array, and draws at once what is then read. */
final class ImportDialog {
    private static final int MOST_COLUMNS = 120;
    private static final String SKIP = "–";
    private static final Setting<Double> MIDPOINT = Setting.number(
                    "midpoint", "the place along a multi-electrode line at which to gather a sounding")
            .withUnit("m")
            .withPlaceholder(SettingsForm.NONE);

    /** What the user says of the file. */
    private record Answers(Selection array, Settings reader, Settings place) {}

    private final WindowSession session;
    private final Arrival.Ambiguous file;
    private final List<JComboBox<String>> names = new ArrayList<>();
    private final ProviderPicker<ElectrodeArray> arrays;
    private final SettingsForm readerSettings;
    private final SettingsForm place = new SettingsForm(List.of(MIDPOINT), values -> refresh());
    private final JScrollPane cells = new JScrollPane();
    private final Remarks verdict = new Remarks();
    private final FigurePanel chart;
    private final Latest<Answers, Dataset> readings;
    private Selection array = Selection.of(ProviderPicker.AUTOMATIC);
    private Optional<Dataset> understood = Optional.empty();

    ImportDialog(WindowSession session, Arrival.Ambiguous file) {
        this.session = session;
        this.file = file;
        arrays = new ProviderPicker<>("Array", session.engine().catalog(), ElectrodeArray.class, picked -> {
                    array = picked;
                    refresh();
                })
                .offering(ProviderPicker.AUTOMATIC);
        String columnsKey = file.preview().map(table -> table.columns().key()).orElse("");
        readerSettings = new SettingsForm(
                file.reader().settings().stream()
                        .filter(setting -> !setting.key().equals(columnsKey))
                        .toList(),
                this::splitAgain);
        chart = new FigurePanel("Preview chart", session);
        readings = new Latest<>(this::read, this::refresh);
    }

    /** Returns the soundings as the user has described them, or nothing if the user gives up. */
    Optional<Dataset> ask() {
        JPanel form = Widgets.column("0 0 0 4");
        form.add(arrays.list());
        form.add(arrays.settings());
        form.add(readerSettings.component());
        form.add(place.component());
        JPanel panel = new JPanel(
                new MigLayout("fill, insets 0", "[340!,fill]12[460:560,grow,fill]", "[][190,grow,fill]10[300!,fill]"));
        panel.add(
                Widgets.muted("Pick the array, and name the columns unless the header of the file does."),
                "span, wrap");
        panel.add(cells, "span, w 0:0, h 120:190, wrap");
        panel.add(Widgets.scrollingDown(form));
        JPanel outcome =
                new JPanel(new MigLayout("fill, wrap, insets 0", "[0:0,grow,fill]", "[0:pref][160:160,grow,fill]"));
        outcome.add(verdict.component());
        outcome.add(chart, "hmin 0");
        panel.add(outcome);
        showCells(file.preview());
        refresh();
        try (readings) {
            String title = "Read " + file.source().baseName();
            return session.dialogs().confirm(title, panel, "Open", this::isSettled) ? understood : Optional.empty();
        }
    }

    private boolean isSettled() {
        boolean allowed = readerSettings.commit();
        return place.commit() && allowed && understood.isPresent();
    }

    /** The sheet, the separator and the encoding change what the cells are. */
    private void splitAgain(Settings settings) {
        refresh();
        session.run("Reading " + file.source().baseName(), progress -> file.cells(settings), preview -> {
            showCells(preview);
            refresh();
        });
    }

    private void showCells(Optional<Preview> preview) {
        List<Integer> picked = names.stream().map(JComboBox::getSelectedIndex).toList();
        names.clear();
        cells.setViewportView(preview.map(this::gridOf).orElseGet(JPanel::new));
        cells.getVerticalScrollBar().setUnitIncrement(UIScale.scale(16));
        for (int column = 0; column < Math.min(picked.size(), names.size()); column++) {
            names.get(column).setSelectedIndex(picked.get(column));
        }
        names.forEach(box -> box.addActionListener(event -> refresh()));
    }

    private JComponent gridOf(Preview preview) {
        int width = Math.min(
                MOST_COLUMNS, preview.rows().stream().mapToInt(List::size).max().orElse(0));
        JPanel grid = Widgets.paper(new MigLayout("insets 6, gap 6 2, wrap " + width, "[105!,fill]"));
        for (int column = 0; column < width; column++) {
            JComboBox<String> box = Widgets.named(new JComboBox<>(), "Column " + (column + 1));
            box.addItem(SKIP);
            preview.columnNames().stream().skip(1).forEach(box::addItem);
            box.setMaximumRowCount(16);
            names.add(box);
            grid.add(box, "wmin 0");
        }
        for (List<String> row : preview.rows()) {
            for (int column = 0; column < width; column++) {
                grid.add(new JLabel(column < row.size() ? row.get(column) : ""), "wmin 0, gapleft 6");
            }
        }
        return grid;
    }

    /** While no column is named, they are left to the file's own header. */
    private Settings withColumns(Settings settings) {
        return file.preview()
                .filter(preview -> names.stream().anyMatch(box -> box.getSelectedIndex() > 0))
                .map(preview -> settings.with(
                        preview.columns(),
                        names.stream()
                                .map(box -> preview.columnNames().get(box.getSelectedIndex()))
                                .collect(Collectors.joining(","))))
                .orElse(settings);
    }

    private Dataset read(Answers answers) {
        ReadOptions options = ReadOptions.none().withSettings(answers.reader());
        if (!answers.array().id().equals(ProviderPicker.AUTOMATIC)) {
            options = options.withArray(answers.array());
        }
        return session.engine()
                .read(
                        file.source(),
                        answers.place()
                                .find(MIDPOINT)
                                .map(options::withMidpoint)
                                .orElse(options));
    }

    private void refresh() {
        arrays.show(array);
        Answers answers = new Answers(array, withColumns(readerSettings.values()), place.values());
        Optional<Latest.Answered<Answers, Dataset>> outcome =
                readings.ask(answers).filter(answered -> answered.question().equals(answers));
        understood = outcome.flatMap(Latest.Answered::answer);
        if (understood.isPresent()) {
            List<Sounding> soundings = understood.get().soundings();
            chart.show(Figures.data(soundings.get(0).withName(soundings.get(0).title())), answers.hashCode());
            int doubts = understood.get().findings().size();
            verdict.showTexts(
                    understood.get().findings().stream()
                            .limit(1)
                            .map(Remedies::sayInPreview)
                            .toList(),
                    List.of("Read as " + Widgets.count(soundings.size(), "sounding")
                            + (doubts > 1 ? ", with " + doubts + " warnings." : ".")));
        } else {
            chart.showNotice(outcome.isEmpty() ? "Reading…" : "The readings are drawn here once they are understood.");
            verdict.showTexts(
                    outcome.stream()
                            .flatMap(answered -> answered.faults().stream())
                            .map(Remedies::sayInPreview)
                            .toList(),
                    List.of());
        }
    }
}
