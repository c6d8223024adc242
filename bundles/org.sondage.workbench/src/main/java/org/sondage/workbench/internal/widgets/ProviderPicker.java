package org.sondage.workbench.internal.widgets;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.sondage.api.Provider;
import org.sondage.api.Selection;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.engine.Catalog;

/**
 * Picks one of the installed providers of a kind, and shows the form of its settings. One that a project names but
 * that is not installed stays picked, with its settings.
 *
 * @param <P> the kind
 */
public final class ProviderPicker<P extends Provider> {
    /** The id that stands for no choice. */
    public static final String AUTOMATIC = "automatic";

    private final Catalog catalog;
    private final Class<P> kind;
    private final Consumer<Selection> listener;
    private final JPanel panel = Widgets.column("0");
    private final JPanel row = new JPanel(new MigLayout("fillx, insets 0", "[0:pref,grow,fill][145!,fill]"));
    private final JComboBox<String> ids = new JComboBox<>();
    private final JTextArea absence = Widgets.warning("");
    private final Map<String, Settings> lastSettings = new HashMap<>();
    private List<String> listed = List.of();
    private List<String> otherChoices = List.of();
    private Selection selection = Selection.of(AUTOMATIC);
    private List<String> formKeys = List.of();
    private SettingsForm form = new SettingsForm(List.of(), settings -> {});
    private boolean showing;

    public ProviderPicker(String title, Catalog catalog, Class<P> kind, Consumer<Selection> listener) {
        this.catalog = catalog;
        this.kind = kind;
        this.listener = listener;
        row.setOpaque(false);
        row.add(new JLabel(title));
        row.add(Widgets.named(ids, title), "wmin 0");
        panel.add(absence);
        ids.setMaximumRowCount(20);
        ids.addActionListener(event -> {
            String id = ids.getItemAt(ids.getSelectedIndex());
            if (!showing && !id.equals(selection.id())) {
                lastSettings.put(selection.id(), selection.settings());
                listener.accept(new Selection(id, lastSettings.getOrDefault(id, Settings.none())));
            }
        });
    }

    /** Offers a word that stands for no provider too, such as {@link #AUTOMATIC}. */
    public ProviderPicker<P> offering(String word) {
        otherChoices = List.of(word);
        return this;
    }

    public void setEnabled(boolean enabled) {
        ids.setEnabled(enabled);
    }

    /** Returns the row in which the provider is picked. */
    public JComponent list() {
        return row;
    }

    /** Returns the form of the picked provider's settings. */
    public JComponent settings() {
        return panel;
    }

    /** Shows a selection among the providers that are installed now. */
    public void show(Selection picked) {
        selection = picked;
        Set<String> choices = new LinkedHashSet<>(otherChoices);
        catalog.all(kind).forEach(entry -> choices.add(entry.id()));
        boolean missing = choices.add(picked.id());
        showing = true;
        if (!listed.equals(List.copyOf(choices))) {
            listed = List.copyOf(choices);
            ids.setModel(new DefaultComboBoxModel<>(listed.toArray(String[]::new)));
        }
        ids.setSelectedItem(picked.id());
        showing = false;
        Widgets.say(absence, missing ? picked.id() + " is not installed. Its settings and results are kept." : "");
        Optional<P> provider = catalog.find(kind, picked.id()).map(Catalog.Entry::provider);
        ids.setToolTipText(provider.map(each -> Widgets.plain(each.summary())).orElse(null));
        showForm(provider.map(Provider::settings).orElse(List.of()));
        panel.setVisible(missing || !formKeys.isEmpty());
    }

    private void showForm(List<Setting<?>> settings) {
        List<String> keys = settings.stream()
                .map(setting -> selection.id() + setting.key() + setting.allowed() + setting.defaultText())
                .toList();
        if (!keys.equals(formKeys)) {
            formKeys = keys;
            panel.remove(form.component());
            String id = selection.id();
            form = new SettingsForm(settings, values -> {
                if (id.equals(selection.id())) {
                    listener.accept(new Selection(id, values));
                }
            });
            if (!settings.isEmpty()) {
                panel.add(form.component());
            }
            panel.revalidate();
            panel.repaint();
        }
        form.show(selection.settings());
    }
}
