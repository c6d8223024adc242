package org.sondage.workbench;

import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Provider;
import org.sondage.api.ProviderKind;

/** A tab of the workbench. It appears when its bundle starts, and goes when its bundle stops. */
@ConsumerType
@ProviderKind("view")
public interface View extends Provider {
    /** Returns the word on its tab. */
    String title();

    /** Returns its place among the tabs, lowest first. The built-in views lie between 10 and 90. */
    default int order() {
        return 80;
    }

    /** Returns whether it shows a sounding. If so, the welcome page stands in for it while the project has none. */
    default boolean needsSounding() {
        return true;
    }

    /** Builds the view for a window, on the event thread, when its tab is first chosen. */
    Pane open(Session session);
}
