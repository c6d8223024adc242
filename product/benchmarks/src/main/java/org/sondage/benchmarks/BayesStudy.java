package org.sondage.benchmarks;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sondage.api.Progress;
import org.sondage.api.Selection;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Posterior;
import org.sondage.numerics.statistics.Quantiles;

/** Calibration, accuracy, convergence and speed of default {@code bayes} runs on the reference suite. */
public final class BayesStudy implements Study {
    private static final double[] DEPTHS =
            IntStream.range(0, 50).mapToDouble(i -> Math.pow(100, i / 49.0)).toArray();

    /** What one run achieved; the coverage is the part of the depths at which the 5–95 % band holds the truth. */
    private record Score(
            double coverage,
            double medianError,
            double modelError,
            boolean fits,
            double rHat,
            double sampleSize,
            double seconds) {
        static Score of(KnownSounding known, Result result) {
            Posterior reported = result.solution().posterior().orElseThrow();
            Posterior posterior = Posterior.of(reported.samples(), DEPTHS).withBedding(reported.bedding());
            double[] low = posterior.percentile(5);
            double[] median = posterior.percentile(50);
            double[] high = posterior.percentile(95);
            int held = 0;
            double squares = 0;
            for (int i = 0; i < DEPTHS.length; i++) {
                double truth = known.truth().resistivityAt(DEPTHS[i]);
                held += low[i] <= truth && truth <= high[i] ? 1 : 0;
                squares += Math.pow(Math.log10(median[i] / truth), 2);
            }
            return new Score(
                    held / (double) DEPTHS.length,
                    Math.sqrt(squares / DEPTHS.length),
                    known.modelError(result.earth()),
                    known.fits(result),
                    reported.rHat().orElseThrow(),
                    reported.effectiveSampleSize().orElseThrow(),
                    result.seconds());
        }
    }

    @Override
    public void run(Bench bench) {
        Recipe recipe = Recipe.of(Selection.of("bayes"));
        int threads = Runtime.getRuntime().availableProcessors();
        List<Score> scores = KnownSounding.suite(bench).stream()
                .map(known -> Score.of(known, bench.engine().invert(known.sounding(), recipe, threads, Progress.NONE)))
                .toList();
        bench.report(
                "bayes: depths at which the 5–95 % band holds the truth",
                percent(scores, Score::coverage), "%", "85 to 96 %");
        bench.report("bayes: model error of the median", median(scores, Score::medianError), "", "≤ 0.33");
        bench.report("bayes: model error of the representative model", median(scores, Score::modelError), "", "");
        bench.report("bayes: representative model fits", percent(scores, score -> score.fits() ? 1 : 0), "%", "");
        bench.report("bayes: R-hat under 1.1", percent(scores, score -> score.rHat() < 1.1 ? 1 : 0), "%", "≥ 90 %");
        bench.report("bayes: median effective sample size", median(scores, Score::sampleSize), "", "");
        bench.report("bayes: median time of a sounding", median(scores, Score::seconds), "s", "≤ 3 s on two cores");
    }

    private static double percent(List<Score> scores, ToDoubleFunction<Score> part) {
        return 100 * scores.stream().mapToDouble(part).average().orElseThrow();
    }

    private static double median(List<Score> scores, ToDoubleFunction<Score> figure) {
        return Quantiles.median(scores.stream().mapToDouble(figure).toArray());
    }
}
