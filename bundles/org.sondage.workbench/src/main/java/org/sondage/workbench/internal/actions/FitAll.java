package org.sondage.workbench.internal.actions;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.Settings;
import org.sondage.workbench.MenuAction;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.model.Fitting;

/** Fits every sounding with no start model. */
@Component(service = MenuAction.class)
public final class FitAll extends BuiltInAction {

    public FitAll() {
        super(
                "fit-all",
                "Fit all afresh",
                "Sounding",
                12,
                "shift F6",
                "Let the method find a model for every sounding");
    }

    @Override
    public boolean isEnabled(Session session) {
        return session.selected().isPresent();
    }

    @Override
    public void perform(Session session, Settings settings) {
        Fitting.fitAll(session);
    }
}
