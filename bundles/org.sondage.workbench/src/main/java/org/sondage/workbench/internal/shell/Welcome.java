package org.sondage.workbench.internal.shell;

import java.nio.file.Path;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.sondage.workbench.internal.session.WindowSession;
import org.sondage.workbench.internal.widgets.Widgets;

/** What stands in for the views of a sounding while there is none. */
final class Welcome {
    private static final int MOST_LINKS = 8;

    private final WindowSession session;
    private final Importer importer;
    private final JPanel panel = Widgets.paper(new MigLayout("wrap, align 50% 40%, gapy 8", "[560!,fill]"));
    private final JPanel recent = Widgets.column("0");
    private List<Path> recentShown = List.of();

    Welcome(WindowSession session, Importer importer, List<Path> examples) {
        this.session = session;
        this.importer = importer;
        panel.setName("Welcome");
        panel.add(Widgets.styled(new JLabel("Sondage"), "font: 200% bold"));
        panel.add(Widgets.note("Open a field file or a project, drop one on this window, or paste readings copied "
                + "from a spreadsheet. A fitted model appears at once."));
        panel.add(
                Widgets.primaryButton("Open…", "Open data files or a project", importer::chooseAndOpen),
                "split 2, growx 0, w 110!, h 32!, gaptop 12");
        panel.add(
                Widgets.button("Paste", "Read the table on the clipboard", importer::paste),
                "growx 0, w 110!, h 32!, gapright push");
        JPanel exampleLinks = Widgets.column("0");
        list(exampleLinks, "Examples", examples);
        panel.add(exampleLinks, "split 2, w 270!, top, gaptop 24");
        panel.add(recent, "w 270!, top, gaptop 24");
    }

    JComponent component() {
        List<Path> files = session.user().recentFiles();
        if (!files.equals(recentShown)) {
            recentShown = files;
            list(recent, "Recent", files);
        }
        return panel;
    }

    private void list(JPanel links, String title, List<Path> files) {
        links.removeAll();
        if (!files.isEmpty()) {
            links.add(Widgets.heading(title));
        }
        files.stream()
                .limit(MOST_LINKS)
                .map(file -> Widgets.link(
                        String.valueOf(file.getFileName()), file.toString(), () -> importer.open(List.of(file))))
                .forEach(link -> links.add(link, "wmin 0"));
        links.revalidate();
    }
}
