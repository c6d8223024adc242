package org.sondage.workbench.internal.shell;

import java.awt.EventQueue;
import java.awt.SecondaryLoop;
import java.awt.Toolkit;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Engine;
import org.sondage.api.io.DataSource;
import org.sondage.io.project.Project;
import org.sondage.io.project.file.ProjectFile;
import org.sondage.workbench.internal.session.Recovery;
import org.sondage.workbench.internal.session.WindowSession;
import org.sondage.workbench.internal.widgets.Widgets;

/** Ties the project to its file: opening, saving, asking before work is lost, and recovering it after a kill. */
final class Documents {
    private final WindowSession session;
    private final Autosave autosave;
    private @Nullable Path file;

    /** The time in milliseconds after which a change of the file is somebody else's. */
    private long knownUntil;

    Documents(WindowSession session) {
        this.session = session;
        autosave = new Autosave(recoveryFolder(), session.messages());
        session.onChange(() -> autosave.follow(hasUnsavedWork() ? session.project() : null, file));
    }

    private Path recoveryFolder() {
        return session.user().folder().resolve("recovery");
    }

    /** Returns the name of the project, marked if it has unsaved work. */
    String title() {
        return (hasUnsavedWork() ? "• " : "") + name();
    }

    private String name() {
        return file == null ? "Untitled" : String.valueOf(file.getFileName());
    }

    // Files that were only opened and fitted can be opened again, so they are not work.
    private boolean hasUnsavedWork() {
        return !session.history().isSaved()
                && (file != null || session.history().isEdited());
    }

    /** Returns whether there is nothing in the project, and nothing to undo or redo. */
    boolean isBlank() {
        return file == null
                && !session.history().isEdited()
                && session.history().redoName().isEmpty()
                && session.project().interpretations().isEmpty();
    }

    /** Asks about unsaved work, and returns whether the project may now be dropped. */
    boolean mayDiscard() {
        Widgets.commitTyping();
        if (!hasUnsavedWork()) {
            return true;
        }
        int answer = session.dialogs()
                .choose("Unsaved work", name() + " has changes that are not saved.", "Save", "Discard", "Cancel");
        return answer == 1 || (answer == 0 && place().filter(this::saveNow).isPresent());
    }

    void startAfresh() {
        if (mayDiscard()) {
            file = null;
            session.restart(Project.empty(session.engine().defaultRecipe()), true);
        }
    }

    /** Replaces the project with one read from a file, if the user lets the present one go. */
    void adopt(Project project, Path from) {
        long readAt = from.toFile().lastModified();
        // If the user answers by saving to that very file, what was read from it is out of date.
        if (mayDiscard()
                && !(from.equals(file)
                        && knownUntil > readAt
                        && session.history().isSaved())) {
            file = from.toAbsolutePath();
            knownUntil = readAt;
            session.restart(project, true);
            session.inform("Opened " + from);
            warnOfMissingMethods(project);
        }
    }

    private void warnOfMissingMethods(Project project) {
        Set<String> installed = session.engine().catalog().everything().stream()
                .map(Catalog.Entry::id)
                .collect(Collectors.toSet());
        project.interpretations().stream()
                .flatMap(each -> each.results().values().stream())
                .filter(result -> !installed.contains(result.recipe().method().id()))
                .map(result -> result.recipe().method().id() + " is not installed"
                        + (result.origin().bundle().isEmpty()
                                ? ""
                                : " (bundle " + result.origin().bundle() + ")")
                        + "; its results are kept, but it cannot be run again")
                .distinct()
                .forEach(session::warn);
    }

    void save() {
        place().ifPresent(this::saveNow);
    }

    void saveAs() {
        askForPlace().ifPresent(this::saveNow);
    }

    private Optional<Path> place() {
        if (file == null) {
            return askForPlace();
        }
        if (file.toFile().lastModified() <= knownUntil) {
            return Optional.of(file);
        }
        String question = file + " has been changed by another window or program since it was read here.";
        return switch (session.dialogs().choose("Save project", question, "Save as…", "Replace it", "Cancel")) {
            case 0 -> askForPlace();
            case 1 -> Optional.of(file);
            default -> Optional.empty();
        };
    }

    private Optional<Path> askForPlace() {
        String suggested = file != null
                ? name()
                : session.selected().map(each -> each.sounding().name()).orElse("project") + "."
                        + ProjectFile.EXTENSION;
        return session.askFileToSave("Save project", suggested);
    }

    /** Writes on another thread while the window goes on painting, and returns when the file is safe. */
    private boolean saveNow(Path target) {
        Project project = session.project();
        SecondaryLoop loop = Toolkit.getDefaultToolkit().getSystemEventQueue().createSecondaryLoop();
        CompletableFuture<Optional<String>> fault = autosave.inTurn(() -> ProjectFile.save(project, target))
                .whenComplete((outcome, failure) -> EventQueue.invokeLater(loop::exit));
        Window window = session.dialogs().owner();
        window.setEnabled(false);
        loop.enter();
        window.setEnabled(true);
        if (fault.join().isPresent()) {
            session.dialogs()
                    .tell(
                            "Not saved",
                            "The project is not saved: " + fault.join().get());
            return false;
        }
        file = target.toAbsolutePath().normalize();
        knownUntil = target.toFile().lastModified();
        session.history().markSaved(project);
        session.user().addRecentFile(target);
        session.inform("Saved " + target);
        session.changed();
        return true;
    }

    /** Offers the work of a window that was killed. */
    void offerRecovery() {
        try {
            Optional<Recovery> abandoned = Recovery.claimAbandoned(recoveryFolder());
            if (abandoned.isPresent()) {
                offer(abandoned.get());
            }
        } catch (IOException failure) {
            session.messages().failed("Looking for unsaved work in " + recoveryFolder(), failure);
        }
    }

    private void offer(Recovery abandoned) throws IOException {
        Optional<Path> origin = abandoned.origin();
        String when = DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH)
                .format(Files.getLastModifiedTime(abandoned.copy()).toInstant().atZone(ZoneId.systemDefault()));
        String question = "The workbench ended without saving "
                + origin.map(Path::toString).orElse("an untitled project") + ". The work is kept as it stood on " + when
                + ".";
        int answer = session.dialogs().choose("Recover unsaved work", question, "Recover", "Discard", "Later");
        Optional<Project> project = answer == 0
                ? session.messages().guarded("Recovering", () -> ProjectFile.read(DataSource.of(abandoned.copy())))
                : Optional.empty();
        if (project.isPresent()) {
            autosave.takeOver(abandoned);
            file = origin.orElse(null);
            knownUntil = abandoned.copy().toFile().lastModified();
            session.restart(project.get(), false);
            session.inform("Recovered the work of " + when + "; it is not saved yet");
            Engine engine = session.engine();
            session.run(
                    "Reviewing the results",
                    progress -> StoredProjects.reviewed(project.get(), engine),
                    reviewed -> session.record(present -> present.equals(project.get()) ? reviewed : present));
            return;
        }
        if (answer == 1) {
            abandoned.discard();
        }
        abandoned.close();
    }

    void close(boolean keepingUnsavedWork) {
        autosave.close(keepingUnsavedWork);
    }
}
