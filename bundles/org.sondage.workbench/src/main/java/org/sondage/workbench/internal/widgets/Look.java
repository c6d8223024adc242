package org.sondage.workbench.internal.widgets;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.Color;
import java.util.Locale;
import java.util.Map;
import javax.swing.UIManager;
import javax.swing.plaf.InputMapUIResource;
import org.sondage.charts.Theme;

/** The light and dark looks of the window, and the few colours that it uses beyond theirs. */
public final class Look {
    private Look() {}

    /** Installs a look, and restyles the windows that are open. */
    public static void apply(boolean dark) {
        // Swing loads delegates by name, and its own class loader sees no bundle.
        UIManager.put("ClassLoader", FlatLaf.class.getClassLoader());
        UIManager.put("LabelUI", PlainLabelUI.class.getName());
        UIManager.put(PlainLabelUI.class.getName(), PlainLabelUI.class);
        // Split panes would take F6 for themselves.
        UIManager.put("SplitPane.ancestorInputMap", new InputMapUIResource());
        String paper =
                String.format(Locale.ROOT, "#%06x", themeOf(dark).background().getRGB() & 0xffffff);
        FlatLaf.setGlobalExtraDefaults(Map.ofEntries(
                Map.entry("@background", dark ? "lighten(" + paper + ",4%)" : "#f5f6f8"),
                Map.entry("@componentBackground", paper),
                Map.entry("@foreground", dark ? "#dfe1e5" : "#1f2328"),
                Map.entry("@accentColor", dark ? "#3f7fd0" : "#1f6fc5"),
                Map.entry("@selectionBackground", dark ? "#2c4468" : "#d9e8fa"),
                Map.entry("@selectionForeground", "@foreground"),
                Map.entry("@selectionInactiveBackground", dark ? "#353c48" : "#e6edf6"),
                Map.entry("@cellFocusColor", "@accentColor"),
                Map.entry("Sondage.muted", dark ? "#9da3ad" : "#626a75"),
                Map.entry("Sondage.warning", dark ? "#f0b357" : "#9a5400"),
                Map.entry("Component.linkColor", dark ? "#6fb1f5" : "@accentColor"),
                Map.entry("Component.arc", "6"),
                Map.entry("Button.margin", "2,10,2,10"),
                Map.entry("ToggleButton.toolbar.selectedBackground", "@selectionBackground"),
                Map.entry("TabbedPane.inactiveUnderlineColor", "@accentColor"),
                Map.entry("TableHeader.cellMargins", "3,6,3,6"),
                Map.entry("TableHeader.bottomSeparatorColor", "$Component.disabledBorderColor"),
                Map.entry("Button.arc", "6"),
                Map.entry("TextComponent.arc", "6"),
                Map.entry("Button.default.background", "@accentColor"),
                Map.entry("Button.default.focusedBackground", "@accentColor"),
                Map.entry("Button.default.foreground", "#ffffff"),
                Map.entry("ScrollBar.thumbArc", "999"),
                Map.entry("ScrollBar.thumbInsets", "2,2,2,2"),
                Map.entry("SplitPaneDivider.style", "plain"),
                Map.entry("SplitPane.dividerSize", "4"),
                Map.entry("TabbedPane.tabHeight", "34"),
                Map.entry("Table.rowHeight", "24"),
                Map.entry("Table.cellMargins", "2,6,2,6"),
                Map.entry("TableHeader.separatorColor", "@componentBackground"),
                Map.entry("TableHeader.foreground", "$Sondage.muted")));
        FlatLaf.setup(dark ? new FlatDarkLaf() : new FlatLightLaf());
        FlatLaf.updateUI();
    }

    /** Returns the colours in which figures suit the look. */
    public static Theme figureTheme() {
        return themeOf(FlatLaf.isLafDark());
    }

    private static Theme themeOf(boolean dark) {
        return dark ? Theme.DARK : Theme.LIGHT;
    }

    /** Returns the colour of secondary text. */
    public static Color muted() {
        return new Color(UIManager.getColor("Sondage.muted").getRGB());
    }

    /** Returns the colour of warnings. */
    public static Color warning() {
        return new Color(UIManager.getColor("Sondage.warning").getRGB());
    }

    /** Returns the colour of what can be grabbed or is chosen. */
    public static Color accent() {
        return UIManager.getColor("Component.accentColor");
    }
}
