package org.sondage.workbench.internal.actions;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.Settings;
import org.sondage.workbench.MenuAction;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.widgets.FigureExport;

/** Writes the figure on show to a file. */
@Component(service = MenuAction.class)
public final class ExportFigure extends BuiltInAction {

    public ExportFigure() {
        super(
                "export-figure",
                "Export figure…",
                "File",
                30,
                "menu E",
                "Write the figure on show; end the name in .png, .svg or .pdf");
    }

    @Override
    public boolean isEnabled(Session session) {
        return session.figure().isPresent();
    }

    @Override
    public void perform(Session session, Settings settings) {
        session.figure().ifPresent(figure -> FigureExport.ask(session, figure, "png"));
    }
}
