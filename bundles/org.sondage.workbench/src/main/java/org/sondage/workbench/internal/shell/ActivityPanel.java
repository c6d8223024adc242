package org.sondage.workbench.internal.shell;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.ui.FlatEmptyBorder;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JProgressBar;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.ListModel;
import javax.swing.Timer;
import javax.swing.event.ListDataEvent;
import javax.swing.event.ListDataListener;
import net.miginfocom.swing.MigLayout;
import org.sondage.workbench.internal.session.Jobs;
import org.sondage.workbench.internal.session.Messages;
import org.sondage.workbench.internal.session.WindowSession;
import org.sondage.workbench.internal.widgets.Look;
import org.sondage.workbench.internal.widgets.Widgets;

/** The foot of the window: messages, and the jobs under way with their progress. */
final class ActivityPanel {
    private static final int POLL_MILLISECONDS = 100;

    private final Jobs jobs;
    private final JPanel panel = new JPanel(new BorderLayout());
    private final JPanel rows =
            new JPanel(new MigLayout("fillx, wrap 3, insets 2 12 2 6, gapy 0", "[0:0,grow,fill][70!][]"));
    private final JScrollPane jobsPane = Widgets.scrollingDown(Widgets.named(rows, "Jobs"));
    private final Map<Jobs.Running, JProgressBar> bars = new LinkedHashMap<>();
    private final Timer poll = new Timer(POLL_MILLISECONDS, event -> showProgress());

    ActivityPanel(WindowSession session) {
        jobs = session.jobs();
        panel.add(Widgets.styled(new JSeparator(), "height: 1; stripeIndent: 0"), BorderLayout.NORTH);
        panel.add(Widgets.scrolling(messagesOf(session.messages().model())));
        jobsPane.setPreferredSize(UIScale.scale(new Dimension(330, 0)));
        jobsPane.setVisible(false);
        panel.add(jobsPane, BorderLayout.EAST);
        panel.setPreferredSize(UIScale.scale(new Dimension(0, 65)));
        panel.setMinimumSize(UIScale.scale(new Dimension(0, 26)));
    }

    JComponent component() {
        return panel;
    }

    private static JList<Messages.Message> messagesOf(ListModel<Messages.Message> model) {
        JList<Messages.Message> list = Widgets.named(new JList<>(model), "Messages");
        JLabel line = new JLabel();
        line.setBorder(new FlatEmptyBorder(0, 12, 0, 6));
        list.setFixedCellHeight(UIScale.scale(21));
        list.setCellRenderer((owner, message, index, selected, focused) -> {
            line.setText(message.text());
            line.setToolTipText(Widgets.plain(message.text()));
            line.setFont(owner.getFont());
            line.setForeground(message.isWarning() ? Look.warning() : Look.muted());
            line.setBackground(owner.getSelectionBackground());
            line.setOpaque(selected);
            return line;
        });
        list.setFixedCellWidth(UIScale.scale(100));
        Runnable copy = () -> Widgets.copyToClipboard(IntStream.range(0, model.getSize())
                .filter(index -> list.isSelectionEmpty() || list.isSelectedIndex(index))
                .mapToObj(index -> model.getElementAt(index).text())
                .collect(Collectors.joining("\n")));
        JPopupMenu menu = new JPopupMenu();
        menu.add(Widgets.item("Copy messages", copy));
        list.setComponentPopupMenu(menu);
        Widgets.onKey(list, "menu C", copy);
        Widgets.passTransfersToWindow(list);
        model.addListDataListener(new ListDataListener() {
            @Override
            public void intervalAdded(ListDataEvent event) {
                EventQueue.invokeLater(() -> list.ensureIndexIsVisible(model.getSize() - 1));
            }

            @Override
            public void intervalRemoved(ListDataEvent event) {}

            @Override
            public void contentsChanged(ListDataEvent event) {}
        });
        return Widgets.styled(list, "background: $Panel.background");
    }

    void refresh() {
        List<Jobs.Running> active = jobs.active();
        if (active.equals(List.copyOf(bars.keySet()))) {
            return;
        }
        rows.removeAll();
        bars.clear();
        for (Jobs.Running job : active) {
            JProgressBar bar = new JProgressBar(0, 1000);
            JButton cancel = Widgets.button("Cancel", "Cancel " + job.title(), job::cancel);
            cancel.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
            rows.add(new JLabel(job.title()));
            rows.add(bar, "w 70!");
            rows.add(cancel);
            bars.put(job, bar);
        }
        showProgress();
        jobsPane.setVisible(!active.isEmpty());
        panel.revalidate();
        rows.repaint();
    }

    private void showProgress() {
        bars.forEach((job, bar) -> {
            bar.setIndeterminate(Double.isNaN(job.fraction()));
            bar.setValue((int) (1000 * job.fraction()));
            bar.setToolTipText(Widgets.plain(job.title() + ": " + job.stage()));
        });
        if (bars.isEmpty()) {
            poll.stop();
        } else {
            poll.start();
        }
    }

    void close() {
        poll.stop();
    }
}
