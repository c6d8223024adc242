package org.sondage.workbench.internal.widgets;

import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics2D;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** A heading that shows or hides what is under it. */
public final class Fold {
    private Fold() {}

    /** Returns the content under a heading, folded away at first. */
    public static JComponent of(String title, JComponent content) {
        JCheckBox heading = Widgets.named(new JCheckBox(title, new Arrow(false)), title);
        heading.setSelectedIcon(new Arrow(true));
        heading.setOpaque(false);
        heading.setBorder(BorderFactory.createEmptyBorder(2, 0, 2, 0));
        JPanel folded = Widgets.column("0");
        folded.add(content);
        folded.setVisible(false);
        heading.addItemListener(event -> folded.setVisible(heading.isSelected()));
        JPanel panel = Widgets.column("0");
        panel.add(Widgets.styled(heading, "foreground: $Sondage.muted"));
        panel.add(folded);
        return panel;
    }

    private static final class Arrow extends Glyph {
        private final boolean open;

        Arrow(boolean open) {
            this.open = open;
        }

        @Override
        protected void paintIcon(Component owner, Graphics2D graphics) {
            graphics.setColor(Look.muted());
            graphics.setStroke(new BasicStroke(1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.rotate(open ? Math.PI / 2 : 0, 6, 6);
            graphics.drawPolyline(new int[] {4, 8, 4}, new int[] {2, 6, 10}, 3);
        }
    }
}
