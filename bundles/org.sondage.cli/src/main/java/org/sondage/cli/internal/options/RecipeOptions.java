package org.sondage.cli.internal.options;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Provider;
import org.sondage.api.Selection;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Recipe;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.io.DataSource;

/** The flags of every command that inverts. */
public final class RecipeOptions {
    /** Names the inversion. */
    public static final Setting<String> METHOD =
            Setting.text("method", "the inversion; layered by default").withPlaceholder("ID");

    /** Names the forward model. */
    public static final Setting<String> FORWARD = Setting.text(
                    "forward", "the forward model; by default one that supports the case")
            .withPlaceholder("ID");

    /** Gives the number of layers. */
    public static final Setting<Integer> LAYERS = Setting.integer(
                    "layers", "the number of layers, the half-space included")
            .withRange(1, 10_000);

    /** Gives the seed. */
    public static final Setting<String> SEED =
            Setting.text("seed", "the seed for anything random; 1 by default").withPlaceholder("N");

    static final Setting<Path> START =
            Setting.path("start", "a model or a log to start from").withPlaceholder("MODEL.json");
    static final Setting<String> FIX = Setting.text("fix", "parameters of known value")
            .withPlaceholder("rho2=35,h1=4")
            .repeatable();
    static final Setting<String> BOUNDS = Setting.text("bounds", "ranges for parameters; an end may be left open")
            .withPlaceholder("rho2=10:100,h1=2:")
            .repeatable();
    static final Setting<Double> ERROR = Setting.fraction(
                    "error", "the relative standard error of readings that state none; 3% by default")
            .withRange(1e-7, 1);
    static final Setting<Recipe.Segments> SEGMENTS = Setting.choice(
            "segments",
            "fit (the default) solves for a factor per MN segment where they disagree; keep applies no shift",
            Recipe.Segments.class);
    static final Setting<String> REFERENCE_SEGMENT = Setting.text(
                    "reference-segment",
                    "take this MN segment as true, counted from the shortest MN; by default all shift about a common level")
            .withPlaceholder("N|first|last");
    static final Setting<String> SEGMENT_FACTOR = Setting.text(
                    "segment-factor", "the factor by which a segment reads too high")
            .withPlaceholder("1=1.25,last=1")
            .repeatable();
    static final Setting<Boolean> INDEPENDENT_ERRORS = Setting.flag(
            "independent-errors",
            "the errors are known to be independent: allow for no shifts, no drift and no beds inside layers");
    static final Setting<Double> TIMEOUT = Setting.number(
                    "timeout", "how long one inversion, or a call into a plugin that reads, checks or models, may take")
            .withUnit("s")
            .withRange(0.001, 1e9)
            .withPlaceholder("SECONDS");
    private static final Setting<Boolean> AS_PUBLISHED =
            Setting.flag("as-published", "run each method as its paper has it, without Sondage's improvements");

    private static final Setting<Integer> THREADS = Setting.integer(
                    "threads", "how many threads; one per core by default")
            .withRange(1, 4096);

    private RecipeOptions() {}

    /** Returns the flags, all but {@link #METHOD}. */
    public static List<Setting<?>> settings() {
        return List.of(
                LAYERS,
                START,
                FIX,
                BOUNDS,
                ERROR,
                INDEPENDENT_ERRORS,
                SEGMENTS,
                REFERENCE_SEGMENT,
                SEGMENT_FACTOR,
                FORWARD,
                Assignments.SET,
                AS_PUBLISHED,
                SEED,
                THREADS,
                TIMEOUT);
    }

    /** Returns whether a flag says how to fit. */
    public static boolean asksForFit(Settings flags) {
        return Stream.concat(Stream.of(METHOD), settings().stream())
                .filter(flag -> !flag.equals(THREADS) && !flag.equals(TIMEOUT))
                .anyMatch(flags::has);
    }

    /** Returns a recipe with all that the flags say, checked against the installed providers. */
    public static Recipe recipe(Engine engine, Recipe base, Settings flags) {
        Assignments assignments = new Assignments(flags);
        Recipe common = common(engine, base, flags);
        Recipe recipe = assign(
                engine,
                common.withMethod(flags.find(METHOD).map(Selections::one).orElse(common.method())),
                assignments,
                flags);
        assignments.requireAllTaken();
        return recipe;
    }

    /** Returns a recipe with all that the flags say but the method and its settings. */
    public static Recipe common(Engine engine, Recipe base, Settings flags) {
        Constraints constraints = constraints(engine, flags);
        return withSegmentFactors(base, flags)
                .withIndependentErrors(base.hasIndependentErrors() || flags.get(INDEPENDENT_ERRORS))
                .withConstraints(constraints.kinds().isEmpty() ? base.constraints() : constraints)
                .withForwardModel(flags.find(FORWARD)
                        .map(Selections::one)
                        .or(base::forwardModel)
                        .orElse(null))
                .withAssumedError(flags.find(ERROR).orElse(base.assumedError()))
                .withSegments(flags.find(SEGMENTS).orElse(base.segments()))
                .withSeed(flags.has(SEED) ? seed(flags) : base.seed())
                .withTimeout(timeout(flags).or(base::timeout).orElse(null));
    }

    private static Recipe withSegmentFactors(Recipe base, Settings flags) {
        Recipe recipe =
                flags.has(REFERENCE_SEGMENT) ? base.withSegmentFactor(segment(flags.get(REFERENCE_SEGMENT)), 1) : base;
        Settings factors = pairs(flags.all(SEGMENT_FACTOR));
        Set<Integer> named = new HashSet<>();
        flags.find(REFERENCE_SEGMENT).ifPresent(reference -> named.add(segment(reference)));
        for (String name : factors.keys()) {
            for (String factor : factors.texts(name)) {
                if (!named.add(segment(name))) {
                    throw new InputException(
                            "--segment-factor: segment " + name + " is the reference, or has a factor already");
                }
                recipe = recipe.withSegmentFactor(
                        segment(name),
                        Setting.number(SEGMENT_FACTOR.key(), "")
                                .withRange(0.001, 1000)
                                .parse(factor));
            }
        }
        if (flags.has(REFERENCE_SEGMENT)
                && (flags.get(INDEPENDENT_ERRORS) || flags.find(SEGMENTS).equals(Optional.of(Recipe.Segments.KEEP)))) {
            throw new InputException(
                    "--reference-segment shifts the other segments, which --segments keep and --independent-errors forbid");
        }
        return recipe;
    }

    private static int segment(String name) {
        if (!name.matches("first|last|[1-9]\\d?")) {
            throw new InputException(
                    "a segment is first, last, or its number from 1 in the order of MN, not '" + name + "'");
        }
        return name.equals("last") ? Recipe.LAST_SEGMENT : name.equals("first") ? 0 : Integer.parseInt(name) - 1;
    }

    /** Returns the time limit on providers. */
    public static Optional<Duration> timeout(Settings flags) {
        return flags.find(TIMEOUT).map(seconds -> Duration.ofMillis(Math.round(1e3 * seconds)));
    }

    /** Returns the recipe with the values of {@code --set} that its method and its forward model take. */
    public static Recipe assign(Engine engine, Recipe recipe, Assignments assignments, Settings flags) {
        Recipe assigned = assign(engine, recipe, Inversion.class, assignments);
        return flags.get(AS_PUBLISHED) ? engine.asPublished(assigned) : assigned;
    }

    /** Returns the same for a method of any kind. */
    public static Recipe assign(Engine engine, Recipe recipe, Class<? extends Provider> kind, Assignments assignments) {
        Selection method = recipe.method();
        Provider inversion = engine.catalog().require(kind, method.id()).description();
        Optional<Selection> forward = recipe.forwardModel()
                .map(model -> assignments.applyTo(
                        model,
                        engine.catalog().require(ForwardModel.class, model.id()).description()));
        return recipe.withMethod(assignments.applyTo(method, inversion)).withForwardModel(forward.orElse(null));
    }

    /** Reads a model or a log within the time limit. */
    public static Earth model(Engine engine, DataSource source, Settings flags) {
        return engine.readModel(source, timeout(flags).orElse(null));
    }

    /** Returns the number of threads to use. */
    public static int threads(Settings flags) {
        return flags.find(THREADS).orElse(Runtime.getRuntime().availableProcessors());
    }

    /** Returns the seed. */
    public static long seed(Settings flags) {
        String text = flags.find(SEED).orElse("1");
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException notWhole) {
            throw new InputException("--seed must be a whole number, not '" + text + "'", notWhole);
        }
    }

    private static Constraints constraints(Engine engine, Settings flags) {
        Constraints constraints = Constraints.none();
        Settings fixed = pairs(flags.all(FIX));
        for (String name : fixed.keys()) {
            Parameter parameter = Parameter.parse(name);
            constraints = constraints.withFixed(parameter, fixed.get(Setting.number(name, "")));
        }
        Settings bounded = pairs(flags.all(BOUNDS));
        for (String name : bounded.keys()) {
            Parameter parameter = Parameter.parse(name);
            constraints = constraints.withBounds(parameter, Interval.parse(name, bounded.get(Setting.text(name, ""))));
        }
        constraints = flags.find(LAYERS).map(constraints::withLayerCount).orElse(constraints);
        if (flags.has(START)) {
            constraints = constraints.withStart(model(engine, DataSource.of(flags.get(START)), flags));
        }
        return constraints;
    }

    private static Settings pairs(List<String> lists) {
        List<String> pairs = new ArrayList<>();
        lists.forEach(list -> pairs.addAll(List.of(list.split(",", -1))));
        return Selections.assignments(pairs);
    }
}
