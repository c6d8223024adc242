package org.sondage.testkit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sondage.api.Finding;
import org.sondage.api.Interval;
import org.sondage.api.Progress;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Curve;
import org.sondage.api.inversion.Equivalence;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Reading;

/** Two honest inversions, and bad ones that differ from them in one fault each. */
final class PlantedInversions {
    private static final Parameter TOP = Parameter.resistivity(0);
    private static final Setting<Boolean> DEEP = Setting.flag("deep", "go deep");

    record Method(
            Function<InversionRequest, Solution> body,
            Set<Constraints.Kind> obeys,
            List<Setting<?>> settings,
            Optional<String> onlyArray,
            Settings published)
            implements Inversion {
        Method(
                Function<InversionRequest, Solution> body,
                Set<Constraints.Kind> obeys,
                List<Setting<?>> settings,
                Optional<String> onlyArray) {
            this(body, obeys, settings, onlyArray, Settings.none());
        }

        @Override
        public String id() {
            return "planted";
        }

        @Override
        public String summary() {
            return "a method under test";
        }

        @Override
        public Optional<String> limitation(InversionRequest request) {
            return onlyArray
                    .filter(array -> !array.equals(request.sounding().array()))
                    .map(array -> "it needs the array " + array);
        }

        @Override
        public Solution invert(InversionRequest request) {
            return body.apply(request);
        }
    }

    private PlantedInversions() {}

    private static Method solving(Function<InversionRequest, Solution> body) {
        return new Method(body, EnumSet.allOf(Constraints.Kind.class), List.of(DEEP), Optional.empty());
    }

    private static Method claimingAll(Function<InversionRequest, Earth> body) {
        return solving(body.andThen(Solution::of));
    }

    /** Has no loop, and claims nothing. */
    static Method crude() {
        return new Method(request -> Solution.of(readOff(request)), Set.of(), List.of(), Optional.empty());
    }

    /** Has something for every rule to test. */
    static Method thorough() {
        return claimingAll(PlantedInversions::search);
    }

    /** The crudest honest method: each apparent resistivity stands for the ground at half its spacing. */
    private static Earth readOff(InversionRequest request) {
        return readOff(bySpacing(request));
    }

    private static List<Reading> bySpacing(InversionRequest request) {
        return request.sounding().readings().stream()
                .sorted(Comparator.comparingDouble(reading -> reading.geometry().spacing()))
                .toList();
    }

    private static Earth readOff(List<Reading> readings) {
        return Earth.of(
                readings.stream().mapToDouble(Reading::apparentResistivity).toArray(),
                readings.stream()
                        .skip(1)
                        .mapToDouble(reading -> reading.geometry().spacing() / 7)
                        .toArray());
    }

    private static Earth search(InversionRequest request) {
        return search(request, sweep -> request.progress().cancelled());
    }

    /** Moves one parameter at a time, in shrinking steps, and returns its best model when told to stop. */
    private static Earth search(InversionRequest request, IntPredicate stopsAtSweep) {
        Constraints constraints = request.constraints();
        int layers = constraints.layerCount().orElse(2);
        double[] resistivities = new double[layers];
        double[] thicknesses = new double[layers - 1];
        Arrays.fill(resistivities, bySpacing(request).get(0).apparentResistivity());
        Arrays.fill(thicknesses, 8);
        Earth best = constraints.start().orElseGet(() -> constraints.applyTo(Earth.of(resistivities, thicknesses)));
        Simulation simulation = request.simulation();
        double least = misfit(request, simulation, best);
        for (int sweep = 0; sweep < 15 && !stopsAtSweep.test(sweep); sweep++) {
            for (Parameter parameter : best.freeParameters()) {
                for (int sign : new int[] {1, -1}) {
                    double value = best.value(parameter) * Math.exp(sign * 0.3 * Math.pow(0.75, sweep));
                    Earth moved = constraints.applyTo(best.with(parameter, value));
                    double misfit = misfit(request, simulation, moved);
                    if (misfit < least - 1e-9) {
                        best = moved;
                        least = misfit;
                    }
                }
            }
        }
        return best;
    }

    private static double misfit(InversionRequest request, Simulation simulation, Earth earth) {
        double[] observed = request.observed();
        double[] response = new double[observed.length];
        simulation.respond(earth, response);
        return IntStream.range(0, observed.length)
                .mapToDouble(i -> Math.pow(response[i] / observed[i] - 1, 2))
                .sum();
    }

    /** Searches under other constraints than those given. */
    private static Method mishearing(UnaryOperator<Constraints> mistake) {
        return claimingAll(request -> search(request.withConstraints(mistake.apply(request.constraints()))));
    }

    private static Method adding(BiFunction<Solution, InversionRequest, Solution> extra) {
        return solving(request -> extra.apply(Solution.of(readOff(request)), request));
    }

    private static Curve curve(double value) {
        Curve.Axis axis = new Curve.Axis("x", false);
        return Curve.of("spectrum", axis, new double[] {1}, axis, new double[] {value});
    }

    private static Constraints countOnly(Constraints given) {
        return Constraints.none().withLayerCount(given.layerCount().orElse(2));
    }

    private static Constraints lowerBoundsOnly(Constraints given) {
        Constraints kept = countOnly(given);
        for (var bound : given.bounds().entrySet()) {
            kept = kept.withBounds(bound.getKey(), new Interval(bound.getValue().low(), 1e6));
        }
        return kept;
    }

    /** Beds of 500 and 125 ohm·m, too thin for any reading to tell them from 250 ohm·m. */
    private static Earth thinBeds() {
        double[] resistivities = new double[601];
        double[] thicknesses = new double[600];
        Arrays.setAll(resistivities, bed -> bed == 600 ? 250 : bed % 2 == 0 ? 500 : 125);
        Arrays.fill(thicknesses, 0.05);
        return Earth.of(resistivities, thicknesses);
    }

    private static Earth sleepThenReadOff(InversionRequest request) {
        try {
            Thread.sleep(300);
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
        return readOff(request);
    }

    static List<Fault> faults() {
        AtomicInteger calls = new AtomicInteger();
        AtomicReference<InversionRequest> field = new AtomicReference<>();
        Method flat = claimingAll(request -> Earth.of(Layer.halfSpace(80)));
        Method boastful = claimingAll(PlantedInversions::readOff);
        Function<InversionRequest, Solution> unsorted =
                request -> Solution.of(readOff(request.sounding().readings()));
        return List.of(
                new Fault("Schlumberger", "answers uniform ground", flat, "misfits"),
                new Fault(
                        "Schlumberger",
                        "answers NaN",
                        claimingAll(request -> Earth.of(Layer.halfSpace(Double.NaN))),
                        "NaN"),
                new Fault("Schlumberger", "answers null", solving(request -> null), "null"),
                new Fault(
                        "Wenner",
                        "knows the first answer by heart",
                        claimingAll(request -> Earth.of(Layer.of(100, 10), Layer.halfSpace(60))),
                        "misfits"),
                new Fault("uniform ground", "answers one resistivity to all", flat, "misfits"),
                new Fault(
                        "uniform ground",
                        "invents thin layers whose response is flat",
                        claimingAll(request -> thinBeds()),
                        "takes a constant"),
                new Fault(
                        "finite numbers",
                        "draws NaN",
                        adding((found, request) -> found.withCurve(curve(Double.NaN))),
                        "curve"),
                new Fault(
                        "finite numbers",
                        "quotes infinity",
                        adding((found, request) -> found.withNote("the gain is Infinity")),
                        "note"),
                new Fault(
                        "finite numbers",
                        "gives a finding the value NaN",
                        adding((found, request) -> found.withFinding(
                                Finding.note("gain", "it gains").withValue("gain", Double.NaN))),
                        "finding"),
                new Fault(
                        "finite numbers",
                        "reports a setting that it lacks",
                        adding((found, request) ->
                                found.withChosen(Settings.none().with("other", "1"))),
                        "other"),
                new Fault(
                        "after other work",
                        "counts its calls",
                        claimingAll(request -> readOff(request).with(TOP, 100 + 1e-9 * calls.incrementAndGet())),
                        "another solution"),
                new Fault(
                        "after other work",
                        "counts its calls in a curve",
                        adding((found, request) -> found.withCurve(curve(calls.incrementAndGet()))),
                        "another solution"),
                new Fault(
                        "number of threads",
                        "rounds by the thread",
                        claimingAll(request -> readOff(request).with(TOP, 100 + 1e-9 * request.threads())),
                        "three threads"),
                new Fault(
                        "number of threads",
                        "finds other ranges on more threads",
                        adding((found, request) -> found.withEquivalence(
                                Equivalence.of(List.of(found.earth().with(TOP, request.threads()))))),
                        "three threads"),
                new Fault(
                        "two threads",
                        "is quick, and keeps the request in a field",
                        claimingAll(request -> {
                            field.set(request);
                            Fault.letOtherThreadsRun();
                            return readOff(field.get());
                        }),
                        "while another"),
                new Fault("order", "takes the readings as sorted", solving(unsorted), "shuffling"),
                new Fault(
                        "order",
                        "does so too, and applies to Wenner readings only",
                        new Method(unsorted, Set.of(), List.of(), Optional.of("wenner")),
                        "shuffling"),
                new Fault(
                        "scant",
                        "reads past the end",
                        claimingAll(request -> readOff(request).with(TOP, request.observed()[5])),
                        "OutOfBounds"),
                new Fault(
                        "scant",
                        "divides by zero into a layer",
                        claimingAll(request -> readOff(request).with(TOP, 1500.0 / (request.observed().length - 1))),
                        "impossible model"),
                new Fault(
                        "scant",
                        "divides by zero into a curve",
                        adding((found, request) -> found.withCurve(curve(1.0 / (request.observed().length - 1)))),
                        "curve"),
                new Fault(
                        "cancelled",
                        "never looks",
                        claimingAll(request -> search(request, sweep -> false)),
                        "before it began"),
                new Fault(
                        "cancelled",
                        "looks and goes on",
                        claimingAll(request ->
                                search(request, sweep -> request.progress().cancelled() && sweep > 99)),
                        "before it began"),
                new Fault(
                        "cancelled",
                        "looks only once",
                        claimingAll(request -> search(
                                request,
                                sweep -> sweep == 0 && request.progress().cancelled())),
                        "of the way through"),
                new Fault(
                        "cancelled",
                        "is slow without the forward model",
                        claimingAll(PlantedInversions::sleepThenReadOff),
                        "runs on for"),
                new Fault(
                        "cancelled",
                        "crashes when cancelled",
                        claimingAll(request -> request.progress().cancelled() ? readOff(List.of()) : readOff(request)),
                        "impossible model"),
                new Fault(
                        "cancelled",
                        "cancels itself",
                        solving(request -> {
                            throw new CancellationException();
                        }),
                        "nobody cancelled"),
                new Fault(
                        "cancelled",
                        "reports per cent towards its end",
                        claimingAll(request -> {
                            Progress progress = request.progress();
                            progress.report(0.5, "halfway");
                            progress.checkCancelled();
                            progress.report(100, "done");
                            return readOff(request);
                        }),
                        "outside 0 to 1"),
                new Fault("start model", "ignores it", boastful, "same model"),
                new Fault(
                        "start model",
                        "takes only its layer count",
                        mishearing(PlantedInversions::countOnly),
                        "same model"),
                new Fault(
                        "start model",
                        "hands it back",
                        claimingAll(request -> request.constraints().start().orElseGet(() -> readOff(request))),
                        "misfits"),
                new Fault("layer count", "ignores it", boastful, "16 layers"),
                new Fault(
                        "layer count",
                        "always has three layers",
                        mishearing(given -> Constraints.none().withLayerCount(3)),
                        "3 layers"),
                new Fault("layer count", "always has two layers", mishearing(given -> Constraints.none()), "2 layers"),
                new Fault("fixed values", "ignores them", mishearing(PlantedInversions::countOnly), "no further"),
                new Fault(
                        "fixed values",
                        "frees the top resistivity",
                        claimingAll(request -> search(request).with(TOP, 100)),
                        "rho1"),
                new Fault(
                        "fixed values",
                        "frees them in its equivalent models",
                        solving(request -> Solution.of(search(request))
                                .withEquivalence(
                                        Equivalence.of(List.of(search(request.withConstraints(Constraints.none())))))),
                        "no further"),
                new Fault("bounds", "ignores them", mishearing(PlantedInversions::countOnly), "no further"),
                new Fault(
                        "bounds",
                        "keeps only the lower ones",
                        mishearing(PlantedInversions::lowerBoundsOnly),
                        "no further"),
                new Fault(
                        "each choice",
                        "crashes on a flag",
                        claimingAll(request ->
                                readOff(request).withLayer(request.settings().get(DEEP) ? 99 : 0, Layer.of(100, 1))),
                        "deep=true"),
                new Fault(
                        "each choice",
                        "answers nonsense on a flag",
                        claimingAll(request ->
                                request.settings().get(DEEP) ? Earth.of(Layer.halfSpace(1)) : readOff(request)),
                        "no warning"),
                new Fault(
                        "each choice",
                        "gives as its paper's a setting that it lacks",
                        new Method(
                                crude().body(),
                                Set.of(),
                                List.of(),
                                Optional.empty(),
                                Settings.none().with("paper", "true")),
                        "paper"));
    }
}
