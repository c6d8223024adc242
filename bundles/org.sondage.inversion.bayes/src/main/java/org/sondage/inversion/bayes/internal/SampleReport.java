package org.sondage.inversion.bayes.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import org.sondage.api.Finding;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.inversion.ErrorFindings;
import org.sondage.api.inversion.ErrorModel;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Posterior;
import org.sondage.api.inversion.Solution;
import org.sondage.numerics.statistics.Quantiles;

/** Puts into words what every run has to say: the layer count, the noise, and how far to trust the sample. */
final class SampleReport {
    private static final double POOR_R_HAT = 1.1;
    private static final double POOR_SAMPLE_SIZE = 100;

    private SampleReport() {}

    static Solution ofLayerCount(Solution solution, Posterior posterior, Prior prior) {
        if (prior.fewestLayers() == prior.mostLayers()) {
            return solution;
        }
        SortedMap<Integer, Double> counts = posterior.layerCountProbability();
        int likeliest =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        double[] sampled =
                posterior.samples().stream().mapToDouble(Earth::layerCount).toArray();
        double low = Quantiles.nearest(sampled, 0.05);
        double high = Quantiles.nearest(sampled, 0.95);
        Solution noted = solution.withFinding(Finding.note(
                        "likeliest-layer-count",
                        "the likeliest number of layers is " + likeliest + " (5–95 %: " + Numbers.text(low) + " to "
                                + Numbers.text(high) + "); the model is one of many that fit, with "
                                + solution.earth().layerCount() + " and near the median")
                .withValue("layers", likeliest)
                .withValue("p05", low)
                .withValue("p95", high));
        return counts.getOrDefault(prior.mostLayers(), 0.0) > 0.5
                ? noted.withFinding(Finding.warning(
                                "layer-limit-reached",
                                "most samples have the " + prior.mostLayers()
                                        + " layers that the prior allows at most, so the band may be too narrow")
                        .withValue("layers", prior.mostLayers())
                        .withRemedy(BayesSettings.remedy("to allow more", BayesSettings.MAX_LAYERS)))
                : noted;
    }

    /**
     * Adds the sizes of the errors, and the shifts and the gross readings that the model leaves.
     *
     * @param typical the errors of a typical draw
     * @param fitted those under which the model was chosen
     */
    static Solution ofErrors(
            Solution solution, InversionRequest request, ErrorModel typical, ErrorModel fitted, double[] residuals) {
        Solution noted = solution.withFinding(ErrorFindings.sizes(typical));
        if (!Arrays.stream(residuals).allMatch(Double::isFinite)) {
            return noted;
        }
        Solution shifted = noted.withSegmentFactors(request.segmentFactors(fitted, residuals));
        return ErrorFindings.setAside(request, fitted.learn(residuals, new double[0][]), residuals)
                .map(shifted::withFinding)
                .orElse(shifted);
    }

    static Solution ofConvergence(Solution solution, Convergence convergence, int steps) {
        String figures = String.format(
                Locale.ROOT,
                "R-hat %.2f, effective sample size %.0f",
                convergence.rHat(),
                convergence.effectiveSampleSize());
        Finding verdict = convergence.rHat() < POOR_R_HAT && convergence.effectiveSampleSize() >= POOR_SAMPLE_SIZE
                ? Finding.note("chains-agree", "the chains agree (" + figures + ")")
                : Finding.warning(
                                "chains-disagree",
                                "the chains have not converged well (" + figures + "), so the probabilities are rough")
                        .withRemedy(BayesSettings.remedy("to sample for longer", BayesSettings.STEPS)
                                .withValue(String.valueOf(4L * steps)));
        return solution.withFinding(verdict.withValue("rHat", convergence.rHat())
                .withValue("effectiveSampleSize", convergence.effectiveSampleSize()));
    }
}
