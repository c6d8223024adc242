package org.sondage.workbench.internal.actions;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.Settings;
import org.sondage.workbench.MenuAction;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.model.Fitting;

/** Fits the selected sounding from its working model. */
@Component(service = MenuAction.class)
public final class FitFromModel extends BuiltInAction {

    public FitFromModel() {
        super(
                "fit",
                "Fit from this model",
                "Sounding",
                10,
                "F5",
                "Improve the working model, and keep what is fixed or bounded");
    }

    @Override
    public boolean isEnabled(Session session) {
        return session.selected().isPresent();
    }

    @Override
    public void perform(Session session, Settings settings) {
        Fitting.fitSelected(session, true);
    }
}
