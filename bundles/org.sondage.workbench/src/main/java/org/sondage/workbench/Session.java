package org.sondage.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ProviderType;
import org.sondage.api.Progress;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Result;
import org.sondage.charts.Figure;
import org.sondage.charts.Theme;
import org.sondage.io.project.Interpretation;
import org.sondage.io.project.Project;

/** What views and actions may see and do. Call it on the event thread; only the engine may be used on any thread. */
@ProviderType
public interface Session {
    /** Long work that has been handed to {@link Session#run}. */
    @ProviderType
    interface Task {
        /** Returns whether it is waiting or running, and has not been cancelled. */
        boolean isActive();

        /** Asks it to stop. What it returns is then dropped. */
        void cancel();
    }

    /** Returns the engine. */
    Engine engine();

    /** Returns the project as it is now. */
    Project project();

    /** Returns the sounding that is chosen on the left. There is one unless the project has none. */
    Optional<Interpretation> selected();

    /** Chooses the interpretation with this id. */
    void select(int id);

    /**
     * Changes the project as one step of undo, named like {@code Mask reading}. If the change throws an
     * {@link org.sondage.api.InputException}, the user is shown its message and nothing changes.
     */
    void edit(String name, UnaryOperator<Project> change);

    /** Changes the selected interpretation as one step of undo. */
    default void editSelected(String name, UnaryOperator<Interpretation> change) {
        selected().ifPresent(chosen -> edit(name, project -> project.changing(chosen.id(), change)));
    }

    /** Returns an editor whose successive changes are one step of undo, as those of a drag should be. */
    Consumer<UnaryOperator<Project>> beginGesture(String name);

    /**
     * Records something that was computed, not decided. It is no step of undo: the change is applied to every project
     * that undo and redo can reach, so it must return as it is any project that it does not suit.
     */
    void record(UnaryOperator<Project> change);

    /**
     * Runs work off the event thread, with a progress bar and a button to cancel it. Unless it fails or is cancelled,
     * what it returns is then given to {@code done} on the event thread. Opening another project cancels it.
     */
    <T> Task run(String title, Function<Progress, T> work, Consumer<T> done);

    /** Adds a remark to the messages. */
    void inform(String message);

    /** Adds a warning to the messages. */
    void warn(String message);

    /** Returns the colours in which figures suit the window. */
    Theme theme();

    /** Returns the figure of the view in front. */
    Optional<Figure> figure();

    /** Returns the result of the view in front. */
    Optional<Result> result();

    /** Brings the view with this id to the front, if it is installed. */
    void showView(String id);

    /** Asks for values in a generated form, and returns nothing if the user declines. */
    Optional<Settings> askSettings(String title, List<Setting<?>> settings, Settings initial);

    /** Asks for a file to read. */
    Optional<Path> askFileToOpen(String title);

    /** Asks for a file to write. A name typed with no extension gets that of the name suggested. */
    Optional<Path> askFileToSave(String title, String suggestedName);

    /** Asks for a folder to write into, which need not exist yet. */
    Optional<Path> askFolder(String title, String suggestedName);
}
