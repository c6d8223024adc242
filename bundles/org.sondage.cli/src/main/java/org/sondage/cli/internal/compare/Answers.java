package org.sondage.cli.internal.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sondage.api.InputException;
import org.sondage.api.Selection;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.survey.Sounding;
import org.sondage.cli.internal.options.RecipeOptions;

/** The models of other programs, by name. They enter a comparison as they are, judged by our forward model. */
record Answers(Map<String, Earth> models) {
    static final Setting<Path> ANSWER = Setting.path(
                    "answer", "rank another program's model too; one that is stored with the readings needs no flag")
            .withPlaceholder("MODEL")
            .repeatable();

    static Answers of(Engine engine, Settings flags, Dataset dataset) {
        if (flags.has(ANSWER) && dataset.soundings().size() > 1) {
            throw new InputException("--answer is a model of one sounding, and there are "
                    + dataset.soundings().size() + "; pick one with --sounding");
        }
        Map<String, Earth> models = new LinkedHashMap<>(new TreeMap<>(dataset.models()));
        for (Path file : flags.all(ANSWER)) {
            Earth model = RecipeOptions.model(engine, DataSource.of(file), flags);
            String name = String.valueOf(file.getFileName());
            if (!models.containsValue(model)) {
                models.put(models.containsKey(name) ? file.toString() : name, model);
            }
        }
        return new Answers(models);
    }

    /** Judges each with the errors and segments of a recipe. Its constraints were not those of the other program. */
    List<Result> judge(Engine engine, Sounding sounding, Recipe recipe) {
        List<Result> results = new ArrayList<>();
        models.forEach((name, model) -> results.add(engine.judge(
                sounding,
                model,
                recipe.withMethod(Selection.of(name))
                        .withConstraints(Constraints.none())
                        .withForwardModel(null))));
        return results;
    }
}
