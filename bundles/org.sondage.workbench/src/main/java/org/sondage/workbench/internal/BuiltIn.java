package org.sondage.workbench.internal;

import org.sondage.api.Provider;

/** Holds what a view or an action of this bundle says of itself. It gives no access that another bundle's lacks. */
public abstract class BuiltIn implements Provider {
    private final String id;
    private final String title;
    private final int order;
    private final String summary;

    protected BuiltIn(String id, String title, int order, String summary) {
        this.id = id;
        this.title = title;
        this.order = order;
        this.summary = summary;
    }

    @Override
    public final String id() {
        return id;
    }

    public final String title() {
        return title;
    }

    public final int order() {
        return order;
    }

    @Override
    public final String summary() {
        return summary;
    }
}
