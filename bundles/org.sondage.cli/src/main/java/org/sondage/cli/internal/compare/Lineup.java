package org.sondage.cli.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sondage.api.Finding;
import org.sondage.api.Provider;
import org.sondage.api.Selection;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Recipe;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.survey.Sounding;
import org.sondage.cli.internal.options.Assignments;
import org.sondage.cli.internal.options.RecipeOptions;
import org.sondage.cli.internal.options.Selections;

/** The recipes of a comparison: those that the user lists, or else every installed method that applies. */
final class Lineup {
    static final Setting<String> METHODS = Setting.text(
                    "methods",
                    "the methods, by default all that apply; ID:KEY=VALUE gives one its own setting, "
                            + "layers=N or forward=ID")
            .withPlaceholder("ID,...");

    private final Engine engine;
    private final boolean listed;
    private final Recipe common;
    private final List<Recipe> recipes = new ArrayList<>();

    Lineup(Engine engine, Settings flags) {
        this.engine = engine;
        listed = flags.has(METHODS);
        List<Selection> methods = listed
                ? Selections.list(flags.get(METHODS))
                : engine.catalog().all(Inversion.class).stream()
                        .map(entry -> Selection.of(entry.id()))
                        .toList();
        common = RecipeOptions.common(engine, engine.defaultRecipe(), flags);
        Assignments assignments = new Assignments(flags);
        for (Selection method : methods) {
            recipes.add(RecipeOptions.assign(engine, recipe(method), assignments, flags));
        }
        assignments.requireAllTaken();
    }

    /** Returns what the flags say for every method. */
    Recipe common() {
        return common;
    }

    private Recipe recipe(Selection method) {
        Provider inversion =
                engine.catalog().require(Inversion.class, method.id()).description();
        Constraints constraints = common.constraints();
        Settings own = method.settings();
        Recipe recipe = common;
        if (isForTheHost(RecipeOptions.LAYERS, own, inversion)) {
            constraints = constraints.withLayerCount(own.get(RecipeOptions.LAYERS));
            own = own.withAll(RecipeOptions.LAYERS.key(), List.of());
        }
        if (isForTheHost(RecipeOptions.FORWARD, own, inversion)) {
            recipe = recipe.withForwardModel(Selection.of(own.get(RecipeOptions.FORWARD)));
            own = own.withAll(RecipeOptions.FORWARD.key(), List.of());
        }
        return recipe.withMethod(new Selection(method.id(), own)).withConstraints(constraints);
    }

    private static boolean isForTheHost(Setting<?> flag, Settings given, Provider inversion) {
        return given.has(flag) && !given.only(inversion.settings()).has(flag);
    }

    /** Returns the recipes for a sounding, and tells which methods are left out and why. */
    List<Recipe> recipesFor(Sounding sounding, Consumer<Finding> leftOut) {
        List<Recipe> applicable = new ArrayList<>();
        for (Recipe recipe : recipes) {
            Optional<Finding> refusal = listed ? Optional.empty() : engine.refusal(sounding, recipe);
            refusal.ifPresentOrElse(
                    reason -> leftOut.accept(reason.withSeverity(Finding.Severity.NOTE)
                            .at(recipe.method().id() + " is left out")),
                    () -> applicable.add(recipe));
        }
        return applicable;
    }
}
