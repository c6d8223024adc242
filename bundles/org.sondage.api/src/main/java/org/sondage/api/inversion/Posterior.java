package org.sondage.api.inversion;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;

/** Equally likely earths drawn from a posterior distribution, and the questions that they answer. Immutable. */
public final class Posterior {
    private final List<Earth> samples;
    private final double[] depths;
    private final double rHat;
    private final double effectiveSampleSize;

    private Posterior(List<Earth> samples, double[] depths, double rHat, double effectiveSampleSize) {
        if (samples.isEmpty() || depths.length == 0) {
            throw new IllegalArgumentException("a posterior needs samples and depths");
        }
        this.samples = List.copyOf(samples);
        this.depths = depths.clone();
        this.rHat = rHat;
        this.effectiveSampleSize = effectiveSampleSize;
    }

    /** Returns the posterior of these samples, to be summarised at these rising, positive depths in metres. */
    public static Posterior of(List<Earth> samples, double[] depths) {
        return new Posterior(samples, depths, Double.NaN, Double.NaN);
    }

    /** Returns a copy with the worst potential scale reduction and the least effective sample size of the chains. */
    public Posterior withDiagnostics(double worstRHat, double leastEffectiveSampleSize) {
        return new Posterior(samples, depths, worstRHat, leastEffectiveSampleSize);
    }

    /** Returns the samples. */
    public List<Earth> samples() {
        return samples;
    }

    /** Returns the depths in metres to which every profile of this class refers. */
    public double[] depths() {
        return depths.clone();
    }

    /** Returns R-hat, which is near 1 when the chains agree. */
    public OptionalDouble rHat() {
        return Double.isNaN(rHat) ? OptionalDouble.empty() : OptionalDouble.of(rHat);
    }

    /** Returns how many independent samples the chains are worth. */
    public OptionalDouble effectiveSampleSize() {
        return Double.isNaN(effectiveSampleSize) ? OptionalDouble.empty() : OptionalDouble.of(effectiveSampleSize);
    }

    /** Returns at each depth the resistivity in ohm·m below which this percentage of the samples lie. */
    public double[] percentile(double percent) {
        int rank = (int) Math.round(percent / 100 * (samples.size() - 1));
        return Arrays.stream(depths)
                .map(depth -> samples.stream()
                        .mapToDouble(sample -> sample.resistivityAt(depth))
                        .sorted()
                        .toArray()[rank])
                .toArray();
    }

    /** Returns at each depth the probability that resistivity lies in a range, in ohm·m. */
    public double[] probabilityWithin(Interval resistivity) {
        return Arrays.stream(depths)
                .map(depth -> samples.stream()
                                .filter(sample -> resistivity.contains(sample.resistivityAt(depth)))
                                .count()
                        / (double) samples.size())
                .toArray();
    }

    /** Returns at each depth the probability of an interface between it and the depth before, or the surface. */
    public double[] interfaceProbability() {
        double[] probability = new double[depths.length];
        for (int i = 0; i < depths.length; i++) {
            double above = i == 0 ? 0 : depths[i - 1];
            double below = depths[i];
            long count = samples.stream()
                    .filter(sample -> sample.layerAt(above) != sample.layerAt(below))
                    .count();
            probability[i] = count / (double) samples.size();
        }
        return probability;
    }

    /** Returns the probability of each number of layers that occurs. */
    public SortedMap<Integer, Double> layerCountProbability() {
        SortedMap<Integer, Double> probability = new TreeMap<>();
        samples.forEach(sample -> probability.merge(sample.layerCount(), 1.0, Double::sum));
        probability.replaceAll((layers, count) -> count / samples.size());
        return Collections.unmodifiableSortedMap(probability);
    }

    /**
     * Returns, in rising order, the depth in metres to the first layer whose resistivity passes a test, for each
     * sample. It is infinite for a sample that has no such layer.
     */
    public double[] depthsToFirst(DoublePredicate resistivity) {
        return samples.stream()
                .mapToDouble(sample -> {
                    for (int i = 0; i < sample.layerCount(); i++) {
                        if (resistivity.test(sample.layer(i).resistivity())) {
                            return sample.top(i);
                        }
                    }
                    return Double.POSITIVE_INFINITY;
                })
                .sorted()
                .toArray();
    }
}
