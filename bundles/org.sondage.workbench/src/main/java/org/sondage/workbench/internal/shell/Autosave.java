package org.sondage.workbench.internal.shell;

import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.sondage.io.project.Project;
import org.sondage.workbench.internal.session.Messages;
import org.sondage.workbench.internal.session.Recovery;

/** Keeps the recovery copy within about a second of the project. All writing takes turns on one thread. */
final class Autosave {
    private static final int DELAY_MILLISECONDS = 1000;

    /** Work on files. */
    interface Writing {
        void run() throws IOException;
    }

    private final Path root;
    private final Messages messages;
    private final Timer timer = new Timer(DELAY_MILLISECONDS, event -> write());
    private final ExecutorService writer = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "workbench writer");
        thread.setDaemon(true);
        return thread;
    });
    private CompletableFuture<?> lastWrite = CompletableFuture.completedFuture(true);
    private @Nullable Project unsaved;
    private @Nullable Path origin;
    private volatile @Nullable Recovery recovery;

    Autosave(Path root, Messages messages) {
        this.root = root;
        this.messages = messages;
        timer.setRepeats(false);
    }

    /** Goes on in the folder of a window that was killed, so that its copy is never the only one deleted. */
    void takeOver(Recovery abandoned) {
        recovery = abandoned;
    }

    /** Notes the project that would be lost in a kill, or null for none, and the file that it belongs in. */
    void follow(@Nullable Project project, @Nullable Path file) {
        origin = file;
        if (!Objects.equals(project, unsaved)) {
            unsaved = project;
            if (project == null) {
                lastWrite = inTurn(() -> release(false));
            } else {
                timer.start();
            }
        }
    }

    private void write() {
        Project project = unsaved;
        Path file = origin;
        if (project == null) {
            return;
        }
        if (!lastWrite.isDone()) {
            timer.restart();
            return;
        }
        lastWrite = inTurn(() -> keep(project, file))
                .thenAccept(fault -> fault.ifPresent(reason -> EventQueue.invokeLater(
                        () -> messages.warn("Unsaved work cannot be kept in " + root + ": " + reason))));
    }

    /** Queues work on files, and gives why it failed, if it did. */
    CompletableFuture<Optional<String>> inTurn(Writing writing) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        writing.run();
                        return Optional.empty();
                    } catch (IOException | RuntimeException | OutOfMemoryError failure) {
                        return Optional.of(Messages.explain(failure));
                    }
                },
                writer);
    }

    private void keep(Project project, @Nullable Path file) throws IOException {
        Recovery own = recovery == null ? Recovery.begin(root) : recovery;
        recovery = own;
        own.keep(project, file);
    }

    private void release(boolean keepingCopy) throws IOException {
        try (Recovery own = recovery) {
            recovery = null;
            if (own != null && !keepingCopy) {
                own.discard();
            }
        }
    }

    /** Brings the copy up to date, or else deletes it, as is due when the user has saved the work or let it go. */
    void close(boolean keepingCopy) {
        timer.stop();
        Project project = keepingCopy ? unsaved : null;
        Path file = origin;
        unsaved = null;
        inTurn(() -> {
                    if (project != null) {
                        keep(project, file);
                    }
                    release(project != null);
                })
                .join();
        writer.shutdown();
    }
}
