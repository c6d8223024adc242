package org.sondage.workbench.internal.widgets;

import java.awt.Dimension;
import java.awt.EventQueue;
import javax.swing.BorderFactory;
import javax.swing.JTextArea;
import javax.swing.text.DefaultCaret;

/** Text that wraps to its width, and cannot be edited or focused. */
final class Paragraph extends JTextArea {
    Paragraph() {
        ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        setEditable(false);
        setFocusable(false);
        setLineWrap(true);
        setWrapStyleWord(true);
        setOpaque(false);
        setTransferHandler(null);
        setBorder(BorderFactory.createEmptyBorder());
    }

    // A text area asks for at least the width that it last had, and so would be clipped when its place narrows.
    @Override
    public Dimension getMinimumSize() {
        return new Dimension(0, getPreferredSize().height);
    }

    // Its height is known only once it has its width, so the layout has to go round again.
    @Override
    public void setBounds(int x, int y, int width, int height) {
        boolean rewraps = width != getWidth();
        super.setBounds(x, y, width, height);
        if (rewraps) {
            EventQueue.invokeLater(this::revalidate);
        }
    }
}
