package org.sondage.workbench.internal.model;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.io.project.Interpretation;
import org.sondage.io.project.Project;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.widgets.Remedies;

/** The model that a table and a chart edit: a sounding's working model, or the sketch. */
public final class EditedModel {
    private final Session session;
    private final Supplier<Optional<Earth>> source;
    private final BiFunction<Project, Earth, Project> store;
    private final boolean fitted;

    private EditedModel(
            Session session,
            Supplier<Optional<Earth>> source,
            BiFunction<Project, Earth, Project> store,
            boolean fitted) {
        this.session = session;
        this.source = source;
        this.store = store;
        this.fitted = fitted;
    }

    /** Returns the sketch of the project, for which this model stands until it is first changed. */
    public static EditedModel sketch(Session session, Earth first) {
        return new EditedModel(
                session, () -> session.project().sketch().or(() -> Optional.of(first)), Project::withSketch, false);
    }

    /** Returns the working model of whichever sounding is selected. */
    public static EditedModel working(Session session) {
        return new EditedModel(
                session,
                () -> session.selected().flatMap(Interpretation::model),
                (project, earth) ->
                        project.changing(session.selected().orElseThrow().id(), each -> each.withModel(earth)),
                true);
    }

    /** Returns whether methods start from this model, so that fixing its numbers means something. */
    boolean isFitted() {
        return fitted;
    }

    public Optional<Earth> earth() {
        return source.get();
    }

    /** Changes the model, if there is one, as one step of undo. */
    public void edit(String name, UnaryOperator<Earth> change) {
        earth().ifPresent(earth -> session.edit(name, project -> {
            Earth changed = change.apply(earth);
            return changed.equals(earth) ? project : store.apply(project, changed);
        }));
    }

    /** Returns a setter of the model whose calls are one step of undo. */
    public Consumer<Earth> beginGesture(String name) {
        Consumer<UnaryOperator<Project>> gesture = session.beginGesture(name);
        return earth -> gesture.accept(project -> store.apply(project, earth));
    }

    public void split(double depth) {
        edit("Split layer", earth -> LayerEdits.split(earth, depth));
    }

    /** Joins a layer with the one below, or the half-space with the one above. */
    public void merge(int index) {
        edit("Merge layers", earth -> LayerEdits.merge(earth, Math.max(0, Math.min(index, earth.layerCount() - 2))));
    }

    public void fix(Parameter parameter, boolean fixed) {
        edit(
                (fixed ? "Fix " : "Free ") + parameter.quantity().word(),
                earth -> LayerEdits.fixing(earth, parameter, fixed));
    }

    /** Asks for the bounds and the gradient of a layer, and asks again with what was typed if they are refused. */
    public void askForDetails(int index) {
        Earth earth = earth().orElseThrow();
        Layer layer = earth.layer(index);
        Optional<Settings> typed = Optional.of(LayerDetails.of(layer));
        while (true) {
            typed = session.askSettings("Layer " + (index + 1), LayerDetails.settingsOf(layer), typed.get());
            if (typed.isEmpty()) {
                return;
            }
            try {
                Earth changed = earth.withLayer(index, LayerDetails.apply(typed.get(), layer, earth.top(index)));
                edit("Change bounds and gradient", present -> changed);
                return;
            } catch (InputException refused) {
                session.warn("Layer " + (index + 1) + ": " + Remedies.say(refused.finding()));
            }
        }
    }
}
