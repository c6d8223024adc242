package org.sondage.workbench.internal.widgets;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.Setting;
import org.sondage.api.Settings;

/** A form made from the descriptions of settings. A field left empty leaves its setting at the default. */
public final class SettingsForm {
    /** The placeholder of a setting for which nothing is chosen when it is left empty. */
    public static final String NONE = "none";

    private static final String AUTOMATIC = "automatic";
    private static final Pattern ELECTRODE_PAIR = Pattern.compile("\\b(ab|mn)\\b");

    private final JPanel panel =
            new JPanel(new MigLayout("fillx, wrap 2, hidemode 3, insets 0, gapy 4", "[0:pref,grow,fill][145!,fill]"));
    private final JTextArea fault = Widgets.warning("");
    private final Map<String, String> faults = new LinkedHashMap<>();
    private final List<Runnable> fieldRefreshers = new ArrayList<>();
    private final List<Runnable> commits = new ArrayList<>();
    private final Consumer<Settings> listener;
    private Settings values = Settings.none();
    private boolean showing;

    /** Makes the form. The listener hears of each valid change that the user makes. */
    public SettingsForm(List<Setting<?>> settings, Consumer<Settings> listener) {
        this.listener = listener;
        panel.setOpaque(false);
        for (Setting<?> setting : settings) {

            JLabel label = new JLabel(titleOf(setting.key()));
            JComponent field = Widgets.named(fieldFor(setting), setting.key());
            String tip = Widgets.plain(titleOf(setting.key()) + ": " + setting.help() + " (" + setting.allowed() + ")");
            label.setLabelFor(field);
            label.setToolTipText(tip);
            field.setToolTipText(tip);
            panel.add(label, "wmin 0");
            panel.add(field, "wmin 0");
        }
        panel.add(fault, "span, wmin 0, w 0:0, growx");
        refreshFields();
    }

    /** Returns the label of the field for the setting with this key. */
    static String titleOf(String key) {
        String words = key.replace('-', ' ');
        return Widgets.capitalised(
                ELECTRODE_PAIR.matcher(words).replaceAll(pair -> pair.group().toUpperCase(Locale.ROOT)));
    }

    public JComponent component() {
        return panel;
    }

    /** Returns the form as the content of a dialog: its fields have room for a sentence, and Enter accepts the dialog. */
    public JComponent inDialog() {
        ((MigLayout) panel.getLayout()).setColumnConstraints("[pref,fill]12[300:300,grow,fill]");
        for (Component part : panel.getComponents()) {
            if (part instanceof JTextField field) {
                field.getInputMap().put(Widgets.key("ENTER"), "none");
            }
        }
        return panel;
    }

    /** Returns the values that were last shown or validly entered. */
    public Settings values() {
        return values;
    }

    /** Shows these values. If they are the ones on show, what is being typed is left alone. */
    public void show(Settings changed) {
        if (!changed.equals(values)) {
            values = changed;
            refreshFields();
        }
    }

    /** Takes what is typed in every field, and returns whether all of it is allowed. */
    public boolean commit() {
        commits.forEach(Runnable::run);
        return faults.isEmpty();
    }

    private void refreshFields() {
        showing = true;
        fieldRefreshers.forEach(Runnable::run);
        showing = false;
        faults.clear();
        Widgets.say(fault, "");
    }

    private JComponent fieldFor(Setting<?> setting) {
        return switch (setting.type()) {
            case FLAG -> tickBox(setting);
            case CHOICE -> choice(setting);
            default -> textField(setting);
        };
    }

    private JComponent tickBox(Setting<?> setting) {
        JCheckBox box = new JCheckBox();
        box.setOpaque(false);
        fieldRefreshers.add(() -> box.setSelected(
                given(setting).isEmpty()
                        ? setting.defaultValue().equals(Optional.of(true))
                        : Set.of("true", "yes", "on").contains(given(setting).toLowerCase(Locale.ROOT))));
        box.addActionListener(event -> pick(setting, box, Boolean.toString(box.isSelected())));
        return box;
    }

    private JComponent choice(Setting<?> setting) {
        JComboBox<String> box = new JComboBox<>();
        String unset = setting.defaultText().orElse(AUTOMATIC);
        if (!setting.choices().contains(unset)) {
            box.addItem(unset);
        }
        setting.choices().forEach(box::addItem);
        fieldRefreshers.add(() -> box.setSelectedItem(given(setting).isEmpty() ? unset : given(setting)));
        box.addActionListener(event -> {
            String word = box.getItemAt(box.getSelectedIndex());
            pick(setting, box, setting.choices().contains(word) ? word : "");
        });
        return box;
    }

    private JComponent textField(Setting<?> setting) {
        JTextField field = new JTextField();
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, placeholderOf(setting));
        fieldRefreshers.add(() -> {
            field.setText(given(setting));
            field.setCaretPosition(0);
            field.putClientProperty(FlatClientProperties.OUTLINE, null);
        });
        Runnable commit = () -> enter(setting, field, field.getText().isBlank() ? "" : field.getText());
        commits.add(commit);
        Widgets.onCommit(field, commit);
        if (!setting.unit().isEmpty()) {
            JLabel unit = Widgets.muted(setting.unit().replace("ohm·m", "Ω·m") + "  ");
            field.putClientProperty(FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT, unit);
        } else if (setting.type() == Setting.Type.PATH) {
            field.putClientProperty(
                    FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT, Widgets.button("…", "Choose a file", () -> {
                        JFileChooser chooser = new JFileChooser();
                        chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
                        if (chooser.showOpenDialog(field) == JFileChooser.APPROVE_OPTION) {
                            field.setText(chooser.getSelectedFile().getPath());
                            commit.run();
                        }
                    }));
        }
        return field;
    }

    private static String placeholderOf(Setting<?> setting) {
        if (setting.type() == Setting.Type.FRACTION && setting.defaultValue().orElse(null) instanceof Double part) {
            return Numbers.text(100 * part) + "%";
        }
        boolean isAbsent =
                setting.type() == Setting.Type.PATH || setting.placeholder().equals(NONE);
        return setting.defaultText().orElse(isAbsent ? NONE : AUTOMATIC);
    }

    private String given(Setting<?> setting) {
        return String.join("; ", values.texts(setting.key()));
    }

    private void pick(Setting<?> setting, JComponent field, String word) {
        enter(setting, field, setting.defaultText().equals(Optional.of(word)) ? "" : word);
    }

    private void enter(Setting<?> setting, JComponent field, String text) {
        if (showing) {
            return;
        }
        List<String> texts = text.isEmpty()
                ? List.of()
                : setting.isRepeatable() ? List.of(text.split("\\s*;\\s*", -1)) : List.of(text);
        faults.remove(setting.key());
        try {
            texts.forEach(setting::parse);
        } catch (InputException refused) {
            faults.put(setting.key(), Widgets.capitalised(String.valueOf(refused.getMessage())));
        }
        boolean allowed = !faults.containsKey(setting.key());
        field.putClientProperty(FlatClientProperties.OUTLINE, allowed ? null : FlatClientProperties.OUTLINE_ERROR);
        Widgets.say(fault, String.join("\n", faults.values()));
        if (allowed && !texts.equals(values.texts(setting.key()))) {
            values = values.withAll(setting.key(), texts);
            listener.accept(values);
        }
    }
}
