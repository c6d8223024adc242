package org.sondage.workbench.internal.shell;

import com.formdev.flatlaf.ui.FlatEmptyBorder;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.List;
import javax.swing.AbstractListModel;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListSelectionModel;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;
import org.sondage.io.project.Interpretation;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.widgets.Look;
import org.sondage.workbench.internal.widgets.Widgets;

/** The soundings of the project, each with a line on its model. */
final class SoundingList {
    private final Session session;
    private final Model model = new Model();
    private final JList<Interpretation> list = Widgets.named(new JList<>(model), "Soundings");
    private final JLabel heading = Widgets.heading("Soundings");
    private final JPanel panel = new JPanel(new MigLayout("fill, wrap, insets 0, gap 0", "[fill]", "[35!][grow,fill]"));
    private List<Interpretation> shown = List.of();
    private boolean showing;

    SoundingList(Session session) {
        this.session = session;
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setFixedCellHeight(UIScale.scale(46));
        list.setFixedCellWidth(UIScale.scale(80));
        list.setCellRenderer((owner, each, index, selected, focused) -> cell(each, selected));
        list.addListSelectionListener(event -> {
            if (!showing && list.getSelectedIndex() >= 0) {
                session.select(list.getSelectedValue().id());
            }
        });
        Widgets.passTransfersToWindow(list);
        panel.add(heading, "gapleft 12");
        panel.add(Widgets.scrolling(Widgets.styled(list, "background: $Panel.background")), "wmin 0, hmin 0");
        panel.setPreferredSize(UIScale.scale(new Dimension(180, 0)));
        panel.setMinimumSize(UIScale.scale(new Dimension(120, 0)));
    }

    JComponent component() {
        return panel;
    }

    void refresh() {
        showing = true;
        model.show(session.project().interpretations());
        heading.setText(shown.size() > 1 ? shown.size() + " soundings" : "Soundings");
        int index = session.selected().map(shown::indexOf).orElse(-1);
        if (index != list.getSelectedIndex()) {
            list.setSelectedIndex(index);
            list.ensureIndexIsVisible(index);
        }
        showing = false;
    }

    private JComponent cell(Interpretation each, boolean selected) {
        JPanel cell = new JPanel(new GridLayout(2, 1));
        cell.setBorder(new FlatEmptyBorder(5, 12, 5, 4));
        cell.setBackground(selected ? UIManager.getColor("List.selectionBackground") : list.getBackground());
        JLabel state = new JLabel(stateOf(each));
        state.setForeground(Look.muted());
        state.setFont(UIManager.getFont("medium.font"));
        cell.add(new JLabel(each.sounding().name()));
        cell.add(state);
        cell.setToolTipText(Widgets.plain(each.sounding().toString()));
        return cell;
    }

    private static String stateOf(Interpretation each) {
        if (each.model().isEmpty()) {
            return Widgets.count(each.sounding().readings().size(), "reading");
        }
        return Widgets.count(each.model().get().layerCount(), "layer") + " · "
                + each.standingFit()
                        .map(fit -> Widgets.percent(fit.fit().rmsPercent()))
                        .orElse("edited");
    }

    private final class Model extends AbstractListModel<Interpretation> {
        void show(List<Interpretation> changed) {
            int before = shown.size();
            shown = changed;
            if (before > shown.size()) {
                fireIntervalRemoved(this, shown.size(), before - 1);
            } else if (before < shown.size()) {
                fireIntervalAdded(this, before, shown.size() - 1);
            }
            list.repaint();
        }

        @Override
        public int getSize() {
            return shown.size();
        }

        @Override
        public Interpretation getElementAt(int index) {
            return shown.get(index);
        }
    }
}
