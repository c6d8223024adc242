package org.sondage.workbench.internal.widgets;

import java.util.Locale;
import javax.swing.JPanel;
import org.sondage.api.Provider;
import org.sondage.api.Selection;
import org.sondage.api.Settings;
import org.sondage.io.project.Project;
import org.sondage.workbench.Session;

/**
 * A picker whose choice is kept in the project, and so is saved and can be undone.
 *
 * @param <P> the kind of provider
 */
public final class KeptChoice<P extends Provider> {
    private final Session session;
    private final String name;
    private final String usual;
    private final ProviderPicker<P> picker;

    /** The name is that of the view's settings in the project, and the usual id holds until the user picks another. */
    public KeptChoice(Session session, String title, Class<P> kind, String name, String usual) {
        this.session = session;
        this.name = name;
        this.usual = usual;
        picker = new ProviderPicker<>(
                title,
                session.engine().catalog(),
                kind,
                picked -> session.edit(
                        "Change " + title.toLowerCase(Locale.ROOT),
                        project -> project.withViewSettings(
                                        name, Settings.none().with("id", picked.id()))
                                .withViewSettings(name + ".settings", picked.settings())));
    }

    public ProviderPicker<P> picker() {
        return picker;
    }

    public void addTo(JPanel column) {
        column.add(picker.list());
        column.add(picker.settings());
    }

    /** Shows the choice that the project holds, and returns it. */
    public Selection refresh() {
        Project project = session.project();
        Selection kept = new Selection(
                project.viewSettings(name).texts("id").stream().findFirst().orElse(usual),
                project.viewSettings(name + ".settings"));
        picker.show(kept);
        return kept;
    }
}
