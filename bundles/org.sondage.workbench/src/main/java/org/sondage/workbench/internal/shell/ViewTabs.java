package org.sondage.workbench.internal.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.sondage.api.engine.Catalog;
import org.sondage.workbench.Pane;
import org.sondage.workbench.View;
import org.sondage.workbench.internal.session.WindowSession;
import org.sondage.workbench.internal.widgets.Widgets;

/** A tab for each installed view. A view that breaks is replaced by its message, and the rest go on. */
final class ViewTabs {
    private static final int SIDEBAR_WIDTH = 330;

    /** A view, with its pane once that has been opened. */
    private static final class Tab {
        final Catalog.Entry<View> entry;
        final String title;
        final int order;
        final boolean needsSounding;
        final JPanel holder = new JPanel(new BorderLayout());

        @Nullable
        Pane pane;

        @Nullable
        JComponent body;

        Tab(Catalog.Entry<View> entry) {
            this.entry = entry;
            title = Objects.requireNonNull(entry.provider().title(), "it has no title");
            order = entry.provider().order();
            needsSounding = entry.provider().needsSounding();
        }

        String description() {
            return "view " + entry.id() + " of " + entry.bundle();
        }
    }

    private final WindowSession session;
    private final Welcome welcome;
    private final JTabbedPane strip = Widgets.named(new JTabbedPane(), "Views");
    private final List<Tab> tabs = new ArrayList<>();
    private boolean arranging;

    ViewTabs(WindowSession session, Welcome welcome) {
        this.session = session;
        this.welcome = welcome;
        strip.setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
        strip.setMinimumSize(new Dimension(UIScale.scale(600), UIScale.scale(300)));
        strip.addChangeListener(event -> {
            if (!arranging) {
                session.changed();
            }
        });
    }

    JComponent component() {
        return strip;
    }

    /** Returns the title of each view by its id, in the order of the tabs. */
    Map<String, String> titles() {
        Map<String, String> titles = new LinkedHashMap<>();
        tabs.forEach(tab -> titles.put(tab.entry.id(), tab.title));
        return titles;
    }

    void show(String id) {
        tabs.stream().filter(tab -> tab.entry.id().equals(id)).forEach(tab -> strip.setSelectedComponent(tab.holder));
    }

    Optional<Pane> frontPane() {
        return front().filter(this::canShow).map(tab -> tab.pane);
    }

    private Optional<Tab> front() {
        return strip.getSelectedIndex() < 0 ? Optional.empty() : Optional.of(tabs.get(strip.getSelectedIndex()));
    }

    private boolean canShow(Tab tab) {
        return !tab.needsSounding || session.selected().isPresent();
    }

    /** Removes the tabs of views that have gone, and adds those that have come. */
    void followCatalog() {
        arranging = true;
        for (Tab tab : List.copyOf(tabs)) {
            if (!tab.entry.isPresent()) {
                closePane(tab);
                strip.remove(tab.holder);
                tabs.remove(tab);
            }
        }
        boolean first = tabs.isEmpty();
        for (Catalog.Entry<View> entry : session.engine().catalog().all(View.class)) {
            if (!titles().containsKey(entry.id())) {
                session.messages()
                        .guarded("view " + entry.id() + " of " + entry.bundle(), () -> new Tab(entry))
                        .ifPresent(this::insert);
            }
        }
        if (first && !tabs.isEmpty()) {
            strip.setSelectedIndex(0);
        }
        arranging = false;
    }

    private void insert(Tab tab) {
        int place =
                (int) tabs.stream().filter(other -> other.order <= tab.order).count();
        tabs.add(place, tab);
        strip.insertTab(Widgets.plain(tab.title), null, tab.holder, null, place);
    }

    void refresh() {
        front().ifPresent(tab -> {
            if (!canShow(tab)) {
                hold(tab, welcome.component());
            } else if (!session.messages().attempt(tab.description(), () -> refresh(tab))) {
                closePane(tab);
                JLabel notice = Widgets.muted("This view has failed; the reason is among the messages below.");
                notice.setHorizontalAlignment(JLabel.CENTER);
                tab.body = notice;
                hold(tab, notice);
            }
        });
    }

    private void refresh(Tab tab) {
        if (tab.pane == null) {
            Pane pane = tab.entry.provider().open(session);
            tab.pane = pane;
            tab.body = pane.sidebar()
                    .map(sidebar -> beside(pane.content(), sidebar))
                    .orElseGet(pane::content);
        }
        hold(tab, Objects.requireNonNull(tab.body, "it has no content"));
        tab.pane.refresh();
    }

    private static JComponent beside(JComponent content, JComponent sidebar) {
        JScrollPane scrolling = Widgets.scrollingDown(sidebar);
        scrolling.setPreferredSize(new Dimension(UIScale.scale(SIDEBAR_WIDTH), 0));
        scrolling.setMinimumSize(new Dimension(UIScale.scale(SIDEBAR_WIDTH - 40), 0));
        content.setMinimumSize(new Dimension(UIScale.scale(300), 0));
        content.setPreferredSize(content.getMinimumSize());
        JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, content, scrolling);
        split.setResizeWeight(1);
        return split;
    }

    private static void hold(Tab tab, JComponent shown) {
        if (!tab.holder.equals(shown.getParent())) {
            tab.holder.removeAll();
            // What was out of the window has missed any change of theme.
            SwingUtilities.updateComponentTreeUI(shown);
            tab.holder.add(shown);
            tab.holder.revalidate();
            tab.holder.repaint();
        }
    }

    void close() {
        tabs.forEach(this::closePane);
    }

    private void closePane(Tab tab) {
        Pane pane = tab.pane;
        tab.pane = null;
        if (pane != null) {
            session.messages().attempt(tab.description(), pane::close);
        }
    }
}
