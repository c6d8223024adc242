package org.sondage.inversion.bayes.internal;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.inversion.Posterior;
import org.sondage.api.inversion.Solution;

/** Puts into words what every run has to say: the layer count, the noise, and how far to trust the sample. */
final class Findings {
    private static final double POOR_R_HAT = 1.1;
    private static final double POOR_SAMPLE_SIZE = 100;

    /** The noise scale that is too large to be a slightly hopeful error. */
    private static final double SUSPECT_SCALE = 2;

    private Findings() {}

    static Solution ofLayerCount(Solution solution, Posterior posterior, Prior prior) {
        if (prior.fewestLayers() == prior.mostLayers()) {
            return solution;
        }
        SortedMap<Integer, Double> counts = posterior.layerCountProbability();
        int likeliest =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        double[] sorted = posterior.samples().stream()
                .mapToDouble(Earth::layerCount)
                .sorted()
                .toArray();
        Solution noted = solution.withNote("the likeliest number of layers is " + likeliest + " (5–95 %: "
                + Numbers.text(Questions.quantile(sorted, 0.05)) + " to "
                + Numbers.text(Questions.quantile(sorted, 0.95)) + "); the model is one of many that fit, with "
                + solution.earth().layerCount() + " and near the median");
        return counts.getOrDefault(prior.mostLayers(), 0.0) > 0.5
                ? noted.withWarning("most samples have the " + prior.mostLayers()
                        + " layers that max-layers allows, so the band may be too narrow; raise it")
                : noted;
    }

    static Solution ofNoise(Solution solution, List<TemperedChain.Draw> draws, Likelihood likelihood, long seed) {
        ChiSquaredDistribution chiSquared =
                new ChiSquaredDistribution(new Well19937c(seed), likelihood.degreesOfFreedom());
        double[] scales = draws.stream()
                .mapToDouble(draw -> Math.sqrt(likelihood.scatter(draw.misfit()) / chiSquared.sample()))
                .sorted()
                .toArray();
        String scale = Numbers.text(Questions.quantile(scales, 0.5), 2);
        Solution noted = solution.withNote("the noise is " + scale + " times the stated error (5–95 %: "
                + Numbers.text(Questions.quantile(scales, 0.05), 2) + " to "
                + Numbers.text(Questions.quantile(scales, 0.95), 2) + ")");
        return Questions.quantile(scales, 0.05) > SUSPECT_SCALE
                ? noted.withWarning(
                        "the readings scatter " + scale
                                + " times as much as their error allows; the band is widened for that, but not for bad readings or ground that is not layered")
                : noted;
    }

    static Solution ofConvergence(Solution solution, Convergence convergence, int steps) {
        String figures = String.format(
                Locale.ROOT,
                "R-hat %.2f, effective sample size %.0f",
                convergence.rHat(),
                convergence.effectiveSampleSize());
        return convergence.rHat() < POOR_R_HAT && convergence.effectiveSampleSize() >= POOR_SAMPLE_SIZE
                ? solution.withNote("the chains agree (" + figures + ")")
                : solution.withWarning("the chains have not converged well (" + figures
                        + "), so the probabilities are rough; try steps=" + 4L * steps);
    }
}
