package org.sondage.workbench.internal.section;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sondage.survey.Surveys;
import org.sondage.workbench.Pane;
import org.sondage.workbench.Session;
import org.sondage.workbench.View;
import org.sondage.workbench.internal.BuiltIn;

/** All the soundings along their line. */
@Component
public final class SectionView extends BuiltIn implements View {
    private final Surveys surveys;

    @Activate
    public SectionView(@Reference Surveys surveys) {
        super("section", "Section", 50, "the soundings of a line as a section; click a station to select it");
        this.surveys = surveys;
    }

    @Override
    public Pane open(Session session) {
        return new SectionPane(session, surveys);
    }
}
