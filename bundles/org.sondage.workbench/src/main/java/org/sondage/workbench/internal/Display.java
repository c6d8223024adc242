package org.sondage.workbench.internal;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import org.sondage.api.InputException;

/** Finds out whether a window can be shown. */
final class Display {
    private Display() {}

    /** Refuses to go on where there is no display, or where the one named does not answer. */
    static void require() {
        String reason = "";
        try {
            if (!GraphicsEnvironment.isHeadless()
                    && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0) {
                return;
            }
        } catch (AWTError | LinkageError unreachable) {
            reason = " (" + unreachable.getMessage() + ")";
        }
        throw new InputException("the workbench needs a display, and there is none" + reason
                + "; 'sondage invert FILE' fits a model and saves its figure without one");
    }
}
