package org.sondage.workbench.internal.data;

import org.osgi.service.component.annotations.Component;
import org.sondage.workbench.Pane;
import org.sondage.workbench.Session;
import org.sondage.workbench.View;
import org.sondage.workbench.internal.BuiltIn;

/** The readings of one sounding, and what the checks find in them. */
@Component
public final class DataView extends BuiltIn implements View {
    public DataView() {
        super("data", "Data", 20, "type, correct and mask readings, beside the data checks");
    }

    @Override
    public Pane open(Session session) {
        return new DataPane(session);
    }
}
