package org.sondage.workbench.internal;

import org.sondage.workbench.View;

/** Holds what a view of this bundle says of itself. It gives no access that another bundle's view lacks. */
public abstract class BuiltInView implements View {
    private final String id;
    private final String title;
    private final int order;
    private final String summary;

    protected BuiltInView(String id, String title, int order, String summary) {
        this.id = id;
        this.title = title;
        this.order = order;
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
    public final int order() {
        return order;
    }

    @Override
    public final String summary() {
        return summary;
    }
}
