package org.sondage.inversion.bayes.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.sondage.api.Progress;
import org.sondage.api.inversion.ErrorModel;
import org.sondage.api.inversion.Posterior;

/**
 * Finds one earth to stand for the posterior. The median profile is no model: it need not fit. So this takes the
 * fewest layers that are well supported, and among such earths climbs to one that fits and lies near that median.
 */
final class Representative {
    /** A layer count is well supported if it has this part of the probability of the likeliest. */
    private static final double SUPPORT = 0.25;

    /** The distance from the median, as a mean square of standard scores, counts as so many readings. */
    private static final double MEDIAN_WEIGHT = 4;

    /** In the samples drift may pass for a gentle curve. The earth shown gets more layers if they gain this much chi². */
    private static final double DECISIVE = 15;

    private static final int CLIMBS = 5000;

    private final Prior prior;
    private final Likelihood likelihood;
    private final Posterior posterior;
    private final ErrorModel errors;
    private final double[] depths;
    private final double[] medians;
    private final double[] spreads;

    Representative(Prior prior, Likelihood likelihood, ErrorModel errors, Posterior posterior) {
        this.errors = errors;
        this.prior = prior;
        this.likelihood = likelihood;
        this.posterior = posterior;
        depths = posterior.depths();
        medians = Arrays.stream(posterior.percentile(50)).map(Math::log).toArray();
        double[] low = posterior.percentile(5);
        double[] high = posterior.percentile(95);
        spreads = new double[depths.length];
        // The 5–95 % band of a normal variate is 3.29 deviations wide; the floor serves a fixed resistivity.
        Arrays.setAll(spreads, i -> Math.max(0.02, Math.log(high[i] / low[i]) / 3.29));
    }

    /** Returns the earth, with its residuals. */
    Stack find(List<TemperedChain.Draw> draws, SplittableRandom random, Progress progress) {
        SortedMap<Integer, Double> counts = posterior.layerCountProbability();
        double needed = SUPPORT * Collections.max(counts.values());
        int layers = counts.entrySet().stream()
                .filter(count -> count.getValue() >= needed)
                .findFirst()
                .orElseThrow()
                .getKey();
        SortedMap<Integer, Stack> bestByCount = new TreeMap<>();
        for (TemperedChain.Draw draw : draws) {
            progress.checkCancelled();
            int count = draw.earth().layerCount();
            if (count >= layers) {
                bestByCount.merge(
                        count,
                        judged(Stack.of(draw.earth(), count)),
                        BinaryOperator.maxBy(Comparator.comparingDouble(this::merit)));
            }
        }
        double least = bestByCount.values().stream()
                .mapToDouble(stack -> stack.misfit)
                .min()
                .orElseThrow();
        Stack best = bestByCount.values().stream()
                .filter(stack -> stack.misfit <= least + DECISIVE)
                .findFirst()
                .orElseThrow();
        return climb(best, random, progress);
    }

    private Stack climb(Stack start, SplittableRandom random, Progress progress) {
        Moves moves = new Moves(prior, random);
        double finestStep = likelihood.finestError(errors) / 5;
        Stack best = start;
        double bestMerit = merit(best);
        for (int i = 0; i < CLIMBS; i++) {
            progress.checkCancelled();
            Stack trial = new Stack(start.count);
            trial.copyLayersFrom(best);
            moves.adjust(trial, finestStep);
            if (prior.logDensity(trial) > Double.NEGATIVE_INFINITY) {
                double merit = merit(judged(trial));
                if (merit > bestMerit) {
                    best = trial;
                    bestMerit = merit;
                }
            }
        }
        return best;
    }

    private Stack judged(Stack stack) {
        likelihood.simulate(stack);
        stack.misfit = likelihood.chiSquared(stack, errors);
        return stack;
    }

    private double merit(Stack stack) {
        double squares = 0;
        int layer = 0;
        double bottom = stack.thicknesses[0];
        for (int i = 0; i < depths.length; i++) {
            while (layer < stack.count - 1 && depths[i] >= bottom) {
                layer++;
                bottom += stack.thicknesses[layer];
            }
            double score = (stack.logResistivities[layer] - medians[i]) / spreads[i];
            squares += score * score;
        }
        return -stack.misfit / 2 - MEDIAN_WEIGHT * squares / depths.length / 2;
    }
}
