package org.sondage.workbench.internal.interpretation;

import org.osgi.service.component.annotations.Component;
import org.sondage.workbench.Pane;
import org.sondage.workbench.Session;
import org.sondage.workbench.View;
import org.sondage.workbench.internal.BuiltIn;

/** The readings, the response and the model of one sounding, to be fitted by hand or by a method. */
@Component
public final class InterpretationView extends BuiltIn implements View {
    public InterpretationView() {
        super("interpretation", "Interpret", 10, "drag a model until its curve fits, or let a method fit it");
    }

    @Override
    public Pane open(Session session) {
        return new InterpretationPane(session);
    }
}
