package org.sondage.survey.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Selection;
import org.sondage.api.Settings;
import org.sondage.api.command.Invocation;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.ReadOptions;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.LineInversion;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.StationLayout;
import org.sondage.charts.SurveyFigures;
import org.sondage.cli.options.Assignments;
import org.sondage.cli.options.RecipeOptions;
import org.sondage.cli.options.Selections;

/** Turns the soundings and flags of a command into a {@link Survey}. All flags are checked before any inversion. */
public final class Surveyor {
    private static final String USUAL_LINE_INVERSION = "lateral";

    private final Engine engine;
    private final Invocation invocation;
    private final Settings flags;

    public Surveyor(Engine engine, Invocation invocation) {
        this.engine = engine;
        this.invocation = invocation;
        flags = invocation.settings();
    }

    /**
     * Places and inverts the soundings.
     *
     * @param inOrderWillDo whether stations with no coordinates make a line, in the order of the input
     * @throws InputException if the input allows no model at all
     */
    public Survey interpret(Dataset data, boolean inOrderWillDo) {
        List<String> warnings = new ArrayList<>(data.warnings());
        Consumer<String> warn = warning -> {
            warnings.add(warning);
            invocation.warn(warning);
        };
        Placement placement = Placement.of(flags, withCoordinates(data.soundings(), warn), inOrderWillDo, warn);
        MapChoice maps = new MapChoice(flags);
        if (!maps.isEmpty() && !Placement.hasCoordinates(placement.layout())) {
            throw new InputException("a map needs stations with coordinates: give --coordinates, and no --spacing");
        }
        Optional<Interval> colours = flags.find(SurveyFlags.COLOURS).map(Surveyor::colours);

        Optional<Recipe> lineRecipe = lineRecipe();
        Result[] slots = new Result[placement.soundings().size()];
        Set<Integer> tied = Set.of();
        if (lineRecipe.isPresent()) {
            invertLine(placement, lineRecipe.get(), slots);
            tied = Set.copyOf(placement.layout().order());
        }
        invertRest(
                placement.soundings(),
                lineRecipe.isPresent() ? RecipeOptions.common(engine, flags) : RecipeOptions.recipe(engine, flags),
                slots);
        List<Result> results = List.of(slots);
        if (results.stream().allMatch(result -> result.status() == Result.Status.REFUSED)) {
            throw new InputException("no sounding could be inverted; "
                    + results.get(0).sounding().name() + ": " + results.get(0).message());
        }

        SurveyFigures figures = SurveyFigures.of(results, placement.layout());
        figures = flags.find(SurveyFlags.MAX_DEPTH).map(figures::withDeepest).orElse(figures);
        figures = colours.map(figures::withResistivities).orElse(figures);
        return new Survey(
                results,
                placement.layout(),
                placement.line(),
                placement.area() ? maps.completed(results) : maps.named(),
                figures,
                tied,
                warnings);
    }

    private List<Sounding> withCoordinates(List<Sounding> soundings, Consumer<String> warn) {
        if (!flags.has(SurveyFlags.COORDINATES)) {
            return soundings;
        }
        Path file = flags.get(SurveyFlags.COORDINATES);
        Dataset listed = engine.read(DataSource.of(file), ReadOptions.none().surveyOnly());
        listed.warnings().forEach(warning -> warn.accept(file + ": " + warning));
        return Coordinates.apply(soundings, listed.soundings(), file.toString(), warn);
    }

    private static Interval colours(String text) {
        Interval range = RecipeOptions.interval(SurveyFlags.COLOURS.key(), text);
        if (!(range.low() > 0 && range.low() < range.high() && Double.isFinite(range.high()))) {
            throw new InputException("--colours must be two positive resistivities, LOW:HIGH, not '" + text + "'");
        }
        return range;
    }

    /** Returns the recipe of the line inversion that {@code --lateral} or {@code --method} asks for. */
    private Optional<Recipe> lineRecipe() {
        Optional<Selection> named = flags.find(RecipeOptions.METHOD).map(Selections::one);
        boolean namesOne = named.flatMap(method -> engine.catalog().find(LineInversion.class, method.id()))
                .isPresent();
        if (!namesOne && !flags.get(SurveyFlags.LATERAL)) {
            return Optional.empty();
        }
        Selection method = named.orElse(Selection.of(USUAL_LINE_INVERSION));
        LineInversion provider =
                engine.catalog().require(LineInversion.class, method.id()).provider();
        Assignments assignments = new Assignments(flags);
        Recipe common = RecipeOptions.common(engine, flags);
        Optional<Selection> forward = common.forwardModel()
                .map(model -> assignments.applyTo(
                        model,
                        engine.catalog().require(ForwardModel.class, model.id()).provider()));
        Recipe recipe = common.withMethod(assignments.applyTo(method, provider)).withForwardModel(forward.orElse(null));
        assignments.requireAllTaken();
        return Optional.of(recipe);
    }

    private void invertLine(Placement placement, Recipe recipe, Result[] slots) {
        StationLayout layout = placement.layout();
        if (placement.area() && !placement.line()) {
            throw new InputException("lateral constraints need a line, and these stations cover an area; "
                    + "pick a line with --through, or give --as line");
        }
        if (layout.basis() == StationLayout.Basis.ORDER) {
            throw new InputException(
                    "lateral constraints need the distances between two or more stations; give --spacing or --coordinates");
        }
        List<Result> line = engine.invertLine(
                layout.order().stream().map(placement.soundings()::get).toList(),
                layout.distances(),
                recipe,
                RecipeOptions.threads(flags),
                invocation.progress());
        for (int i = 0; i < line.size(); i++) {
            slots[layout.order().get(i)] = line.get(i);
        }
    }

    /** Inverts one by one the soundings that have no result yet. */
    private void invertRest(List<Sounding> soundings, Recipe recipe, Result[] slots) {
        int[] open =
                IntStream.range(0, slots.length).filter(i -> slots[i] == null).toArray();
        List<Job> jobs = IntStream.of(open)
                .mapToObj(i -> new Job(soundings.get(i), recipe))
                .toList();
        for (int j = 0; j < open.length; j++) {
            slots[open[j]] = Result.failed(jobs.get(j), "cancelled");
        }
        if (!jobs.isEmpty()) {
            engine.invertAll(
                    jobs, RecipeOptions.threads(flags), invocation.progress(), (result, j) -> slots[open[j]] = result);
        }
    }
}
