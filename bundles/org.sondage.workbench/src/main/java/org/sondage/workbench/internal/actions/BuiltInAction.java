package org.sondage.workbench.internal.actions;

import java.util.Optional;
import org.sondage.workbench.MenuAction;

/** Holds what an action of this bundle says of itself. It gives no access that another bundle's action lacks. */
public abstract class BuiltInAction implements MenuAction {
    private final String id;
    private final String title;
    private final String menu;
    private final int order;
    private final String key;
    private final String summary;

    /** The key is empty for an action that has no shortcut. */
    protected BuiltInAction(String id, String title, String menu, int order, String key, String summary) {
        this.id = id;
        this.title = title;
        this.menu = menu;
        this.order = order;
        this.key = key;
        this.summary = summary;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String title() {
        return title;
    }

    @Override
    public final String menu() {
        return menu;
    }

    @Override
    public final int order() {
        return order;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final Optional<String> shortcut() {
        return key.isEmpty() ? Optional.empty() : Optional.of(key);
    }
}
