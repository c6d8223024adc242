package org.sondage.workbench.internal.shell;

import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.swing.TransferHandler;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.engine.Engine;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.survey.Sounding;
import org.sondage.io.project.Interpretation;
import org.sondage.workbench.internal.model.Newcomers;
import org.sondage.workbench.internal.session.WindowSession;
import org.sondage.workbench.internal.widgets.Remedies;
import org.sondage.workbench.internal.widgets.Widgets;

/** Brings in what is opened, dropped or pasted: a project replaces the present one, and soundings are added to it. */
final class Importer {
    private static final String PASTED = "Pasted";

    private final WindowSession session;
    private final Documents documents;

    Importer(WindowSession session, Documents documents) {
        this.session = session;
        this.documents = documents;
    }

    void chooseAndOpen() {
        open(session.dialogs().filesToOpen("Open data or a project", true));
    }

    void chooseAndPreview() {
        read(session.dialogs().filesToOpen("Open and name columns", false), true);
    }

    void open(List<Path> files) {
        read(files, false);
    }

    private void read(List<Path> given, boolean preview) {
        if (given.isEmpty()) {
            return;
        }
        Engine engine = session.engine();
        List<Path> files =
                given.stream().map(file -> file.toAbsolutePath().normalize()).toList();
        session.run(
                "Reading " + (files.size() == 1 ? files.get(0).getFileName() : files.size() + " files"),
                progress -> {
                    List<Arrival> arrivals = new ArrayList<>();
                    for (Path file : files) {
                        progress.checkCancelled();
                        progress.report(arrivals.size() / (double) files.size(), file.toString());
                        arrivals.add(Arrival.of(engine, () -> DataSource.of(file), preview));
                    }
                    return arrivals;
                },
                arrivals -> receiveFiles(files, arrivals));
    }

    private void receiveFiles(List<Path> files, List<Arrival> arrivals) {
        List<Sounding> soundings = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            if (arrivals.get(i) instanceof Arrival.Saved saved) {
                documents.adopt(saved.project(), files.get(i));
            } else {
                List<Sounding> read = soundingsOf(arrivals.get(i), Remedies::say);
                if (read.isEmpty()) {
                    continue;
                }
                soundings.addAll(read);
                session.inform("Read " + Widgets.count(read.size(), "sounding") + " from "
                        + files.get(i).getFileName());
            }
            session.user().addRecentFile(files.get(i));
            session.dialogs().startBeside(files.get(i));
        }
        if (!soundings.isEmpty()) {
            boolean wasBlank = documents.isBlank();
            Newcomers.add(session, "Open", soundings, UnaryOperator.identity());
            if (wasBlank) {
                session.history().restart(session.project(), true);
            }
        }
        session.changed();
    }

    private List<Sounding> soundingsOf(Arrival arrival, Function<Finding, String> wording) {
        Optional<Dataset> dataset = Optional.empty();
        if (arrival instanceof Arrival.Understood understood) {
            dataset = Optional.of(understood.dataset());
        } else if (arrival instanceof Arrival.Ambiguous ambiguous) {
            dataset = new ImportDialog(session, ambiguous).ask();
        } else if (arrival instanceof Arrival.Refused refused) {
            session.warn(wording.apply(refused.reason()));
            session.dialogs().tell("Not opened", wording.apply(refused.reason()));
        } else if (arrival instanceof Arrival.Saved saved) {
            dataset = Optional.of(Dataset.of(
                    saved.project().interpretations().stream()
                            .map(Interpretation::sounding)
                            .toList(),
                    List.of()));
        }
        dataset.ifPresent(read -> read.findings().forEach(finding -> session.warn(wording.apply(finding))));
        List<Sounding> soundings = dataset.map(Dataset::soundings).orElse(List.of());
        return soundings.size() == 1
                ? List.of(soundings.get(0).withName(soundings.get(0).title()))
                : soundings;
    }

    void paste() {
        if (!receive(Toolkit.getDefaultToolkit().getSystemClipboard().getContents(null))) {
            session.warn("The clipboard holds no table; copy the cells of the spacings and the readings first");
        }
    }

    private boolean receive(@Nullable Transferable offered) {
        try {
            if (offered != null
                    && offered.isDataFlavorSupported(DataFlavor.javaFileListFlavor)
                    && offered.getTransferData(DataFlavor.javaFileListFlavor) instanceof List<?> files
                    && !files.isEmpty()) {
                open(files.stream().map(file -> ((File) file).toPath()).toList());
                return true;
            }
            if (offered != null
                    && offered.isDataFlavorSupported(DataFlavor.stringFlavor)
                    && offered.getTransferData(DataFlavor.stringFlavor) instanceof String text
                    && !text.isBlank()) {
                receiveText(text);
                return true;
            }
        } catch (IOException | UnsupportedFlavorException failure) {
            session.messages().failed("Taking what was pasted or dropped", failure);
        }
        return false;
    }

    private void receiveText(String text) {
        Engine engine = session.engine();
        session.run(
                "Reading the pasted table",
                progress ->
                        Arrival.of(engine, () -> DataSource.of(PASTED, text.getBytes(StandardCharsets.UTF_8)), false),
                arrival -> {
                    // There is no file that could be opened again with other settings.
                    List<Sounding> soundings = soundingsOf(arrival, Finding::message);
                    if (!soundings.isEmpty()) {
                        Newcomers.add(session, "Paste", soundings, UnaryOperator.identity());
                    }
                });
    }

    TransferHandler dropHandler() {
        return new TransferHandler() {
            @Override
            public boolean canImport(TransferSupport support) {
                if (support.isDrop() && (support.getSourceDropActions() & COPY) != 0) {
                    // A move would make the source delete its file or its cells.
                    support.setDropAction(COPY);
                }
                return support.isDataFlavorSupported(DataFlavor.javaFileListFlavor)
                        || support.isDataFlavorSupported(DataFlavor.stringFlavor);
            }

            @Override
            public boolean importData(TransferSupport support) {
                return receive(support.getTransferable());
            }
        };
    }
}
