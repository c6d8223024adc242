package org.sondage.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.Progress;
import org.sondage.api.Selection;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Equivalence;
import org.sondage.api.inversion.Posterior;
import org.sondage.api.survey.Geometry;
import org.sondage.numerics.statistics.Quantiles;

/** Whether the stated certainty is true under the errors of the field: ranges, bands and the resolved depth. */
public final class RoughStudy implements Study {
    private static final long SEED = 20261220;
    private static final int FRESH = 200;

    /** A run of the sampler takes seconds, so it gets only the first of the fresh soundings. */
    private static final int FRESH_SAMPLED = 40;

    private static final double[] DEPTHS =
            IntStream.range(0, 50).mapToDouble(i -> Math.pow(100, i / 49.0)).toArray();

    @Override
    public void run(Bench bench) {
        List<RoughGround.Case> rough = RoughGround.reference(bench, "rough");
        ranges(bench, "`rough`", rough);
        resolvedDepth(bench, RoughGround.reference(bench, "deep"));
        Recipe bayes = Recipe.of(Selection.of("bayes"));
        band(bench, "`rough`", rough, bayes);
        List<RoughGround.Case> sampled = new ArrayList<>();
        RoughGround.schedules().forEach((name, survey) -> {
            List<RoughGround.Case> fresh = RoughGround.draw(bench, survey, FRESH, SEED + name.hashCode());
            ranges(bench, name, fresh);
            sampled.addAll(fresh.subList(0, FRESH_SAMPLED));
        });
        band(bench, "the five other schedules", sampled, bayes);
    }

    static List<Result> invert(Bench bench, List<RoughGround.Case> cases, Recipe recipe) {
        Result[] results = new Result[cases.size()];
        bench.engine()
                .invertAll(
                        cases.stream()
                                .map(one -> new Job(one.sounding(), recipe))
                                .toList(),
                        Runtime.getRuntime().availableProcessors(),
                        Progress.NONE,
                        (result, i) -> results[i] = result);
        return List.of(results);
    }

    static void ranges(Bench bench, String name, List<RoughGround.Case> cases) {
        List<Result> results = invert(bench, cases, bench.engine().defaultRecipe());
        List<Double> spans = new ArrayList<>();
        List<Double> conductorRatios = new ArrayList<>();
        double[] errors = new double[cases.size()];
        int interfacesHeld = 0;
        int topsHeld = 0;
        for (int n = 0; n < errors.length; n++) {
            Earth units = cases.get(n).units();
            Earth earth = results.get(n).earth();
            Equivalence equivalence = results.get(n).solution().equivalence().orElseThrow();
            for (int i = 1; i < earth.layerCount(); i++) {
                int layer = i;
                Interval range = equivalence.rangeOf(model -> model.top(layer));
                spans.add(range.high() / range.low());
                interfacesHeld +=
                        IntStream.range(1, units.layerCount()).anyMatch(k -> range.contains(units.top(k))) ? 1 : 0;
                if (i < earth.layerCount() - 1
                        && earth.layer(i).resistivity()
                                < Math.min(
                                        earth.layer(i - 1).resistivity(),
                                        earth.layer(i + 1).resistivity())) {
                    conductorRatios.add(earth.layer(i).resistivity()
                            / units.resistivityAt(earth.top(i) + earth.layer(i).thickness() / 2));
                }
            }
            Earth truth = cases.get(n).truth();
            double base = earth.layerCount() > 1 ? earth.top(1) : DEPTHS[DEPTHS.length - 1];
            double mean = Math.exp(IntStream.range(0, 200)
                    .mapToDouble(k -> Math.log(truth.resistivityAt(base * (k + 0.5) / 200)))
                    .average()
                    .orElseThrow());
            topsHeld += equivalence.range(Parameter.resistivity(0)).contains(mean) ? 1 : 0;
            errors[n] = earth.errorAgainst(truth, new Interval(1, 100));
        }
        bench.report(
                "`layered`, " + name,
                "depth ranges hold " + percent(interfacesHeld, spans.size()) + " with a median span of ×"
                        + Numbers.text(median(spans), 3)
                        + "; top layer's range holds " + percent(topsHeld, errors.length) + "; model error "
                        + Numbers.text(Quantiles.median(errors), 3)
                        + "; buried conductors at a median " + Numbers.text(median(conductorRatios), 2)
                        + " of their resistivity",
                "≥ 82 %, ≤ ×3.3, ≥ 80 %");
    }

    static void resolvedDepth(Bench bench, List<RoughGround.Case> cases) {
        List<Result> results = invert(bench, cases, bench.engine().defaultRecipe());
        List<Double> reaches = new ArrayList<>();
        int steps = 10;
        int[] near = new int[2];
        for (int n = 0; n < cases.size(); n++) {
            Result result = results.get(n);
            double depth = result.fit().resolvedDepth().orElseThrow();
            reaches.add(depth
                    / result.sounding().survey().stream()
                            .mapToDouble(Geometry::spacing)
                            .max()
                            .orElseThrow());
            for (int k = 0; k < 2 * steps; k++) {
                double at = depth * Math.pow(2, (k + 0.5) / steps - 1);
                near[k / steps] += Math.abs(Math.log(result.earth().resistivityAt(at)
                                        / cases.get(n).truth().resistivityAt(at)))
                                <= Math.log(3)
                        ? 1
                        : 0;
            }
        }
        bench.report(
                "Resolved depth, `deep`",
                "median " + Numbers.text(median(reaches), 2)
                        + " of the longest AB/2; the model is within a factor of 3 at "
                        + percent(near[0], steps * cases.size()) + " of the octave above and "
                        + percent(near[1], steps * cases.size()) + " of the octave below",
                "≥ 0.3, ≥ 72 %");
    }

    static void band(Bench bench, String name, List<RoughGround.Case> cases, Recipe recipe) {
        List<Result> results = invert(bench, cases, recipe);
        int[] held = new int[DEPTHS.length];
        double width = 0;
        double[] errors = new double[cases.size()];
        int converged = 0;
        for (int n = 0; n < errors.length; n++) {
            Posterior reported = results.get(n).solution().posterior().orElseThrow();
            Posterior posterior = Posterior.of(reported.samples(), DEPTHS).withBedding(reported.bedding());
            double[] low = posterior.percentile(5);
            double[] median = posterior.percentile(50);
            double[] high = posterior.percentile(95);
            for (int i = 0; i < DEPTHS.length; i++) {
                double truth = cases.get(n).truth().resistivityAt(DEPTHS[i]);
                held[i] += low[i] <= truth && truth <= high[i] ? 1 : 0;
                width += Math.log10(high[i] / low[i]) / DEPTHS.length / errors.length;
                errors[n] += Math.pow(Math.log10(median[i] / truth), 2) / DEPTHS.length;
            }
            converged += reported.rHat().orElseThrow() < 1.1 ? 1 : 0;
        }
        bench.report(
                "`bayes`, " + name,
                "the 5–95 % band holds at " + percent(IntStream.of(held).sum(), DEPTHS.length * errors.length)
                        + " of depths, at 1 m in " + percent(held[0], errors.length)
                        + " and at the worst depth in "
                        + percent(IntStream.of(held).min().orElseThrow(), errors.length) + "; mean width "
                        + Numbers.text(width, 3)
                        + " decades; model error of the median " + Numbers.text(Math.sqrt(Quantiles.median(errors)), 3)
                        + "; R-hat under 1.1 in " + percent(converged, errors.length),
                "87 to 93 %, ≥ 80 %, ≤ 1.8");
    }

    private static double median(List<Double> values) {
        return Quantiles.median(values.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static String percent(int part, int whole) {
        return Numbers.text(100.0 * part / whole, 3) + " %";
    }
}
