package org.sondage.workbench.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.sondage.api.InputException;
import org.sondage.api.command.Command;
import org.sondage.api.command.Invocation;
import org.sondage.api.engine.Engine;
import org.sondage.workbench.internal.shell.MainWindow;

/** {@code sondage workbench}: opens the window, and returns when it closes. It touches Swing only when it runs. */
@Component
public final class WorkbenchCommand implements Command {
    private final Engine engine;
    private final BundleContext context;
    private final List<Runnable> stopping = new CopyOnWriteArrayList<>();

    @Activate
    public WorkbenchCommand(@Reference Engine engine, BundleContext context) {
        this.engine = engine;
        this.context = context;
    }

    /** On Ctrl+C or a logout the framework stops under the open window, which must first keep its unsaved work. */
    @Deactivate
    void stop() {
        stopping.forEach(Runnable::run);
    }

    @Override
    public String id() {
        return "workbench";
    }

    @Override
    public String summary() {
        return "open the desktop workbench, to interpret by hand and compare methods";
    }

    @Override
    public String operands() {
        return "[FILE...]";
    }

    @Override
    public List<String> examples() {
        return List.of("sondage workbench", "sondage workbench examples/marajo.csv", "sondage workbench line3.sondage");
    }

    @Override
    public Outcome run(Invocation invocation) {
        List<Path> files = invocation.operands().stream().map(Path::of).toList();
        for (Path file : files) {
            if (!Files.exists(file)) {
                throw new InputException(file + ": no such file");
            }
        }
        Display.require();
        MainWindow.showUntilClosed(engine, context, files, stopping);
        if (invocation.json()) {
            invocation.out().println("{}");
        }
        return Outcome.DONE;
    }
}
