package org.sondage.workbench.internal.actions;

import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sondage.api.Settings;
import org.sondage.output.CommandWriter;
import org.sondage.workbench.MenuAction;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.session.UserState;
import org.sondage.workbench.internal.widgets.Widgets;

/** Copies the command line that repeats the result on show. */
@Component(service = MenuAction.class)
public final class CopyAsCommand extends BuiltInAction {
    private final BundleContext context;
    private final CommandWriter commands;

    @Activate
    public CopyAsCommand(BundleContext context, @Reference CommandWriter commands) {
        super(
                "copy-as-command",
                "Copy as command",
                "Edit",
                30,
                "menu shift C",
                "Copy the command line that repeats the result on show");
        this.context = context;
        this.commands = commands;
    }

    @Override
    public boolean isEnabled(Session session) {
        return session.result().isPresent();
    }

    @Override
    public void perform(Session session, Settings settings) {
        Repeater repeater = new Repeater(
                session.engine(), commands, UserState.folderOf(context).resolve("commands"));
        session.result()
                .ifPresent(result ->
                        session.run("Writing the command", progress -> repeater.commandFor(result), command -> {
                            Widgets.copyToClipboard(command);
                            session.inform("Copied: " + command);
                        }));
    }
}
