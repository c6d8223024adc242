package org.sondage.workbench.internal.actions;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.Settings;
import org.sondage.workbench.MenuAction;
import org.sondage.workbench.Session;

/** Takes the selected sounding out of the project. */
@Component(service = MenuAction.class)
public final class RemoveSounding extends BuiltInAction {

    public RemoveSounding() {
        super(
                "remove-sounding",
                "Remove sounding",
                "Sounding",
                21,
                "",
                "Take the selected sounding out of the project");
    }

    @Override
    public boolean isEnabled(Session session) {
        return session.selected().isPresent();
    }

    @Override
    public void perform(Session session, Settings settings) {
        session.selected()
                .ifPresent(chosen -> session.edit("Remove sounding", project -> project.removing(chosen.id())));
    }
}
