package org.sondage.workbench.internal.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.sondage.api.Selection;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.engine.Recipe;
import org.sondage.io.project.Project;

class HistoryTest {
    private static final Project EMPTY = Project.empty(Recipe.of(Selection.of("layered")));

    private final History history = new History(EMPTY);

    private void sketch(double resistivity, UUID gesture) {
        history.edit("Drag", gesture, history.project().withSketch(Earth.of(Layer.halfSpace(resistivity))));
    }

    private double sketched() {
        return history.project().sketch().orElseThrow().layer(0).resistivity();
    }

    @Test
    void aGestureIsOneStep() {
        sketch(1, null);
        UUID drag = UUID.randomUUID();
        sketch(2, drag);
        sketch(3, drag);

        history.undo();
        assertThat(sketched()).isEqualTo(1);
        history.redo();
        assertThat(sketched()).isEqualTo(3);
        assertThat(history.redoName()).isEmpty();
    }

    @Test
    void anEditAfterUndoDropsWhatCouldBeRedone() {
        sketch(1, null);
        sketch(2, null);
        history.undo();
        sketch(3, null);

        assertThat(history.redoName()).isEmpty();
        history.undo();
        assertThat(sketched()).isEqualTo(1);
    }

    @Test
    void undoingToTheSavedProjectLeavesNothingUnsaved() {
        sketch(1, null);
        history.markSaved(history.project());
        sketch(2, null);
        assertThat(history.isSaved()).isFalse();

        history.undo();
        assertThat(history.isSaved()).isTrue();
    }

    @Test
    void whatIsRecordedOutlivesUndo() {
        sketch(1, null);
        history.rewrite(
                project -> project.withViewSettings("lab", Settings.none().with("gain", "2")));
        history.undo();

        assertThat(history.project().sketch()).isEmpty();
        assertThat(history.project().viewSettings("lab").texts("gain")).containsExactly("2");
        assertThat(history.undoName()).isEmpty();
    }
}
