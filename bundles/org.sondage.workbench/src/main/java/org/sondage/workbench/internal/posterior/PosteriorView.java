package org.sondage.workbench.internal.posterior;

import org.osgi.service.component.annotations.Component;
import org.sondage.workbench.Pane;
import org.sondage.workbench.Session;
import org.sondage.workbench.View;
import org.sondage.workbench.internal.BuiltIn;

/** What the readings allow, as a probability. */
@Component
public final class PosteriorView extends BuiltIn implements View {
    public PosteriorView() {
        super("posterior", "Posterior", 40, "the range of models that the readings allow");
    }

    @Override
    public Pane open(Session session) {
        return new PosteriorPane(session);
    }
}
