package org.sondage.inversion.bayes.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.sondage.api.earth.Earth;
import org.sondage.api.inversion.ErrorModel;

/**
 * One reversible-jump chain (Green 1995) with its hotter copies. The coldest samples the sizes of the errors with the
 * earth, and only it is kept. The copy at temperature T sees fixed errors √T times as large as those learned in warm-up,
 * so it crosses between families of models, and neighbours swap their earths.
 */
final class TemperedChain {
    /** A kept state, with its errors and its chi² under them. */
    record Draw(Earth earth, ErrorModel errors, double misfit) {}

    private static final double TEMPERATURE_RATIO = 2;
    private static final int SWAP_INTERVAL = 5;

    /** How many steps pass between looks at progress and, during warm-up, between tunings. */
    private static final int BLOCK = 100;

    private static final int TUNING_INTERVAL = 5 * BLOCK;

    private final Prior prior;
    private final Likelihood likelihood;
    private final SplittableRandom random;
    private final Moves moves;
    private final Stack[] copies;
    private final ErrorModel[] errors;
    private Stack spare;

    TemperedChain(Prior prior, Likelihood likelihood, int temperatures, SplittableRandom random) {
        this.prior = prior;
        this.likelihood = likelihood;
        this.random = random;
        moves = new Moves(prior, random);
        copies = new Stack[temperatures];
        for (int level = 0; level < temperatures; level++) {
            copies[level] = prior.start(random);
            likelihood.simulate(copies[level]);
        }
        errors = new ErrorModel[temperatures];
        errors[0] = likelihood.expected();
        spare = new Stack(prior.mostLayers());
    }

    /** Runs the chain and returns so many evenly spaced draws. The listener hears of each block of steps done. */
    List<Draw> run(int steps, int drawCount, IntConsumer listener) {
        int interval = Math.max(1, (steps - steps / 4) / drawCount);
        int warmUp = Math.max(steps / 4, steps - interval * drawCount);
        List<Draw> draws = new ArrayList<>(drawCount);
        ErrorModel learned = errors[0];
        for (int step = 0; step < steps; step++) {
            if (step % BLOCK == 0) {
                listener.accept(Math.min(BLOCK, steps - step));
                if (step < warmUp && step % TUNING_INTERVAL == 0) {
                    learned = step == 0 || likelihood.isOff() ? learned : learn(learned);
                    heat(learned);
                }
            }
            for (int level = 0; level < copies.length; level++) {
                advance(level);
            }
            if (!likelihood.isOff()) {
                advanceErrors();
            }
            if (step % SWAP_INTERVAL == 0) {
                swap(step / SWAP_INTERVAL % 2);
            }
            if (step >= warmUp && (step - warmUp + 1) % interval == 0) {
                draws.add(new Draw(copies[0].toEarth(), errors[0], copies[0].misfit));
            }
        }
        return draws;
    }

    private ErrorModel learn(ErrorModel from) {
        double[] residuals = copies[0].residuals;
        return Arrays.stream(residuals).allMatch(Double::isFinite) ? from.learn(residuals, new double[0][]) : from;
    }

    /** Scales the ladder to the errors that the coldest copy leaves, which cools the chain as it finds the data. */
    private void heat(ErrorModel learned) {
        for (int level = 0; level < copies.length; level++) {
            errors[level] =
                    level == 0 ? errors[0] : likelihood.heated(learned, Math.pow(TEMPERATURE_RATIO, level / 2.0));
            copies[level].misfit = likelihood.chiSquared(copies[level], errors[level]);
        }
    }

    private void advanceErrors() {
        ErrorModel proposal = errors[0].propose(random);
        double misfit = likelihood.chiSquared(copies[0], proposal);
        if (accepts((copies[0].misfit + errors[0].cost() - misfit - proposal.cost()) / 2)) {
            errors[0] = proposal;
            copies[0].misfit = misfit;
        }
    }

    private void advance(int level) {
        Stack current = copies[level];
        Stack proposal = spare;
        proposal.copyLayersFrom(current);
        double logRatio = moves.propose(proposal, likelihood.finestError(errors[level]));
        if (logRatio == Moves.REFUSED) {
            return;
        }
        proposal.logPrior = prior.logDensity(proposal);
        if (proposal.logPrior == Double.NEGATIVE_INFINITY) {
            return;
        }
        likelihood.simulate(proposal);
        proposal.misfit = likelihood.chiSquared(proposal, errors[level]);
        if (accepts(logRatio + proposal.logPrior - current.logPrior + (current.misfit - proposal.misfit) / 2)) {
            copies[level] = proposal;
            spare = current;
        }
    }

    /** Even and odd pairs take turns, so that a state travels along the ladder and does not diffuse. */
    private void swap(int first) {
        for (int level = first; level + 1 < copies.length; level += 2) {
            Stack colder = copies[level];
            Stack hotter = copies[level + 1];
            double cooled = likelihood.chiSquared(hotter, errors[level]);
            double warmed = likelihood.chiSquared(colder, errors[level + 1]);
            if (accepts((colder.misfit + hotter.misfit - cooled - warmed) / 2)) {
                hotter.misfit = cooled;
                colder.misfit = warmed;
                copies[level] = hotter;
                copies[level + 1] = colder;
            }
        }
    }

    private boolean accepts(double logProbability) {
        return logProbability > -random.nextExponential();
    }
}
