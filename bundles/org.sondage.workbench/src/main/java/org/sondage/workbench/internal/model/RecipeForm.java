package org.sondage.workbench.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.sondage.api.Selection;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Recipe;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Inversion;
import org.sondage.workbench.internal.widgets.ProviderPicker;
import org.sondage.workbench.internal.widgets.SettingsForm;
import org.sondage.workbench.internal.widgets.Widgets;

/** The form of a recipe: the method with its settings and the number of layers, and the rest folded away. */
public final class RecipeForm {
    private static final Setting<Integer> LAYERS = Setting.integer(
                    "layers", "the number of layers, with the half-space, where no model is started from")
            .withRange(1, 200);
    private static final Setting<Integer> SEED =
            Setting.integer("seed", "the seed for anything random").withDefault(1);

    private final MethodAbilities abilities;
    private final ProviderPicker<Inversion> method;
    private final ProviderPicker<ForwardModel> forward;
    private final SettingsForm layers;
    private final SettingsForm seed;
    private Optional<Recipe> shown = Optional.empty();

    /** The listener is given each change that the user asks of the recipe on show. */
    public RecipeForm(Catalog catalog, Consumer<UnaryOperator<Recipe>> listener) {
        abilities = new MethodAbilities(catalog, this::offerLayerCount);
        method = new ProviderPicker<>(
                "Method", catalog, Inversion.class, picked -> listener.accept(recipe -> withMethod(recipe, picked)));
        forward = new ProviderPicker<>(
                        "Forward model",
                        catalog,
                        ForwardModel.class,
                        picked -> listener.accept(recipe ->
                                recipe.withForwardModel(picked.id().equals(ProviderPicker.AUTOMATIC) ? null : picked)))
                .offering(ProviderPicker.AUTOMATIC);
        layers = new SettingsForm(
                List.of(LAYERS),
                values -> listener.accept(recipe -> recipe.withConstraints(values.find(LAYERS)
                        .map(Constraints.none()::withLayerCount)
                        .orElse(Constraints.none()))));
        seed = new SettingsForm(List.of(SEED), values -> listener.accept(recipe -> recipe.withSeed(values.get(SEED))));
    }

    private Recipe withMethod(Recipe recipe, Selection picked) {
        Recipe changed = recipe.withMethod(picked);
        return takesLayerCount(picked) ? changed : changed.withConstraints(Constraints.none());
    }

    private boolean takesLayerCount(Selection picked) {
        return abilities.obeys(picked, Constraints.Kind.LAYER_COUNT);
    }

    /** Returns the list of methods, for a form whose method is not picked elsewhere. */
    public JComponent methodList() {
        return method.list();
    }

    /** Returns the number of layers and the method's own settings. */
    public JComponent methodSettings() {
        JPanel panel = Widgets.column("0");
        panel.add(layers.component());
        panel.add(method.settings());
        return panel;
    }

    /** Returns what is seldom changed: the forward model and the seed. */
    public JComponent otherSettings() {
        JPanel panel = Widgets.column("0");
        panel.add(forward.list());
        panel.add(forward.settings());
        panel.add(seed.component());
        return panel;
    }

    public void show(Recipe recipe) {
        method.show(recipe.method());
        forward.show(recipe.forwardModel().orElse(Selection.of(ProviderPicker.AUTOMATIC)));
        OptionalInt count = recipe.constraints().layerCount();
        layers.show(count.isPresent() ? Settings.none().with(LAYERS, count.getAsInt()) : Settings.none());
        shown = Optional.of(recipe);
        offerLayerCount();
        seed.show(Settings.none().with(SEED.key(), Long.toString(recipe.seed())));
    }

    private void offerLayerCount() {
        shown.ifPresent(recipe -> layers.component()
                .setVisible(takesLayerCount(recipe.method())
                        || recipe.constraints().layerCount().isPresent()));
    }
}
