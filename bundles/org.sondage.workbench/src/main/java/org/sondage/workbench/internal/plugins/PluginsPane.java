package org.sondage.workbench.internal.plugins;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.Timer;
import org.sondage.plugins.PluginManager;
import org.sondage.workbench.Pane;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.model.Latest;
import org.sondage.workbench.internal.widgets.Remarks;
import org.sondage.workbench.internal.widgets.Sheet;
import org.sondage.workbench.internal.widgets.SheetColumn;
import org.sondage.workbench.internal.widgets.Widgets;

/** The installed providers, and what is wrong with the jars that were dropped in. */
final class PluginsPane implements Pane {
    /** A jar that fails brings no service, so nothing tells of it: it has to be looked for. */
    private static final int POLL_MILLISECONDS = 500;

    /** The kinds that are listed before the parts of the program itself. */
    private static final Set<String> SOUGHT_KINDS = Set.of("inversion", "line-inversion", "forward");

    private record Row(String kind, String id, String summary, String bundle, String version) {
        boolean isBuiltIn() {
            return bundle.startsWith("org.sondage.");
        }
    }

    private final Session session;
    private final PluginManager manager;
    private final Sheet<Row> table = new Sheet<Row>(
                    "Providers",
                    List.of(
                            SheetColumn.text("Kind", Row::kind).width(115),
                            SheetColumn.text("Id", Row::id).width(165),
                            SheetColumn.text("Bundle", Row::bundle).width(235),
                            SheetColumn.text("Version", Row::version).width(68),
                            SheetColumn.text("Summary", Row::summary).width(250)))
            .sortable();
    private final JTextArea status = Widgets.note("");
    private final Remarks problems = new Remarks();
    private final Timer poll = new Timer(POLL_MILLISECONDS, event -> lookForProblems());
    private final Latest<Long, List<PluginManager.Problem>> lookups;
    private long lookup;

    PluginsPane(Session session, PluginManager manager) {
        this.session = session;
        this.manager = manager;
        lookups = new Latest<>(number -> manager.problems(), this::showProblems);
    }

    @Override
    public JComponent content() {
        return Widgets.scrolling(table.table());
    }

    @Override
    public Optional<JComponent> sidebar() {
        JPanel side = Widgets.sidebar();
        side.add(Widgets.heading("Status"));
        side.add(status);
        side.add(problems.component());
        side.add(Widgets.heading("Plugin folders"), "gaptop 8");
        side.add(Widgets.note("A jar put in one of these is started at once, and stopped when it is taken out."));
        manager.folders()
                .forEach(folder -> side.add(Widgets.paragraph(folder.toString(), "foreground: $Label.foreground")));
        side.add(Widgets.button("Install a jar…", "Copy a jar to your plugins folder", this::install), "growx 0");
        return Optional.of(side);
    }

    private void install() {
        session.askFileToOpen("Install a jar")
                .ifPresent(jar -> session.run(
                        "Installing " + jar.getFileName(),
                        progress -> manager.install(jar),
                        installed -> session.inform("Installed " + installed)));
    }

    @Override
    public void refresh() {
        List<Row> rows = session.engine().catalog().everything().stream()
                .map(entry ->
                        new Row(entry.kind(), entry.id(), entry.provider().summary(), entry.bundle(), entry.version()))
                .sorted(Comparator.comparing(Row::isBuiltIn).thenComparing(row -> !SOUGHT_KINDS.contains(row.kind())))
                .toList();
        table.show(rows);
        long added = rows.stream().filter(row -> !row.isBuiltIn()).count();
        Widgets.say(
                status,
                rows.size() + " providers are active; "
                        + (added == 0 ? "all are built in." : added + " from plugins stand first."));
        lookup++;
        showProblems();
        poll.start();
    }

    private void lookForProblems() {
        if (table.table().isShowing()) {
            lookup++;
            showProblems();
        } else {
            poll.stop();
        }
    }

    private void showProblems() {
        lookups.ask(lookup).ifPresent(answered -> {
            List<String> found = answered.answer()
                    .map(all -> all.stream()
                            .map(problem -> "Problem with " + problem.file().getFileName() + ": " + problem.message())
                            .toList())
                    .orElse(List.of(answered.fault()));
            problems.showTexts(found, found.isEmpty() ? List.of("No jar has a problem.") : List.of());
        });
    }

    @Override
    public void close() {
        poll.stop();
        lookups.close();
    }
}
