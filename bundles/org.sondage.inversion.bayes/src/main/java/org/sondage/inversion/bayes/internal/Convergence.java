package org.sondage.inversion.bayes.internal;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.sondage.numerics.statistics.Quantiles;

/**
 * Whether independent chains agree, after Vehtari and others (2021): each chain is split in two, and values are
 * replaced by the normal scores of their ranks.
 *
 * @param rHat the greater of R-hat for the values and for their distances from the median
 * @param effectiveSampleSize how many independent draws the chains are worth
 */
record Convergence(double rHat, double effectiveSampleSize) {
    /** Stands for chains that never move and differ, whose R-hat is infinite. */
    private static final double GREATEST_R_HAT = 100;

    /** Judges one quantity, given as an equally long series for each chain. */
    static Convergence of(double[][] chains) {
        int length = chains[0].length / 2;
        double[] pooled = Arrays.stream(chains)
                .flatMapToDouble(chain -> Arrays.stream(chain, 0, 2 * length))
                .toArray();
        double median = Quantiles.median(pooled);
        double[][] bulk = normalScores(pooled, length);
        double[][] tails = normalScores(
                Arrays.stream(pooled).map(value -> Math.abs(value - median)).toArray(), length);
        return new Convergence(Math.max(rHat(bulk), rHat(tails)), effectiveSampleSize(bulk));
    }

    Convergence worse(Convergence other) {
        return new Convergence(Math.max(rHat, other.rHat), Math.min(effectiveSampleSize, other.effectiveSampleSize));
    }

    /** Returns the scores cut into rows of this length. Equal values share their mean rank. */
    private static double[][] normalScores(double[] values, int length) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double[] scores = new double[sorted.length];
        for (int first = 0, end = 0; first < sorted.length; first = end) {
            while (end < sorted.length && sorted[end] == sorted[first]) {
                end++;
            }
            double rank = (first + end + 1) / 2.0;
            Arrays.fill(scores, first, end, Math.sqrt(2) * Erf.erfInv(2 * (rank - 0.375) / (sorted.length + 0.25) - 1));
        }
        double[][] rows = new double[values.length / length][length];
        for (int i = 0; i < values.length; i++) {
            rows[i / length][i % length] = scores[Arrays.binarySearch(sorted, values[i])];
        }
        return rows;
    }

    private static double withinVariance(double[][] chains) {
        return Arrays.stream(chains).mapToDouble(StatUtils::variance).average().orElseThrow();
    }

    private static double totalVariance(double[][] chains) {
        int length = chains[0].length;
        return withinVariance(chains) * (length - 1) / length
                + StatUtils.variance(
                        Arrays.stream(chains).mapToDouble(StatUtils::mean).toArray());
    }

    private static double rHat(double[][] chains) {
        double total = totalVariance(chains);
        return total == 0 ? 1 : Math.min(GREATEST_R_HAT, Math.sqrt(total / withinVariance(chains)));
    }

    /** Sums the autocorrelations by Geyer's initial monotone sequence. */
    private static double effectiveSampleSize(double[][] chains) {
        double total = totalVariance(chains);
        int length = chains[0].length;
        double time = -1;
        double pair = Double.POSITIVE_INFINITY;
        for (int lag = 0; lag + 1 < length && total > 0; lag += 2) {
            pair = Math.min(pair, 2 - (variogram(chains, lag) + variogram(chains, lag + 1)) / (2 * total));
            if (pair <= 0) {
                break;
            }
            time += 2 * pair;
        }
        return chains.length * length / Math.max(1, time);
    }

    private static double variogram(double[][] chains, int lag) {
        double sum = 0;
        for (double[] chain : chains) {
            for (int i = lag; i < chain.length; i++) {
                sum += (chain[i] - chain[i - lag]) * (chain[i] - chain[i - lag]);
            }
        }
        return sum / (chains.length * (chains[0].length - lag));
    }
}
