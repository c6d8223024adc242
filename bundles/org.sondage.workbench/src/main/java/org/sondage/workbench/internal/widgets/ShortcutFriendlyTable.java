package org.sondage.workbench.internal.widgets;

import java.awt.event.KeyEvent;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.table.TableModel;

/** A table in which typing starts to edit a cell, but a shortcut of the window does not. */
final class ShortcutFriendlyTable extends JTable {
    ShortcutFriendlyTable(TableModel model) {
        super(model);
    }

    @Override
    protected boolean processKeyBinding(KeyStroke key, KeyEvent event, int condition, boolean pressed) {
        boolean isShortcut = event.isControlDown() || event.isMetaDown() || event.isAltDown() || event.isActionKey();
        putClientProperty("JTable.autoStartsEdit", !isShortcut);
        return super.processKeyBinding(key, event, condition, pressed);
    }
}
