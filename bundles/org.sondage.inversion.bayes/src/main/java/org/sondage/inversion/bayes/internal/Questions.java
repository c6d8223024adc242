package org.sondage.inversion.bayes.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.Settings;
import org.sondage.api.inversion.Curve;
import org.sondage.api.inversion.Posterior;
import org.sondage.api.inversion.Solution;
import org.sondage.numerics.statistics.Quantiles;

/** The user's questions, answered from a posterior by a sentence and a curve each. */
final class Questions {
    private static final Curve.Axis DEPTH = new Curve.Axis("Depth (m)", true);
    private static final Curve.Axis PROBABILITY = new Curve.Axis("Probability", false);
    private static final Curve.Axis REACHED = new Curve.Axis("Probability of having reached it", false);

    private final Settings settings;
    private final Optional<Interval> range;

    /** Reads the questions, so that a bad one is refused before any sampling. */
    Questions(Settings settings) {
        this.settings = settings;
        double low = settings.find(BayesSettings.RANGE_LOW).orElse(0.0);
        double high = settings.find(BayesSettings.RANGE_HIGH).orElse(Double.POSITIVE_INFINITY);
        if (low >= high) {
            throw InputException.of(Finding.error(
                            "settings-conflict",
                            "range-low (" + Numbers.text(low) + " ohm·m) must be less than range-high ("
                                    + Numbers.text(high) + " ohm·m)")
                    .withValue("least", low));
        }
        range = low > 0 || Double.isFinite(high) ? Optional.of(new Interval(low, high)) : Optional.empty();
    }

    Solution answer(Solution solution, Posterior posterior) {
        Solution answered =
                range.map(asked -> within(solution, posterior, asked)).orElse(solution);
        Optional<Double> above = settings.find(BayesSettings.FIRST_ABOVE);
        if (above.isPresent()) {
            answered = first(
                    answered, posterior, "over " + Numbers.text(above.get()), resistivity -> resistivity > above.get());
        }
        Optional<Double> below = settings.find(BayesSettings.FIRST_BELOW);
        if (below.isPresent()) {
            answered = first(
                    answered,
                    posterior,
                    "under " + Numbers.text(below.get()),
                    resistivity -> resistivity < below.get());
        }
        return answered;
    }

    private static Solution within(Solution solution, Posterior posterior, Interval range) {
        String words = (range.low() == 0
                        ? "at most " + Numbers.text(range.high())
                        : Double.isFinite(range.high())
                                ? Numbers.text(range.low()) + " to " + Numbers.text(range.high())
                                : "at least " + Numbers.text(range.low()))
                + " ohm·m";
        double[] depths = posterior.depths();
        double[] probability = posterior.probabilityWithin(range);
        List<String> stretches = new ArrayList<>();
        for (int first = 0; first < depths.length; first++) {
            if (probability[first] > 0.5) {
                int end = first;
                while (end < depths.length && probability[end] > 0.5) {
                    end++;
                }
                stretches.add("from " + (first == 0 ? "the surface" : metres(depths[first]))
                        + (end == depths.length ? " down" : " to " + metres(depths[end])) + " (peak probability "
                        + percent(Arrays.stream(probability, first, end).max().orElseThrow()) + ")");
                first = end;
            }
        }
        String note = "a resistivity of " + words + " is "
                + (stretches.isEmpty()
                        ? "nowhere more likely than not (peak probability "
                                + percent(Arrays.stream(probability).max().orElseThrow()) + ")"
                        : "more likely than not " + String.join(" and ", stretches));
        return solution.withFinding(Finding.note("range-probability", note)
                        .withValue(
                                "peakProbability",
                                Arrays.stream(probability).max().orElseThrow()))
                .withCurve(Curve.of("probability of " + words, DEPTH, depths, PROBABILITY, probability));
    }

    private Solution first(Solution solution, Posterior posterior, String condition, DoublePredicate test) {
        double from = settings.get(BayesSettings.SEARCH_FROM);
        double[] tops = posterior.depthsToFirst(test, from);
        double[] found = Arrays.stream(tops).filter(Double::isFinite).toArray();
        double[] depths = posterior.depths();
        double[] reached = Arrays.stream(depths)
                .map(depth -> Arrays.stream(found).filter(top -> top <= depth).count() / (double) tops.length)
                .toArray();
        String layer = "layer of " + condition + " ohm·m" + (from > 0 ? " from " + Numbers.text(from) + " m down" : "");
        double share = found.length / (double) tops.length;
        double median = Quantiles.nearest(found, 0.5);
        double low = Quantiles.nearest(found, 0.05);
        double high = Quantiles.nearest(found, 0.95);
        Finding note = found.length == 0
                ? Finding.note("first-layer", "no sampled earth has a " + layer)
                : Finding.note(
                                "first-layer",
                                "there is a " + layer + " with probability " + percent(share) + "; the first begins at "
                                        + metres(median) + " (5–95 %: " + metres(low) + " to " + metres(high) + ")")
                        .withValue("depth", median)
                        .withValue("p05", low)
                        .withValue("p95", high);
        return solution.withFinding(note.withValue("probability", share))
                .withCurve(Curve.of("depth to the first " + layer, DEPTH, depths, REACHED, reached));
    }

    private static String metres(double depth) {
        return Numbers.text(depth, 3) + " m";
    }

    /** A finite sample never shows certainty. */
    static String percent(double probability) {
        return probability > 0.99
                ? "over 99 %"
                : probability < 0.01 ? "under 1 %" : Math.round(100 * probability) + " %";
    }
}
