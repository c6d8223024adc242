package org.sondage.workbench.internal.posterior;

import org.osgi.service.component.annotations.Component;
import org.sondage.workbench.Pane;
import org.sondage.workbench.Session;
import org.sondage.workbench.View;
import org.sondage.workbench.internal.BuiltInView;

/** What the readings allow, as a probability. */
@Component(service = View.class)
public final class PosteriorView extends BuiltInView {
    public PosteriorView() {
        super("posterior", "Posterior", 40, "the range of models that the readings allow");
    }

    @Override
    public Pane open(Session session) {
        return new PosteriorPane(session);
    }
}
