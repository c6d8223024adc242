package org.sondage.workbench.internal.plugins;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sondage.plugins.PluginManager;
import org.sondage.workbench.Pane;
import org.sondage.workbench.Session;
import org.sondage.workbench.View;
import org.sondage.workbench.internal.BuiltIn;

/** What is installed, and what is wrong with it. */
@Component
public final class PluginsView extends BuiltIn implements View {
    private final PluginManager manager;

    @Activate
    public PluginsView(@Reference PluginManager manager) {
        super("plugins", "Plugins", 90, "the installed providers, and the problems of dropped-in jars");
        this.manager = manager;
    }

    @Override
    public boolean needsSounding() {
        return false;
    }

    @Override
    public Pane open(Session session) {
        return new PluginsPane(session, manager);
    }
}
