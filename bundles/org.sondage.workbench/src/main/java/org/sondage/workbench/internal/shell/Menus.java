package org.sondage.workbench.internal.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import org.sondage.api.Settings;
import org.sondage.api.engine.Catalog;
import org.sondage.io.project.Interpretation;
import org.sondage.workbench.MenuAction;
import org.sondage.workbench.internal.session.History;
import org.sondage.workbench.internal.session.WindowSession;
import org.sondage.workbench.internal.widgets.Look;
import org.sondage.workbench.internal.widgets.Widgets;

/** The menu bar: the shell's own items, and those of the installed actions. */
final class Menus {
    private final WindowSession session;
    private final Documents documents;
    private final Importer importer;
    private final ViewTabs views;
    private final List<Path> examples;
    private final Runnable quit;
    private final JMenuBar bar = new JMenuBar();
    private final Map<String, JMenu> menus = new LinkedHashMap<>();
    private final List<Runnable> refreshers = new ArrayList<>();

    /** An action with what it says of itself. */
    private record Placed(String menu, int order, JMenuItem item) {}

    Menus(
            WindowSession session,
            Documents documents,
            Importer importer,
            ViewTabs views,
            List<Path> examples,
            Runnable quit) {
        this.session = session;
        this.documents = documents;
        this.importer = importer;
        this.views = views;
        this.examples = examples;
        this.quit = quit;
    }

    JMenuBar bar() {
        return bar;
    }

    void refresh() {
        refreshers.forEach(Runnable::run);
    }

    void rebuild() {
        bar.removeAll();
        menus.clear();
        refreshers.clear();
        addFileItems(menu("File"));
        addEditItems(menu("Edit"));
        addViewItems(menu("View"));
        session.engine().catalog().all(MenuAction.class).stream()
                .flatMap(entry -> session.messages().guarded(describe(entry), () -> place(entry)).stream())
                .sorted(Comparator.comparingInt(Placed::order))
                .forEach(placed -> menu(placed.menu()).add(placed.item()));
        menu("File").addSeparator();
        menu("File").add(item("Quit", "menu Q", quit));
        bar.revalidate();
        bar.repaint();
    }

    private JMenu menu(String title) {
        return menus.computeIfAbsent(title, key -> {
            JMenu menu = new JMenu(Widgets.plain(title));
            if (!title.isEmpty()) {
                menu.setMnemonic(title.charAt(0));
            }
            return bar.add(menu);
        });
    }

    private void addFileItems(JMenu file) {
        file.add(item("New project", "menu N", documents::startAfresh));
        file.add(item("Open…", "menu O", importer::chooseAndOpen));
        file.add(item("Open and name columns…", "menu shift O", importer::chooseAndPreview));
        file.add(filesMenu("Open recent", session.user()::recentFiles));
        file.add(filesMenu("Open example", () -> examples));
        file.addSeparator();
        file.add(item("Save", "menu S", documents::save));
        file.add(item("Save as…", "menu shift S", documents::saveAs));
        file.addSeparator();
    }

    private JMenu filesMenu(String title, Supplier<List<Path>> files) {
        JMenu menu = Widgets.named(new JMenu(title), title);
        menu.addItemListener(event -> {
            if (menu.isSelected()) {
                menu.removeAll();
                for (Path file : files.get()) {
                    menu.add(Widgets.item(String.valueOf(file.getFileName()), () -> importer.open(List.of(file))))
                            .setToolTipText(Widgets.plain(file.toString()));
                }
                if (menu.getItemCount() == 0) {
                    menu.add("None").setEnabled(false);
                }
            }
        });
        return menu;
    }

    private void addEditItems(JMenu edit) {
        History history = session.history();
        edit.add(historyItem("Undo", "menu Z", history::undoName, history::undo));
        JMenuItem redo = edit.add(historyItem("Redo", "menu shift Z", history::redoName, history::redo));
        bar.registerKeyboardAction(event -> redo.doClick(0), Widgets.key("menu Y"), JComponent.WHEN_IN_FOCUSED_WINDOW);
        edit.addSeparator();
        edit.add(item("Paste readings", "menu V", importer::paste));
    }

    private JMenuItem historyItem(String verb, String key, Supplier<Optional<String>> step, Runnable move) {
        JMenuItem item = item(verb, key, () -> {
            move.run();
            session.changed();
        });
        refreshers.add(() -> {
            item.setEnabled(step.get().isPresent());
            item.setText(verb + step.get().map(name -> ": " + name).orElse(""));
        });
        return item;
    }

    private void addViewItems(JMenu view) {
        views.titles().forEach((id, title) -> {
            int number = view.getItemCount() + 1;
            JMenuItem item = view.add(Widgets.item(title, () -> views.show(id)));
            item.setAccelerator(number <= 9 ? Widgets.key("menu " + number) : null);
        });
        view.addSeparator();
        view.add(item("Previous sounding", "alt UP", () -> step(-1)));
        view.add(item("Next sounding", "alt DOWN", () -> step(1)));
        view.addSeparator();
        JCheckBoxMenuItem dark = Widgets.named(new JCheckBoxMenuItem("Dark theme"), "Dark theme");
        dark.setSelected(session.user().isDark());
        dark.setAccelerator(Widgets.key("menu D"));
        dark.addActionListener(event -> {
            session.user().setDark(dark.isSelected());
            Look.apply(dark.isSelected());
            session.changed();
        });
        view.add(dark);
    }

    private void step(int by) {
        List<Interpretation> all = session.project().interpretations();
        session.selected()
                .ifPresent(chosen -> session.select(all.get(Math.floorMod(all.indexOf(chosen) + by, all.size()))
                        .id()));
    }

    private Placed place(Catalog.Entry<MenuAction> entry) {
        MenuAction action = entry.provider();
        String title = action.title();
        JMenuItem item = Widgets.item(title, () -> session.messages().attempt(title, () -> perform(action)));
        item.setToolTipText(Widgets.plain(action.summary()));
        action.shortcut().map(Widgets::key).ifPresent(item::setAccelerator);
        Placed placed = new Placed(Objects.requireNonNull(action.menu(), "it names no menu"), action.order(), item);
        refreshers.add(() -> item.setEnabled(session.messages()
                .guarded(describe(entry), () -> action.isEnabled(session))
                .orElse(false)));
        return placed;
    }

    private void perform(MenuAction action) {
        Optional<Settings> settings = action.settings().isEmpty()
                ? Optional.of(Settings.none())
                : session.askSettings(action.title(), action.settings(), Settings.none());
        settings.ifPresent(values -> action.perform(session, values));
    }

    private static String describe(Catalog.Entry<MenuAction> entry) {
        return "action " + entry.id() + " of " + entry.bundle();
    }

    private static JMenuItem item(String title, String key, Runnable action) {
        JMenuItem item = Widgets.item(title, action);
        item.setAccelerator(Widgets.key(key));
        return item;
    }
}
