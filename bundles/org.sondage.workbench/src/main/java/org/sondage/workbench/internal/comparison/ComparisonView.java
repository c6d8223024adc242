package org.sondage.workbench.internal.comparison;

import org.osgi.service.component.annotations.Component;
import org.sondage.workbench.Pane;
import org.sondage.workbench.Session;
import org.sondage.workbench.View;
import org.sondage.workbench.internal.BuiltIn;

/** Several methods on one sounding, side by side. */
@Component
public final class ComparisonView extends BuiltIn implements View {
    public ComparisonView() {
        super("comparison", "Compare", 30, "run any methods on a sounding and compare their models, misfits and times");
    }

    @Override
    public Pane open(Session session) {
        return new ComparisonPane(session);
    }
}
