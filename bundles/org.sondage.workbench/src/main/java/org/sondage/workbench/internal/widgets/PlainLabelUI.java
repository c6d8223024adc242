package org.sondage.workbench.internal.widgets;

import com.formdev.flatlaf.ui.FlatLabelUI;
import javax.swing.JComponent;
import javax.swing.plaf.ComponentUI;

/** Makes every label show its text as it is. Swing would render a name that starts with {@code <html>}. */
public final class PlainLabelUI extends FlatLabelUI {
    private PlainLabelUI() {
        super(false);
    }

    /** Called by Swing for each label. */
    public static ComponentUI createUI(JComponent label) {
        return new PlainLabelUI();
    }

    @Override
    public void installUI(JComponent label) {
        if (label.getClientProperty("html.disable") == null) {
            label.putClientProperty("html.disable", true);
        }
        super.installUI(label);
    }
}
