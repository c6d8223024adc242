package org.sondage.workbench.internal.actions;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.Settings;
import org.sondage.workbench.MenuAction;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.model.Fitting;

/** Fits the selected sounding with no start model. */
@Component(service = MenuAction.class)
public final class FitAfresh extends BuiltInAction {

    public FitAfresh() {
        super("fit-afresh", "Fit afresh", "Sounding", 11, "F6", "Let the method find a model");
    }

    @Override
    public boolean isEnabled(Session session) {
        return session.selected().isPresent();
    }

    @Override
    public void perform(Session session, Settings settings) {
        Fitting.fitSelected(session, false);
    }
}
