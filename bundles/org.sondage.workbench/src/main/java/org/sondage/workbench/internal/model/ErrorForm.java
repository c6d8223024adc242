package org.sondage.workbench.internal.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JComponent;
import org.sondage.api.Numbers;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.engine.Recipe;
import org.sondage.io.project.Project;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.widgets.SettingsForm;

/** The form of what every fit of a project assumes about the readings. */
public final class ErrorForm {
    private static final Setting<Double> ERROR = Setting.fraction(
                    "error", "the relative standard error of readings that state none")
            .withRange(1e-9, 1);
    private static final Setting<Recipe.Segments> SEGMENTS = Setting.choice(
            "segments",
            "where overlapping MN segments disagree, fit a factor for each or keep them as they are",
            Recipe.Segments.class);

    private static final Setting<Reference> REFERENCE = Setting.choice(
                    "reference-segment", "the MN segment that the others are joined to, however far", Reference.class)
            .withDefault(Reference.NONE);
    private static final Setting<Boolean> INDEPENDENT =
            Setting.flag("independent-errors", "allow for scatter alone: no shifts, no drift and no beds");

    private enum Reference {
        NONE,
        FIRST,
        LAST;

        Map<Integer, Double> factors() {
            return this == NONE ? Map.of() : Map.of(this == FIRST ? 0 : Recipe.LAST_SEGMENT, 1.0);
        }

        static Reference of(Recipe recipe) {
            return Stream.of(values())
                    .filter(reference -> reference.factors().equals(recipe.segmentFactors()))
                    .findFirst()
                    .orElse(NONE);
        }
    }

    private final Session session;
    private final SettingsForm form;

    public ErrorForm(Session session) {
        this.session = session;
        Recipe usual = session.engine().defaultRecipe();
        Setting<Double> error = ERROR.withDefault(usual.assumedError());
        Setting<Recipe.Segments> segments = SEGMENTS.withDefault(usual.segments());
        form = new SettingsForm(
                List.of(error, segments, REFERENCE, INDEPENDENT),
                values -> session.edit(
                        "Change settings",
                        project -> project.withRecipe(withReference(project.recipe(), values.get(REFERENCE))
                                .withIndependentErrors(values.get(INDEPENDENT))
                                .withAssumedError(values.get(error))
                                .withSegments(values.get(segments)))));
    }

    /** Factors that the form cannot show stay until another reference is chosen. */
    private static Recipe withReference(Recipe recipe, Reference chosen) {
        return chosen == Reference.of(recipe) ? recipe : recipe.withSegmentFactors(chosen.factors());
    }

    /** Returns a recipe with the project's error and treatment of segments, so that misfits can be compared. */
    public static Recipe aligned(Recipe recipe, Project project) {
        return recipe.withAssumedError(project.recipe().assumedError())
                .withSegments(project.recipe().segments())
                .withSegmentFactors(project.recipe().segmentFactors())
                .withIndependentErrors(project.recipe().hasIndependentErrors());
    }

    public JComponent component() {
        return form.component();
    }

    public void refresh() {
        Recipe recipe = session.project().recipe();
        form.show(Settings.none()
                .with(ERROR.key(), Numbers.text(100 * recipe.assumedError(), 12) + "%")
                .with(SEGMENTS, recipe.segments())
                .with(REFERENCE, Reference.of(recipe))
                .with(INDEPENDENT, recipe.hasIndependentErrors()));
    }
}
