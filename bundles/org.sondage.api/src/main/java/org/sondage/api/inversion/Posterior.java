package org.sondage.api.inversion;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoublePredicate;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Quantity;

/** Equally likely earths drawn from a posterior distribution, and the questions that they answer. Immutable. */
public final class Posterior {
    private final List<Earth> samples;
    private final double[] depths;
    private final double bedding;
    private final double rHat;
    private final double effectiveSampleSize;

    /** The resistivities of the samples at each depth, in rising order; made when first needed. */
    private final AtomicReference<double[][]> sorted = new AtomicReference<>();

    private Posterior(List<Earth> samples, double[] depths, double bedding, double rHat, double effectiveSampleSize) {
        if (samples.isEmpty() || depths.length == 0) {
            throw new IllegalArgumentException("a posterior needs samples and depths");
        }
        this.samples = List.copyOf(samples);
        this.depths = depths.clone();
        this.bedding = bedding;
        this.rHat = rHat;
        this.effectiveSampleSize = effectiveSampleSize;
    }

    /** Returns the posterior of these samples, to be summarised at these rising, positive depths in metres. */
    public static Posterior of(List<Earth> samples, double[] depths) {
        return new Posterior(samples, depths, 0, Double.NaN, Double.NaN);
    }

    /** Returns a copy with the worst potential scale reduction and the least effective sample size of the chains. */
    public Posterior withDiagnostics(double worstRHat, double leastEffectiveSampleSize) {
        Posterior copy = new Posterior(samples, depths, bedding, worstRHat, leastEffectiveSampleSize);
        copy.sorted.set(sorted.get());
        return copy;
    }

    /**
     * Returns a copy whose percentiles and probabilities of resistivity allow for beds inside each layer, which scatter by
     * this standard deviation of ln ρ. The samples stay plain layers, and a fixed or bounded resistivity is kept to.
     */
    public Posterior withBedding(double deviation) {
        return new Posterior(samples, depths, deviation, rHat, effectiveSampleSize);
    }

    /** Returns the standard deviation of ln ρ among the beds inside a layer, or 0 if none are allowed for. */
    public double bedding() {
        return bedding;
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
        if (!(percent >= 0 && percent <= 100)) {
            throw new IllegalArgumentException("a percentile lies from 0 to 100, not at " + percent);
        }
        int rank = (int) Math.round(percent / 100 * (samples.size() - 1));
        return Arrays.stream(sortedResistivities())
                .mapToDouble(values -> values[rank])
                .toArray();
    }

    /** Returns at each depth the probability that resistivity lies in a range, in ohm·m. */
    public double[] probabilityWithin(Interval resistivity) {
        return Arrays.stream(sortedResistivities())
                .mapToDouble(values ->
                        (countBelow(values, Math.nextUp(resistivity.high())) - countBelow(values, resistivity.low()))
                                / (double) values.length)
                .toArray();
    }

    private static int countBelow(double[] rising, double limit) {
        int low = 0;
        int high = rising.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rising[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private double[][] sortedResistivities() {
        double[][] table = sorted.get();
        if (table == null) {
            table = new double[depths.length][samples.size()];
            // Seeded, so that a posterior gives the same band whenever it is read.
            double[] beds = new double[samples.size()];
            Random random = new Random(1);
            Arrays.setAll(beds, s -> Math.exp(bedding * random.nextGaussian()));
            for (int i = 0; i < depths.length; i++) {
                for (int s = 0; s < samples.size(); s++) {
                    Earth sample = samples.get(s);
                    Layer layer = sample.layer(sample.layerAt(depths[i]));
                    double value =
                            sample.resistivityAt(depths[i]) * (layer.isFixed(Quantity.RESISTIVITY) ? 1 : beds[s]);
                    table[i][s] = bedding == 0
                            ? value
                            : layer.bounds(Quantity.RESISTIVITY)
                                    .map(range -> range.clamp(value))
                                    .orElse(value);
                }
                Arrays.sort(table[i]);
            }
            sorted.set(table);
        }
        return table;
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
        return depthsToFirst(resistivity, 0);
    }

    /** As {@link #depthsToFirst(DoublePredicate)}, passing over the ground above a depth in metres. */
    public double[] depthsToFirst(DoublePredicate resistivity, double fromDepth) {
        return samples.stream()
                .mapToDouble(sample -> {
                    for (int i = sample.layerAt(fromDepth); i < sample.layerCount(); i++) {
                        if (resistivity.test(sample.layer(i).resistivity())) {
                            return Math.max(fromDepth, sample.top(i));
                        }
                    }
                    return Double.POSITIVE_INFINITY;
                })
                .sorted()
                .toArray();
    }
}
