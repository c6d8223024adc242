package org.sondage.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.Selection;
import org.sondage.api.Setting;
import org.sondage.api.earth.Parameter;
import org.sondage.api.engine.Recipe;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.survey.Sounding;

/** Writes the command line that repeats a result. */
public final class CommandLines {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_./:=+,-]+");

    private CommandLines() {}

    /**
     * Returns the arguments that invert one sounding of a file by a recipe.
     *
     * @param startFile where the caller has saved the recipe's start model; unused if it has none
     */
    public static List<String> invert(String dataFile, Sounding sounding, Recipe recipe, String startFile) {
        List<String> arguments =
                new ArrayList<>(List.of("invert", dataFile.startsWith("-") ? "./" + dataFile : dataFile));
        add(arguments, DataOptions.SOUNDING, sounding.name());
        String masked = IntStream.range(0, sounding.readings().size())
                .filter(i -> sounding.readings().get(i).isMasked())
                .mapToObj(i -> Integer.toString(i + 1))
                .collect(Collectors.joining(","));
        if (!masked.isEmpty()) {
            add(arguments, DataOptions.MASK, masked);
        }
        add(arguments, RecipeOptions.METHOD, recipe.method().id());
        addSettings(arguments, recipe.method());
        recipe.forwardModel().ifPresent(model -> {
            add(arguments, RecipeOptions.FORWARD, model.id());
            addSettings(arguments, model);
        });
        addConstraints(arguments, recipe.constraints(), startFile);
        double error = recipe.assumedError();
        add(arguments, RecipeOptions.ERROR, error < 1 ? Numbers.exact(error) : Numbers.text(100 * error) + "%");
        add(arguments, RecipeOptions.SEGMENTS, RecipeOptions.SEGMENTS.format(recipe.segments()));
        recipe.segmentFactors()
                .forEach((segment, factor) -> add(
                        arguments,
                        RecipeOptions.SEGMENT_FACTOR,
                        (segment == Recipe.LAST_SEGMENT ? "last" : Integer.toString(segment + 1)) + "="
                                + Numbers.exact(factor)));
        if (recipe.hasIndependentErrors()) {
            arguments.add("--" + RecipeOptions.INDEPENDENT_ERRORS.key());
        }
        add(arguments, RecipeOptions.SEED, Long.toString(recipe.seed()));
        return arguments;
    }

    private static void addSettings(List<String> arguments, Selection selection) {
        selection
                .settings()
                .assignments()
                .forEach(pair -> add(arguments, Assignments.SET, selection.id() + "." + pair));
    }

    private static void addConstraints(List<String> arguments, Constraints constraints, String startFile) {
        if (constraints.start().isPresent()) {
            add(arguments, RecipeOptions.START, startFile);
        } else {
            constraints.layerCount().ifPresent(count -> add(arguments, RecipeOptions.LAYERS, Integer.toString(count)));
        }
        constraints
                .fixed()
                .forEach((parameter, value) ->
                        add(arguments, RecipeOptions.FIX, parameter + "=" + Numbers.exact(value)));
        for (Map.Entry<Parameter, Interval> bound : constraints.bounds().entrySet()) {
            Interval range = bound.getValue();
            add(arguments, RecipeOptions.BOUNDS, bound.getKey() + "=" + end(range.low()) + ":" + end(range.high()));
        }
    }

    private static String end(double value) {
        return Double.isFinite(value) ? Numbers.exact(value) : "";
    }

    private static void add(List<String> arguments, Setting<?> flag, String value) {
        arguments.add("--" + flag.key());
        arguments.add(value);
    }

    /** Returns {@code sondage} and the arguments, quoted for a POSIX shell or, on Windows, for PowerShell. */
    public static String quote(List<String> arguments) {
        return arguments.stream().map(CommandLines::quote).collect(Collectors.joining(" ", "sondage ", ""));
    }

    static String quote(String argument) {
        String quote = System.getProperty("os.name", "").startsWith("Windows") ? "''" : "'\\''";
        return PLAIN.matcher(argument).matches() ? argument : "'" + argument.replace("'", quote) + "'";
    }
}
