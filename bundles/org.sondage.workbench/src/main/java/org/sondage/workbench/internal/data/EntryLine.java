package org.sondage.workbench.internal.data;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.sondage.api.InputException;
import org.sondage.api.Selection;
import org.sondage.api.engine.ProviderException;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Spacing;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.widgets.Widgets;

/** A line for typing readings one after another: Enter moves on, and in the last field adds the reading. */
final class EntryLine {
    private final Session session;
    private final JPanel panel = new JPanel(new MigLayout("fillx, hidemode 3, insets 6 8 6 8"));
    private final JTextField first = Widgets.named(new JTextField(), "New spacing");
    private final JTextField second = Widgets.named(new JTextField(), "New second spacing");
    private final JTextField value = Widgets.named(new JTextField(), "New apparent resistivity");
    private final Runnable added;
    private String array = "";

    EntryLine(Session session, Runnable added) {
        this.session = session;
        this.added = added;
        for (JTextField field : List.of(first, second, value)) {
            panel.add(field, "w 40:80, growx, pushx");
        }
        panel.add(Widgets.button("Add", "Add this reading", this::add));
        value.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "ρa (Ω·m)");
        first.addActionListener(event -> first.transferFocus());
        second.addActionListener(event -> second.transferFocus());
        value.addActionListener(event -> add());
    }

    JComponent component() {
        return panel;
    }

    /** Asks for the lengths that field sheets of this array give. */
    void show(String arrayId) {
        array = arrayId;
        first.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, isSchlumberger() ? "AB/2 (m)" : "a (m)");
        second.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, isSchlumberger() ? "MN/2 (m)" : "n");
        second.setVisible(!array.equals("wenner"));
        panel.setVisible(!array.equals("general"));
    }

    private boolean isSchlumberger() {
        return array.equals("schlumberger");
    }

    private void add() {
        try {
            Geometry geometry = session.engine().layOut(Selection.of(array), spacing());
            ReadingEdits.add(
                    session, Reading.of(geometry, ReadingEdits.number("the apparent resistivity", value.getText())));
        } catch (InputException | ProviderException refused) {
            session.warn("Add reading: " + refused.getMessage());
            return;
        }
        // MN/2 stays for several readings of a Schlumberger sounding, and a for those of a dipole array.
        JTextField changing = isSchlumberger() || !hasSecond() ? first : second;
        changing.setText("");
        value.setText("");
        changing.requestFocusInWindow();
        added.run();
    }

    private boolean hasSecond() {
        return second.isVisible() && !second.getText().isBlank();
    }

    private Spacing spacing() {
        double length = ReadingEdits.number(isSchlumberger() ? "AB/2" : "the spacing", first.getText());
        if (!hasSecond()) {
            return Spacing.of(Spacing.Measure.MAIN, length);
        }
        return isSchlumberger()
                ? Spacing.of(Spacing.Measure.HALF_AB, length)
                        .with(Spacing.Measure.HALF_MN, ReadingEdits.number("MN/2", second.getText()))
                : Spacing.of(Spacing.Measure.A, length)
                        .with(Spacing.Measure.N, ReadingEdits.number("n", second.getText()));
    }
}
