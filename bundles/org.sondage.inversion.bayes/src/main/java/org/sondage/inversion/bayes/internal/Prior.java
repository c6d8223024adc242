package org.sondage.inversion.bayes.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.Settings;
import org.sondage.api.earth.Parameter;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.survey.Geometry;

/**
 * What is believed before the readings: every layer count in a range is equally likely, interfaces are uniform in
 * log depth, and each ln ρ is normal, less so beyond plausible ground. Interfaces may lie below the
 * reach of the readings, so that the band opens there.
 *
 * <p>Constraints name layers by number, so the layers down to the last one named are pinned: none is born or dies
 * among them. A pinned thickness is fixed, or else log-uniform within its bounds.
 */
final class Prior {
    private static final int DEFAULT_EXTRA_LAYERS = 11;

    /** The deepest interface, as a multiple of the depth to which the readings reach. */
    private static final double BEYOND_REACH = 4;

    /** Beyond plausible ground, the density of ln ρ falls further with these deviations. */
    private static final double BRINE_SPREAD = 0.6;

    private static final double INSULATOR_SPREAD = 1;

    private static final Interval ANY_RESISTIVITY = new Interval(1e-12, 1e15);

    private static final Interval EVERYTHING = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private final int pinned;
    private final int fewestLayers;
    private final int mostLayers;
    private final double minDepth;
    private final double maxDepth;
    private final double centre;
    private final double spread;
    private final Interval plausible;

    /** The integral over ln ρ of its density as written, which each further layer must be divided by. */
    private final double normaliser;

    private final Interval[] resistivityRanges;
    private final Interval[] thicknessRanges;

    Prior(InversionRequest request) {
        Settings settings = request.settings();
        Constraints known = request.constraints();
        pinned = known.fewestLayers() - 1;
        if (known.kinds().contains(Constraints.Kind.LAYER_COUNT)) {
            fewestLayers = known.layerCount().orElseThrow();
            mostLayers = fewestLayers;
        } else {
            fewestLayers = Math.max(pinned + 1, settings.get(BayesSettings.MIN_LAYERS));
            mostLayers = settings.find(BayesSettings.MAX_LAYERS).orElse(fewestLayers + DEFAULT_EXTRA_LAYERS);
        }
        if (mostLayers < fewestLayers) {
            throw InputException.of(Finding.error(
                            "settings-conflict",
                            "max-layers (" + mostLayers + ") must be at least " + fewestLayers + ", which "
                                    + (fewestLayers == pinned + 1 ? "the known layers need" : "is min-layers"))
                    .withValue("least", fewestLayers));
        }
        double knownDepth = IntStream.range(0, pinned)
                .mapToDouble(i ->
                        range(known, Parameter.thickness(i)).map(Interval::low).orElse(0.0))
                .filter(low -> low > 0)
                .sum();
        double shallow =
                request.survey().stream().mapToDouble(Geometry::spacing).min().orElseThrow() / 2;
        double deep = Math.max(
                request.survey().stream().mapToDouble(Prior::reach).max().orElseThrow(), 2 * knownDepth);
        // Readings of nearly one spacing still get a decade of depths.
        double margin = Math.max(1, Math.sqrt(10 * shallow / deep));
        minDepth = settings.find(BayesSettings.MIN_DEPTH).orElse(rounded(shallow / margin));
        maxDepth = settings.find(BayesSettings.MAX_DEPTH).orElse(rounded(BEYOND_REACH * deep * margin));
        if (maxDepth <= Math.max(minDepth, knownDepth)) {
            throw InputException.of(Finding.error(
                            "settings-conflict",
                            "max-depth (" + Numbers.text(maxDepth) + " m) must lie below "
                                    + (minDepth > knownDepth ? "min-depth (" : "the known layers (")
                                    + Numbers.text(Math.max(minDepth, knownDepth)) + " m)")
                    .withValue("least", Math.max(minDepth, knownDepth)));
        }
        double meanLogReading =
                Arrays.stream(request.observed()).map(Math::log).average().orElseThrow();
        centre = Math.log(settings.find(BayesSettings.RESISTIVITY).orElse(rounded(Math.exp(meanLogReading))));
        spread = Math.log(10) * settings.get(BayesSettings.SPREAD);
        Interval ground = request.plausibleResistivities();
        plausible = new Interval(Math.log(ground.low()), Math.log(ground.high()));
        normaliser = IntStream.range(-800, 800)
                        .mapToDouble(k -> Math.exp(-cost(centre + k * spread / 100, plausible) / 2))
                        .sum()
                * spread
                / 100;
        resistivityRanges = new Interval[mostLayers];
        Arrays.setAll(
                resistivityRanges, i -> range(known, Parameter.resistivity(i)).orElse(ANY_RESISTIVITY));
        thicknessRanges = new Interval[pinned];
        Arrays.setAll(
                thicknessRanges,
                i -> closed(range(known, Parameter.thickness(i)).orElse(new Interval(0, Double.POSITIVE_INFINITY))));
    }

    /** Defaults have three digits, so that giving them as settings repeats the run exactly. */
    private static double rounded(double value) {
        return Double.parseDouble(Numbers.text(value, 3));
    }

    /** The depth in metres to which a reading may tell of an interface. */
    private static double reach(Geometry geometry) {
        return geometry.spacing() / 2
                + geometry.terms().stream()
                        .mapToDouble(term -> Math.max(term.sourceDepth(), term.receiverDepth()))
                        .max()
                        .orElseThrow();
    }

    private static Optional<Interval> range(Constraints known, Parameter parameter) {
        Double value = known.fixed().get(parameter);
        return Optional.ofNullable(value == null ? known.bounds().get(parameter) : new Interval(value, value));
    }

    /** A log-uniform thickness needs two positive, finite ends. */
    private Interval closed(Interval range) {
        double low = range.low() > 0 ? range.low() : Math.min(minDepth, range.high() / 10);
        return new Interval(low, Double.isFinite(range.high()) ? range.high() : Math.max(maxDepth, 2 * low));
    }

    /** Returns how many interfaces, from the surface down, are never born and never die. */
    int pinned() {
        return pinned;
    }

    int fewestLayers() {
        return fewestLayers;
    }

    int mostLayers() {
        return mostLayers;
    }

    double minDepth() {
        return minDepth;
    }

    double maxDepth() {
        return maxDepth;
    }

    /** Returns the values in force of the settings that have no fixed default. */
    Settings chosen(Settings given) {
        Settings all = Settings.none()
                .with(BayesSettings.MIN_DEPTH.key(), Numbers.text(minDepth))
                .with(BayesSettings.MAX_DEPTH.key(), Numbers.text(maxDepth))
                .with(BayesSettings.RESISTIVITY.key(), Numbers.text(Math.exp(centre)));
        return all.only(BayesSettings.ALL.stream()
                .filter(setting -> !given.has(setting))
                .toList());
    }

    /** Returns the logarithm of the density in ln ρ and ln h, less a constant; it is −∞ for what is ruled out. */
    double logDensity(Stack stack) {
        double squares = 0;
        for (int i = 0; i < stack.count; i++) {
            if (!resistivityRanges[i].contains(stack.resistivities[i])) {
                return Double.NEGATIVE_INFINITY;
            }
            squares += cost(
                    stack.logResistivities[i],
                    resistivityRanges[i].low() == ANY_RESISTIVITY.low() ? plausible : EVERYTHING);
        }
        double depth = 0;
        for (int i = 0; i < pinned; i++) {
            if (!thicknessRanges[i].contains(stack.thicknesses[i])) {
                return Double.NEGATIVE_INFINITY;
            }
            depth += stack.thicknesses[i];
        }
        // k ordered interfaces have the density k!/span^k in ln z, and d ln z = (h/z)·d ln h. Each brings one more
        // resistivity, whose normalising factor therefore counts too.
        double perLayer = 1 / (Math.log(maxDepth / Math.max(minDepth, depth)) * normaliser);
        double density = 1;
        for (int i = pinned; i < stack.count - 1; i++) {
            depth += stack.thicknesses[i];
            if (!(depth >= minDepth && depth < maxDepth)) {
                return Double.NEGATIVE_INFINITY;
            }
            density *= (i - pinned + 1) * perLayer * stack.thicknesses[i] / depth;
        }
        return Math.log(density) - squares / 2;
    }

    /** Returns −2 ln of the density of a ln ρ, less a constant. */
    private double cost(double logResistivity, Interval unresisted) {
        double deviation = (logResistivity - centre) / spread;
        double excess = logResistivity - unresisted.clamp(logResistivity);
        double further = excess / (excess < 0 ? BRINE_SPREAD : INSULATOR_SPREAD);
        return deviation * deviation + further * further;
    }

    /** Returns a random start: interfaces anywhere, and resistivities within a factor of a few of the median. */
    Stack start(SplittableRandom random) {
        Stack stack = new Stack(mostLayers);
        stack.count = random.nextInt(fewestLayers, mostLayers + 1);
        for (int i = 0; i < stack.count; i++) {
            stack.setResistivity(
                    i, resistivityRanges[i].clamp(Math.exp(centre + Math.min(1, spread) * random.nextGaussian())));
        }
        Arrays.setAll(stack.thicknesses, i -> i < pinned ? thicknessRanges[i].low() : 0);
        double above = stack.top(pinned);
        double shallowest = Math.max(minDepth, above);
        if (shallowest >= maxDepth && stack.count > pinned + 1) {
            throw InputException.of(Finding.error(
                            "settings-conflict",
                            "max-depth (" + Numbers.text(maxDepth) + " m) leaves no room below the known layers")
                    .withValue("least", shallowest));
        }
        double[] places = random.doubles(stack.count - 1 - pinned).sorted().toArray();
        for (int i = 0; i < places.length; i++) {
            double depth = shallowest * Math.pow(maxDepth / shallowest, places[i]);
            stack.thicknesses[pinned + i] = depth - above;
            above = depth;
        }
        stack.logPrior = logDensity(stack);
        return stack;
    }
}
