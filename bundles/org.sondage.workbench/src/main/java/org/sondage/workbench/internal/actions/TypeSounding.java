package org.sondage.workbench.internal.actions;

import java.util.List;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Settings;
import org.sondage.api.survey.Sounding;
import org.sondage.workbench.MenuAction;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.model.Newcomers;

/** Adds a sounding with no readings, to be typed in. */
@Component(service = MenuAction.class)
public final class TypeSounding extends BuiltInAction {

    public TypeSounding() {
        super(
                "type-sounding",
                "Type a new sounding",
                "Sounding",
                20,
                "menu T",
                "Add an empty sounding, and type its readings");
    }

    @Override
    public void perform(Session session, Settings settings) {
        Sounding empty = Sounding.of("New sounding", "schlumberger", List.of());
        Newcomers.add(session, "New sounding", List.of(empty), UnaryOperator.identity());
        session.showView("data");
    }
}
