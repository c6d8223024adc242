package org.sondage.workbench.internal.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Desktop;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JSplitPane;
import org.osgi.framework.BundleContext;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Engine;
import org.sondage.workbench.internal.session.Dialogs;
import org.sondage.workbench.internal.session.UserState;
import org.sondage.workbench.internal.session.WindowSession;
import org.sondage.workbench.internal.widgets.Look;

/** The window: soundings on the left, views in the middle with their settings on the right, jobs and messages below. */
public final class MainWindow {
    private static final int PATIENCE_SECONDS = 10;

    private final JFrame frame = new JFrame();
    private final CompletableFuture<Boolean> closed;
    private final WindowSession session;
    private final Documents documents;
    private final Importer importer;
    private final ViewTabs views;
    private final Menus menus;
    private final ActivityPanel activity;
    private final Catalog.Subscription subscription;

    private MainWindow(Engine engine, UserState user, List<Path> examples, CompletableFuture<Boolean> closed) {
        this.closed = closed;
        session = new WindowSession(engine, new Dialogs(frame), user);
        documents = new Documents(session);
        importer = new Importer(session, documents);
        views = new ViewTabs(session, new Welcome(session, importer, examples));
        menus = new Menus(session, documents, importer, views, examples, this::close);
        activity = new ActivityPanel(session);
        SoundingList soundings = new SoundingList(session);
        session.connectViews(views::frontPane, views::show);
        session.onChange(() -> {
            frame.setTitle(documents.title() + " – Sondage");
            soundings.refresh();
            views.refresh();
            menus.refresh();
            activity.refresh();
        });
        subscription = engine.catalog().onChange(() -> EventQueue.invokeLater(this::providersChanged));
        layOut(soundings.component());
        providersChanged();
    }

    /**
     * Opens a window on these files, and returns when it has closed.
     *
     * @param stopping where the window leaves what to run if it must close without asking
     */
    public static void showUntilClosed(
            Engine engine, BundleContext context, List<Path> files, List<Runnable> stopping) {
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        EventQueue.invokeLater(() -> {
            try {
                List<String> warnings = new ArrayList<>();
                UserState user = new UserState(UserState.folderOf(context), warnings::add);
                Look.apply(user.isDark());
                MainWindow window = new MainWindow(engine, user, examplesOf(context), closed);
                stopping.add(window::abandon);
                warnings.forEach(window.session::warn);
                window.open(files);
            } catch (RuntimeException | Error failure) {
                closed.completeExceptionally(failure);
            }
        });
        closed.join();
    }

    private static List<Path> examplesOf(BundleContext context) {
        String home = context.getProperty("sondage.home");
        File[] files = home == null ? null : new File(home, "examples").listFiles();
        return files == null
                ? List.of()
                : Arrays.stream(files)
                        .filter(file -> file.getName().endsWith(".csv"))
                        .map(File::toPath)
                        .sorted()
                        .toList();
    }

    private void layOut(JComponent soundings) {
        JSplitPane across = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, soundings, views.component());
        JSplitPane down = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, across, activity.component());
        down.setResizeWeight(1);
        frame.setName("workbench");
        frame.setContentPane(down);
        frame.setJMenuBar(menus.bar());
        frame.setIconImages(Emblem.images());
        frame.setTransferHandler(importer.dropHandler());
        frame.setDefaultCloseOperation(JFrame.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                close();
            }
        });
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        Dimension wanted = UIScale.scale(new Dimension(1366, 860));
        frame.setSize(Math.min(wanted.width, screen.width), Math.min(wanted.height, screen.height));
        frame.setMinimumSize(new Dimension(Math.min(900, screen.width), Math.min(540, screen.height)));
        frame.setLocationRelativeTo(null);
    }

    private void open(List<Path> files) {
        frame.setVisible(true);
        Desktop desktop = Desktop.isDesktopSupported() ? Desktop.getDesktop() : null;
        if (desktop != null && desktop.isSupported(Desktop.Action.APP_QUIT_HANDLER)) {
            desktop.setQuitHandler((event, response) -> {
                response.cancelQuit();
                close();
            });
        }
        documents.offerRecovery();
        importer.open(files);
    }

    private void providersChanged() {
        if (!closed.isDone()) {
            views.followCatalog();
            menus.rebuild();
            session.changed();
        }
    }

    private void close() {
        if (documents.mayDiscard()) {
            dispose(false);
        }
    }

    // The wait is bounded, since the event thread may itself be waiting for the framework that is stopping.
    private void abandon() {
        if (!closed.isDone()) {
            EventQueue.invokeLater(() -> dispose(true));
            closed.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        }
    }

    private void dispose(boolean keepingUnsavedWork) {
        try {
            subscription.close();
            session.close();
            documents.close(keepingUnsavedWork);
            views.close();
            activity.close();
            frame.dispose();
        } finally {
            closed.complete(true);
        }
    }
}
