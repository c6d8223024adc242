package org.sondage.cli.internal.invert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sondage.api.Setting;
import org.sondage.api.command.Command;
import org.sondage.api.command.Invocation;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Recipe;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.io.DataSource;
import org.sondage.cli.internal.options.DataOptions;
import org.sondage.cli.internal.options.RecipeOptions;
import org.sondage.cli.internal.output.HelpText;

/** {@code sondage invert}. */
@Component
public final class InvertCommand implements Command {
    static final Setting<Boolean> RESUME =
            Setting.flag("resume", "go on with a run that was stopped, in the folder of --out");
    static final Setting<Boolean> FIGURES = Setting.flag(
            "figures",
            "write a figure and tables for each sounding even if there are more than " + BatchRun.MOST_WITH_FIGURES);
    private static final Setting<Path> TRUTH =
            Setting.path("truth", "draw a known model or borehole log too").withPlaceholder("MODEL.json");

    private final Engine engine;

    @Activate
    public InvertCommand(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public String id() {
        return "invert";
    }

    @Override
    public String summary() {
        return "find resistivity with depth for each sounding, and draw it";
    }

    @Override
    public String operands() {
        return "FILE...";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "sondage invert examples/marajo.csv",
                "sondage invert examples/csir.csv --layers 3 --fix rho1=10 --out csir",
                "sondage invert examples/marajo.csv --method smooth --set blocky=true --json");
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> settings = new ArrayList<>(List.of(RecipeOptions.METHOD));
        settings.addAll(RecipeOptions.settings());
        settings.addAll(List.of(TRUTH, FIGURES, RESUME));
        settings.addAll(DataOptions.settings(engine));
        return settings;
    }

    @Override
    public List<String> details() {
        return HelpText.providers("Methods", engine.catalog(), Inversion.class);
    }

    @Override
    public Outcome run(Invocation invocation) throws IOException {
        Recipe recipe = RecipeOptions.recipe(engine, engine.defaultRecipe(), invocation.settings());
        Earth truth = invocation.settings().has(TRUTH)
                ? RecipeOptions.model(
                        engine, DataSource.of(invocation.settings().get(TRUTH)), invocation.settings())
                : null;
        List<Job> jobs = DataOptions.readBatch(engine, invocation).dataset().soundings().stream()
                .map(sounding -> new Job(sounding, recipe))
                .toList();
        try (BatchRun batch = new BatchRun(engine, invocation, jobs, truth)) {
            return batch.run() ? Outcome.DONE : Outcome.PARTLY_FAILED;
        }
    }
}
