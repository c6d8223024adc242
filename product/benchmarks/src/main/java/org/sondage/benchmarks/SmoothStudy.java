package org.sondage.benchmarks;

import java.util.List;
import org.sondage.api.Progress;
import org.sondage.api.Selection;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.numerics.statistics.Quantiles;

/** Fit and model error of the many-layer methods on the reference suite. */
public final class SmoothStudy implements Study {
    @Override
    public void run(Bench bench) {
        List<KnownSounding> suite = KnownSounding.suite(bench);
        Selection smooth = Selection.of("smooth");
        for (Selection method : List.of(
                smooth,
                smooth.with("steepness", "1000"),
                smooth.with("blocky", "true"),
                smooth.with("stated-errors", "true"),
                Selection.of("zohdy"))) {
            double[] errors = new double[suite.size()];
            double[] misfits = new double[suite.size()];
            int fitted = 0;
            for (int i = 0; i < errors.length; i++) {
                KnownSounding known = suite.get(i);
                Result result = bench.engine().invert(known.sounding(), Recipe.of(method), 1, Progress.NONE);
                errors[i] = known.modelError(result.earth());
                misfits[i] = result.fit().rmsPercent();
                fitted += result.fit().chiSquared() <= Math.max(1.05, 1.5 * known.trueChiSquared()) ? 1 : 0;
            }
            boolean judged = method.equals(smooth);
            bench.report(
                    method + ": chi² within 1.05, or 1.5 times the truth's",
                    100.0 * fitted / errors.length,
                    "%",
                    judged ? "≥ 99 %" : "");
            bench.report(method + ": median RMS misfit", Quantiles.median(misfits), "%", "");
            bench.report(method + ": model error", Quantiles.median(errors), "", judged ? "≤ 0.49" : "");
        }
        Result gaiShan = bench.engine()
                .invert(bench.read("examples/gai-shan.csv").get(0), Recipe.of(Selection.of("zohdy")), 1, Progress.NONE);
        bench.report("zohdy: RMS misfit of gai-shan.csv", gaiShan.fit().rmsPercent(), "%", "≤ 3 %");
    }
}
