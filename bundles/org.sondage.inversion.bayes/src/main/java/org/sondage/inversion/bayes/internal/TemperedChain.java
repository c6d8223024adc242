package org.sondage.inversion.bayes.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.sondage.api.earth.Earth;

/**
 * One reversible-jump chain (Green 1995) with its hotter copies. The copy at temperature T sees errors √T times as
 * large as the coldest does, so it crosses between families of models, and neighbours swap their states. Only the
 * coldest is kept.
 */
final class TemperedChain {
    /** A kept state, with the sum of its squared residuals. */
    record Draw(Earth earth, double misfit) {}

    private static final double TEMPERATURE_RATIO = 2;
    private static final int SWAP_INTERVAL = 5;

    /** How many steps pass between looks at progress and, during warm-up, between tunings. */
    private static final int BLOCK = 100;

    private final Prior prior;
    private final Likelihood likelihood;
    private final SplittableRandom random;
    private final Moves moves;
    private final Stack[] copies;
    private final double[] heats;
    private final double[] errors;
    private Stack spare;

    TemperedChain(Prior prior, Likelihood likelihood, int temperatures, SplittableRandom random) {
        this.prior = prior;
        this.likelihood = likelihood;
        this.random = random;
        moves = new Moves(prior, random);
        copies = new Stack[temperatures];
        for (int level = 0; level < temperatures; level++) {
            copies[level] = prior.start(random);
            copies[level].misfit = likelihood.misfit(copies[level]);
        }
        heats = new double[temperatures];
        errors = new double[temperatures];
        spare = new Stack(prior.mostLayers());
    }

    /** Runs the chain and returns so many evenly spaced draws. The listener hears of each block of steps done. */
    List<Draw> run(int steps, int drawCount, IntConsumer listener) {
        int interval = Math.max(1, (steps - steps / 4) / drawCount);
        int warmUp = Math.max(steps / 4, steps - interval * drawCount);
        List<Draw> draws = new ArrayList<>(drawCount);
        double leastMisfit = Double.POSITIVE_INFINITY;
        for (int step = 0; step < steps; step++) {
            if (step % BLOCK == 0) {
                listener.accept(Math.min(BLOCK, steps - step));
                if (step < warmUp) {
                    leastMisfit = Math.min(leastMisfit, copies[0].misfit);
                    tune(leastMisfit);
                }
            }
            for (int level = 0; level < copies.length; level++) {
                advance(level);
            }
            if (step % SWAP_INTERVAL == 0) {
                swap(step / SWAP_INTERVAL % 2);
            }
            if (step >= warmUp && (step - warmUp + 1) % interval == 0) {
                draws.add(new Draw(copies[0].toEarth(), copies[0].misfit));
            }
        }
        return draws;
    }

    /** Scales the ladder to the best misfit so far, which cools the chain as it finds the data. */
    private void tune(double misfit) {
        for (int level = 0; level < copies.length; level++) {
            heats[level] = (Math.pow(TEMPERATURE_RATIO, level) - 1) * likelihood.scatter(misfit);
            errors[level] = likelihood.finestError(misfit, heats[level]);
        }
    }

    private void advance(int level) {
        Stack current = copies[level];
        Stack proposal = spare;
        proposal.copyLayersFrom(current);
        double logRatio = moves.propose(proposal, errors[level]);
        if (logRatio == Moves.REFUSED) {
            return;
        }
        proposal.logPrior = prior.logDensity(proposal);
        if (proposal.logPrior == Double.NEGATIVE_INFINITY) {
            return;
        }
        proposal.misfit = likelihood.misfit(proposal);
        if (accepts(logRatio + proposal.logPrior - current.logPrior + gain(current, proposal, level))) {
            copies[level] = proposal;
            spare = current;
        }
    }

    /** Even and odd pairs take turns, so that a state travels along the ladder and does not diffuse. */
    private void swap(int first) {
        for (int level = first; level + 1 < copies.length; level += 2) {
            Stack colder = copies[level];
            Stack hotter = copies[level + 1];
            if (accepts(gain(colder, hotter, level) + gain(hotter, colder, level + 1))) {
                copies[level] = hotter;
                copies[level + 1] = colder;
            }
        }
    }

    private double gain(Stack from, Stack to, int level) {
        return likelihood.logDensity(to.misfit, heats[level]) - likelihood.logDensity(from.misfit, heats[level]);
    }

    private boolean accepts(double logProbability) {
        return logProbability > -random.nextExponential();
    }
}
