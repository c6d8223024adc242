package org.sondage.workbench;

import java.util.Optional;
import javax.swing.JComponent;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.engine.Result;
import org.sondage.charts.Figure;

/** A view as it stands in one window. Every method is called on the event thread. */
@ConsumerType
public interface Pane {
    /** Returns what fills the middle of the window. It is asked for once. */
    JComponent content();

    /** Returns what stands on the right, such as the model and the settings. It is asked for once. */
    default Optional<JComponent> sidebar() {
        return Optional.empty();
    }

    /**
     * Shows the session as it is now. It is called when the pane comes to the front, and while it is there after every
     * change of the project, the selection, the theme or the installed providers, and when a job ends.
     */
    void refresh();

    /** Returns the figure on show, for export. */
    default Optional<Figure> figure() {
        return Optional.empty();
    }

    /** Returns the result on show, whose command line the user may copy. */
    default Optional<Result> result() {
        return Optional.empty();
    }

    /** Releases what the pane holds, when its bundle stops or the window closes. */
    default void close() {}
}
