package org.sondage.workbench.internal.forward;

import org.osgi.service.component.annotations.Component;
import org.sondage.workbench.Pane;
import org.sondage.workbench.Session;
import org.sondage.workbench.View;
import org.sondage.workbench.internal.BuiltIn;

/** Forward modelling with no data. */
@Component
public final class ForwardView extends BuiltIn implements View {
    public ForwardView() {
        super("forward", "Forward", 60, "the curves of a model with no data, for teaching and survey design");
    }

    @Override
    public boolean needsSounding() {
        return false;
    }

    @Override
    public Pane open(Session session) {
        return new ForwardPane(session);
    }
}
