package org.sondage.workbench.internal.actions;

import java.util.Optional;
import org.sondage.workbench.MenuAction;
import org.sondage.workbench.internal.BuiltIn;

/** An action of this bundle, with its menu and its key. */
public abstract class BuiltInAction extends BuiltIn implements MenuAction {
    private final String menu;
    private final String key;

    /** The key is empty for an action that has no shortcut. */
    protected BuiltInAction(String id, String title, String menu, int order, String key, String summary) {
        super(id, title, order, summary);
        this.menu = menu;
        this.key = key;
    }

    @Override
    public final String menu() {
        return menu;
    }

    @Override
    public final Optional<String> shortcut() {
        return key.isEmpty() ? Optional.empty() : Optional.of(key);
    }
}
