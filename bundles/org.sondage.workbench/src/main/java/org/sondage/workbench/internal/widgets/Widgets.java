package org.sondage.workbench.internal.widgets;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.KeyboardFocusManager;
import java.awt.LayoutManager;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.InputEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import javax.swing.BorderFactory;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicHTML;
import net.miginfocom.swing.MigLayout;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;

/** Makes the small parts of the window, so that they look alike everywhere. */
public final class Widgets {
    private static final String COMMIT = "sondage.commit";

    private Widgets() {}

    /** Returns text that a menu, button, tab or tooltip will not render as HTML. Labels never do. */
    public static String plain(String text) {
        return BasicHTML.isHTMLString(text) ? "\u2060" + text : text;
    }

    /** Returns the text with a capital at its start. */
    public static String capitalised(String text) {
        // A capital ρ or χ would be another symbol.
        return text.isEmpty() || text.charAt(0) > 'z'
                ? text
                : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** Returns a count with its noun, such as {@code 3 readings}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Returns a misfit with its unit. */
    public static String percent(double value) {
        return (value < 0.01 ? "< 0.01" : Numbers.text(value, value < 10 ? 2 : 3)) + " %";
    }

    /** Applies a FlatLaf style, which follows the theme. */
    public static <C extends JComponent> C styled(C component, String style) {
        component.putClientProperty(FlatClientProperties.STYLE, style);
        return component;
    }

    /** Gives a component the name by which screen readers and tests find it. */
    public static <C extends JComponent> C named(C component, String name) {
        component.setName(name);
        component.getAccessibleContext().setAccessibleName(name);
        return component;
    }

    public static JLabel heading(String text) {
        return styled(new JLabel(text), "font: bold");
    }

    public static JLabel muted(String text) {
        return styled(new JLabel(text), "foreground: $Sondage.muted");
    }

    /** Returns secondary text that wraps. */
    public static JTextArea note(String text) {
        return paragraph(text, "foreground: $Sondage.muted");
    }

    /** Returns a warning that wraps. */
    public static JTextArea warning(String text) {
        return paragraph(text, "foreground: $Sondage.warning");
    }

    /** Returns text that wraps, in a FlatLaf style. */
    public static JTextArea paragraph(String text, String style) {
        JTextArea area = new Paragraph();
        say(area, text);
        return styled(area, style);
    }

    /** Sets the text of a paragraph, which is hidden while it has none. */
    public static void say(JTextArea paragraph, String text) {
        if (!paragraph.getText().equals(text)) {
            paragraph.setText(text);
        }
        paragraph.setVisible(!text.isEmpty());
    }

    public static JButton button(String title, String tip, Runnable action) {
        JButton button = named(new JButton(plain(title)), title);
        button.setToolTipText(tip.isEmpty() ? null : plain(tip));
        button.addActionListener(event -> {
            commitTyping();
            action.run();
        });
        return button;
    }

    /** Returns the button for what is most often wanted in its place. */
    public static JButton primaryButton(String title, String tip, Runnable action) {
        return styled(
                button(title, tip, action),
                "background: $Component.accentColor; focusedBackground: $Component.accentColor; foreground: #fff;"
                        + " borderColor: $Component.accentColor; hoverBackground: darken($Component.accentColor,5%);"
                        + " pressedBackground: darken($Component.accentColor,10%)");
    }

    /** Returns a button that looks like a link, for what is wanted now and then. */
    public static JButton link(String title, String tip, Runnable action) {
        JButton link = button(title, tip, action);
        link.setHorizontalAlignment(JButton.LEFT);
        link.setContentAreaFilled(false);
        link.setBorder(BorderFactory.createEmptyBorder());
        link.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        return styled(link, "foreground: $Component.linkColor");
    }

    public static JMenuItem item(String title, Runnable action) {
        JMenuItem item = named(new JMenuItem(plain(title)), title);
        item.addActionListener(event -> {
            commitTyping();
            action.run();
        });
        return item;
    }

    /** Returns a row of buttons of which one is down, and tells which. */
    public static JComponent switcher(List<String> titles, IntConsumer chosen) {
        JToolBar bar = new JToolBar();
        bar.setOpaque(false);
        ButtonGroup group = new ButtonGroup();
        for (String title : titles) {
            JToggleButton button = named(new JToggleButton(title, group.getButtonCount() == 0), title);
            button.addActionListener(event -> chosen.accept(titles.indexOf(title)));
            group.add(button);
            bar.add(styled(button, "toolbar.margin: 3,9,3,9"));
        }
        return bar;
    }

    /** Returns a panel that stacks its parts at full width, and leaves no gap for hidden ones. */
    public static JPanel column(String insets) {
        JPanel panel =
                new JPanel(new MigLayout("fillx, wrap, hidemode 3, gapy 6, insets " + insets, "[0:0,grow,fill]"));
        panel.setOpaque(false);
        return panel;
    }

    /** Returns the column that a view puts on the right. */
    public static JPanel sidebar() {
        return column("10 8 10 12");
    }

    /** Returns content under a bar that has one part on its left and the others on its right. */
    public static JComponent underBar(JComponent content, JComponent left, JComponent... right) {
        JPanel bar = paper(new MigLayout("insets 6 8 2 8, hidemode 3"));
        bar.add(left, "pushx");
        Arrays.stream(right).forEach(bar::add);
        JPanel panel = new JPanel(new BorderLayout());
        panel.add(bar, BorderLayout.NORTH);
        panel.add(content);
        return panel;
    }

    /** Returns a panel in the colour of figures and tables. */
    public static JPanel paper(LayoutManager layout) {
        return styled(new JPanel(layout), "background: $Table.background");
    }

    /** Returns a scroll pane with no border. */
    public static JScrollPane scrolling(JComponent content) {
        JScrollPane pane = new JScrollPane(content);
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    /** Returns a scroll pane in which the content keeps to the width and scrolls only up and down. */
    public static JScrollPane scrollingDown(JComponent content) {
        return scrolling(new WidthFollower(content));
    }

    /** Makes a field commit on Enter, on losing focus, and before any command. */
    public static void onCommit(JTextField field, Runnable commit) {
        field.putClientProperty(COMMIT, commit);
        field.addActionListener(event -> commit.run());
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                commit.run();
            }
        });
    }

    /** Commits what is being typed, which a shortcut or a change of sounding would otherwise lose or misplace. */
    public static void commitTyping() {
        Component focused =
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
        if (focused instanceof JComponent field && field.getClientProperty(COMMIT) instanceof Runnable commit) {
            commit.run();
        }
        Component around =
                focused instanceof JTable ? focused : SwingUtilities.getAncestorOfClass(JTable.class, focused);
        if (around instanceof JTable table && table.isEditing()) {
            table.getCellEditor().stopCellEditing();
        }
    }

    /** Reads a key as {@link KeyStroke} writes it, where {@code menu} is Ctrl or ⌘. */
    public static KeyStroke key(String description) {
        boolean command = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx() == InputEvent.META_DOWN_MASK;
        KeyStroke key = KeyStroke.getKeyStroke(description.replace("menu", command ? "meta" : "control"));
        if (key == null) {
            throw new InputException("'" + description + "' names no key; write one such as 'menu shift C'");
        }
        return key;
    }

    /** Runs an action when a key is pressed in a component. */
    public static void onKey(JComponent component, String description, Runnable action) {
        component.registerKeyboardAction(event -> action.run(), key(description), JComponent.WHEN_FOCUSED);
    }

    /** Lets Paste and dropped files pass through a list or a table to the window. */
    public static void passTransfersToWindow(JComponent component) {
        component.setTransferHandler(null);
        component.getInputMap(JComponent.WHEN_FOCUSED).put(key("menu V"), "none");
        component.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(key("menu V"), "none");
    }

    public static void copyToClipboard(String text) {
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    }
}
