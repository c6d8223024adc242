package org.sondage.inversion.layered.internal;

import java.util.BitSet;
import java.util.Optional;
import java.util.StringJoiner;
import org.sondage.api.Finding;
import org.sondage.api.Numbers;

/**
 * The robust loss: a truncated square. A reading costs its squared residual or a fixed price, whichever is less, so a
 * gross outlier has no pull at all and clean data get plain least squares. A bad reading hides by bending the model and
 * inflating the noise, so each suspect is judged by a whole new search without it.
 */
final class Outliers {
    /** A reading within so many of its stated errors of the others' model is never set aside. */
    static final double TOLERATED = 3;
    /** With fewer degrees of freedom, nothing tells which reading is the bad one. */
    private static final int LEAST_FREEDOM = 4;

    /** The part of a residual which, in a neighbour too, shows that it is no blunder. */
    private static final double BORNE_OUT = 0.6;

    private static final int MOST_ROUNDS = 4;
    private static final int MOST_NAMED = 6;

    private Outliers() {}

    /** Returns the interpretation without the readings that are worth setting aside, at most one in eight. */
    static Interpretation setAside(Interpretation plain, int mostLayers) {
        Observations data = plain.best().noise.data();
        // Gaussian noise reaches this price in about one sounding of a few hundred, whatever its length.
        double price = 2 * Math.log(data.size) + 9;
        Interpretation accepted = plain;
        Interpretation current = plain;
        double balance = 0;
        for (int round = 0; round < MOST_ROUNDS && current.best().freedom() > LEAST_FREEDOM; round++) {
            Candidate with = current.best();
            Interpretation next = null;
            double most = Double.NEGATIVE_INFINITY;
            for (BitSet suspects : Suspects.of(with, price)) {
                Noise noise = with.noise.without(suspects);
                if (data.size - noise.count() <= data.size / 8) {
                    Interpretation trial = Interpretation.of(noise, mostLayers);
                    double profit = gain(with, trial.best()) - price * suspects.cardinality();
                    if (profit > most && anyIsGross(suspects, trial.best())) {
                        most = profit;
                        next = trial;
                    }
                }
            }
            if (next == null) {
                break;
            }
            current = next;
            // Two outliers mask each other, so a suspect that does not pay for itself may yet do so with the next.
            balance += most;
            if (balance > 0) {
                accepted = current;
                balance = 0;
            } else if (balance < -price) {
                break;
            }
        }
        return accepted;
    }

    /** A reading that the next along the curve bears out is no blunder, but a feature that the model lacks. */
    private static boolean anyIsGross(BitSet suspects, Candidate without) {
        Observations data = without.noise.data();
        for (int i = suspects.nextSetBit(0); i >= 0; i = suspects.nextSetBit(i + 1)) {
            double residual = without.residuals[i];
            boolean gross = Math.abs(residual) > TOLERATED * data.errors[i];
            for (int side = -1; side <= 1; side += 2) {
                int neighbour = data.neighbour(i, side);
                gross &= neighbour < 0 || without.residuals[neighbour] / residual < BORNE_OUT;
            }
            if (gross) {
                return true;
            }
        }
        return false;
    }

    /** Returns the fall in deviance and in strangeness, with each layer that comes or goes at its price. */
    private static double gain(Candidate with, Candidate without) {
        int moreLayers = without.layerCount() - with.layerCount();
        return without.gainOver(with)
                + with.strangeness()
                - without.strangeness()
                - moreLayers * LayerCount.price(with.noise.count());
    }

    /** Returns a warning that names the readings that were set aside, if any were. */
    static Optional<Finding> warning(Candidate best) {
        BitSet outliers = best.noise.outliers();
        if (outliers.isEmpty()) {
            return Optional.empty();
        }
        int count = outliers.cardinality();
        StringJoiner named = new StringJoiner("; ");
        for (int n = 0, i = outliers.nextSetBit(0);
                n < Math.min(count, MOST_NAMED);
                n++, i = outliers.nextSetBit(i + 1)) {
            named.add(
                    best.noise.data().request.sounding().readings().get(i) + " reads " + departure(best.residuals[i]));
        }
        if (count > MOST_NAMED) {
            named.add("and " + (count - MOST_NAMED) + " more");
        }
        return Optional.of(Finding.warning(
                        "set-aside",
                        (count == 1 ? "1 reading was" : count + " readings were") + " set aside, and the others fit to "
                                + LayerCount.percent(best.rmsPercent()) + ": " + named)
                .withValue("rmsPercent", best.rmsPercent())
                .withReadings(outliers.stream().boxed().toList()));
    }

    private static String departure(double residual) {
        String side = residual < 0 ? "high" : "low";
        double factor = Math.exp(Math.abs(residual));
        return factor > 2
                ? Numbers.text(factor, 2) + " times too " + side
                : Numbers.text(100 * Math.abs(Math.expm1(-residual)), 2) + " % too " + side;
    }
}
