package org.sondage.workbench.internal.comparison;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.sondage.api.inversion.Inversion;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.widgets.Widgets;

/** A tick box for each installed method, and for any other that the project compares. */
final class MethodTicks {
    private final Session session;
    private final JPanel panel =
            new JPanel(new MigLayout("fillx, wrap 2, insets 0, gap 4 0", "[0:50%,fill][0:50%,fill]"));
    private final Map<String, JCheckBox> boxes = new LinkedHashMap<>();

    MethodTicks(Session session) {
        this.session = session;
    }

    JComponent component() {
        return panel;
    }

    void tickAll() {
        session.edit("Compare all methods", project -> Trials.ticking(project, List.copyOf(boxes.keySet())));
    }

    void tickNone() {
        session.edit("Compare no methods", project -> Trials.removing(project, trial -> true));
    }

    void refresh() {
        Map<String, String> summaries = new TreeMap<>();
        Set<String> ticked = Trials.methodsOf(session.project());
        ticked.forEach(id -> summaries.put(id, "Not installed"));
        session.engine()
                .catalog()
                .all(Inversion.class)
                .forEach(entry -> summaries.put(entry.id(), entry.provider().summary()));
        if (!summaries.keySet().equals(boxes.keySet())) {
            panel.removeAll();
            boxes.clear();
            summaries.keySet().forEach(this::addBox);
            panel.revalidate();
            panel.repaint();
        }
        boxes.forEach((id, box) -> {
            box.setSelected(ticked.contains(id));
            box.setToolTipText(Widgets.plain(Widgets.capitalised(summaries.getOrDefault(id, ""))));
        });
    }

    private void addBox(String id) {
        JCheckBox box = Widgets.named(new JCheckBox(id), id);
        box.addActionListener(event -> {
            if (box.isSelected()) {
                session.edit("Compare " + id, project -> Trials.ticking(project, List.of(id)));
            } else {
                session.edit(
                        "Leave out " + id,
                        project -> Trials.removing(
                                project, trial -> Trials.methodOf(trial).equals(id)));
            }
        });
        boxes.put(id, box);
        panel.add(box);
    }
}
