package org.sondage.workbench;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Provider;
import org.sondage.api.ProviderKind;
import org.sondage.api.Settings;

/** An item of the workbench's menus. If it declares settings, a form asks for them before it is performed. */
@ConsumerType
@ProviderKind("action")
public interface MenuAction extends Provider {
    /** Returns the words on the item. */
    String title();

    /** Returns the title of its menu, which is created if there is none. */
    default String menu() {
        return "Tools";
    }

    /** Returns its place in the menu, lowest first. */
    default int order() {
        return 80;
    }

    /** Returns its key as {@code KeyStroke} writes it, where {@code menu} is Ctrl or ⌘: {@code menu shift C}. */
    default Optional<String> shortcut() {
        return Optional.empty();
    }

    /** Returns whether it can be performed now. It is asked often, so keep it quick. */
    default boolean isEnabled(Session session) {
        return true;
    }

    /**
     * Performs the action on the event thread. Hand long work to {@link Session#run}.
     *
     * @throws org.sondage.api.InputException if it cannot be done; the user is shown the message
     */
    void perform(Session session, Settings settings);
}
