package org.sondage.workbench.internal.session;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Progress;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Result;
import org.sondage.charts.Figure;
import org.sondage.charts.Theme;
import org.sondage.io.project.Interpretation;
import org.sondage.io.project.Project;
import org.sondage.workbench.Pane;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.widgets.Look;
import org.sondage.workbench.internal.widgets.Widgets;

/** The state of one window: its project, selection, jobs and messages. The shell listens to it. */
public final class WindowSession implements Session {
    private final Engine engine;
    private final Dialogs dialogs;
    private final UserState user;
    private final History history;
    private final Messages messages = new Messages();
    private final Jobs jobs = new Jobs(messages, this::changedLater);
    private final List<Runnable> listeners = new ArrayList<>();
    private Supplier<Optional<Pane>> frontPane = Optional::empty;
    private Consumer<String> viewChooser = id -> {};
    private int selectedId;
    private int selectedIndex;
    private boolean notifying;
    private boolean noticePending;

    public WindowSession(Engine engine, Dialogs dialogs, UserState user) {
        this.engine = engine;
        this.dialogs = dialogs;
        this.user = user;
        history = new History(Project.empty(engine.defaultRecipe()));
    }

    public History history() {
        return history;
    }

    public Messages messages() {
        return messages;
    }

    public Jobs jobs() {
        return jobs;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public UserState user() {
        return user;
    }

    /** Says where the views are. */
    public void connectViews(Supplier<Optional<Pane>> front, Consumer<String> chooser) {
        frontPane = front;
        viewChooser = chooser;
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Tells the listeners now, or next if they are being told already. */
    public void changed() {
        if (notifying) {
            changedLater();
            return;
        }
        keepSelection();
        notifying = true;
        try {
            listeners.forEach(Runnable::run);
        } finally {
            notifying = false;
        }
    }

    /** Tells the listeners once, however often this is called before then. */
    public void changedLater() {
        if (!noticePending) {
            noticePending = true;
            EventQueue.invokeLater(() -> {
                noticePending = false;
                changed();
            });
        }
    }

    /** Stops all work and tells nobody any more. */
    public void close() {
        listeners.clear();
        jobs.close();
    }

    // When the selected sounding goes, its neighbour takes its place.
    private void keepSelection() {
        List<Interpretation> all = project().interpretations();
        if (!all.isEmpty()) {
            selectedIndex = selected().map(all::indexOf).orElse(Math.min(selectedIndex, all.size() - 1));
            selectedId = all.get(selectedIndex).id();
        }
    }

    /** Replaces the project and forgets the history. */
    public void restart(Project project, boolean isSaved) {
        jobs.cancelAll();
        history.restart(project, isSaved);
        selectedId = -1;
        selectedIndex = 0;
        changed();
    }

    @Override
    public Engine engine() {
        return engine;
    }

    @Override
    public Project project() {
        return history.project();
    }

    @Override
    public Optional<Interpretation> selected() {
        return project().find(selectedId);
    }

    @Override
    public void select(int id) {
        if (id != selectedId) {
            Widgets.commitTyping();
            selectedId = id;
            changed();
        }
    }

    @Override
    public void edit(String name, UnaryOperator<Project> change) {
        apply(name, null, change);
    }

    @Override
    public Consumer<UnaryOperator<Project>> beginGesture(String name) {
        UUID gesture = UUID.randomUUID();
        return change -> apply(name, gesture, change);
    }

    private void apply(String name, @Nullable UUID gesture, UnaryOperator<Project> change) {
        messages.attempt(name, () -> history.edit(name, gesture, change.apply(project())));
        changed();
    }

    @Override
    public void record(UnaryOperator<Project> change) {
        history.rewrite(change);
        changedLater();
    }

    @Override
    public <T> Task run(String title, Function<Progress, T> work, Consumer<T> done) {
        return jobs.run(title, work, done);
    }

    @Override
    public void inform(String message) {
        messages.inform(message);
    }

    @Override
    public void warn(String message) {
        messages.warn(message);
    }

    @Override
    public Theme theme() {
        return Look.figureTheme();
    }

    @Override
    public Optional<Figure> figure() {
        return frontPane.get().flatMap(Pane::figure);
    }

    @Override
    public Optional<Result> result() {
        return frontPane.get().flatMap(Pane::result);
    }

    @Override
    public void showView(String id) {
        viewChooser.accept(id);
    }

    @Override
    public Optional<Settings> askSettings(String title, List<Setting<?>> settings, Settings initial) {
        return dialogs.settings(title, settings, initial);
    }

    @Override
    public Optional<Path> askFileToOpen(String title) {
        return dialogs.filesToOpen(title, false).stream().findFirst();
    }

    @Override
    public Optional<Path> askFileToSave(String title, String suggestedName) {
        return dialogs.fileToSave(title, suggestedName);
    }

    @Override
    public Optional<Path> askFolder(String title, String suggestedName) {
        return dialogs.folderToFill(title, suggestedName);
    }
}
