package org.sondage.workbench.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sondage.io.project.Project;

/** The projects that undo and redo can reach, and whether the present one is saved. */
public final class History {
    private static final int MOST_STEPS = 500;

    /** A project, and the edit that made it. Steps of one gesture share its token. */
    private record Step(String name, @Nullable UUID gesture, Project project) {}

    private final List<Step> steps = new ArrayList<>();
    private int present;
    private @Nullable Project saved;

    /** Starts from a project that needs no saving. */
    public History(Project project) {
        restart(project, true);
    }

    /** Forgets every step and starts from this project. */
    public void restart(Project project, boolean isSaved) {
        steps.clear();
        steps.add(new Step("", null, project));
        present = 0;
        saved = isSaved ? project : null;
    }

    public Project project() {
        return steps.get(present).project();
    }

    /** Makes a step, or extends the last if it belongs to the same gesture. */
    public void edit(String name, @Nullable UUID gesture, Project changed) {
        if (changed.equals(project())) {
            return;
        }
        steps.subList(present + 1, steps.size()).clear();
        if (gesture != null && gesture.equals(steps.get(present).gesture())) {
            steps.remove(present);
        }
        steps.add(new Step(name, gesture, changed));
        if (steps.size() > MOST_STEPS + 1) {
            steps.remove(0);
        }
        present = steps.size() - 1;
    }

    /** Applies a change to every step. */
    public void rewrite(UnaryOperator<Project> change) {
        steps.replaceAll(step -> new Step(step.name(), step.gesture(), change.apply(step.project())));
    }

    /** Returns the name of the edit that undo takes back. */
    public Optional<String> undoName() {
        return present > 0 ? Optional.of(steps.get(present).name()) : Optional.empty();
    }

    /** Returns the name of the edit that redo makes again. */
    public Optional<String> redoName() {
        return present + 1 < steps.size() ? Optional.of(steps.get(present + 1).name()) : Optional.empty();
    }

    public void undo() {
        present = Math.max(0, present - 1);
    }

    public void redo() {
        present = Math.min(steps.size() - 1, present + 1);
    }

    /** Notes which project is in the file; edits may have gone on while it was written. */
    public void markSaved(Project written) {
        saved = written;
    }

    public boolean isSaved() {
        return project().equals(saved);
    }

    /** Returns whether the user has decided anything since the start that is not undone. */
    public boolean isEdited() {
        return present > 0 || saved == null;
    }
}
