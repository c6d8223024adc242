package org.sondage.inversion.layered.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sondage.api.Numbers;
import org.sondage.numerics.leastsquares.Cholesky;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/**
 * The robust loss: a truncated square. A reading costs its squared residual or a fixed price, whichever is less, so a
 * gross outlier has no pull at all and clean data get plain least squares. A bad reading hides by bending the model and
 * inflating the noise, so each suspect is judged by a whole new search without it.
 */
final class Outliers {
    /** A reading within so many of its stated errors of the others' model is never set aside. */
    private static final double TOLERATED = 3;
    /** The squared residual, in units of the noise, at which a reading is worth a search without it. */
    private static final double SUSPICIOUS = 6;
    /** With fewer degrees of freedom, nothing tells which reading is the bad one. */
    private static final int LEAST_FREEDOM = 4;

    private static final int MOST_ROUNDS = 4;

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
            BitSet suspects = suspects(with, price);
            Noise noise = with.noise.without(suspects);
            if (suspects.isEmpty() || data.size - noise.count() > data.size / 8) {
                break;
            }
            current = Interpretation.of(noise, mostLayers);
            Candidate without = current.best();
            if (!areGross(suspects, without)) {
                break;
            }
            // Two outliers mask each other, so a suspect that does not pay for itself may yet do so with the next.
            balance += gain(with, without) - price * suspects.cardinality();
            if (balance > 0) {
                accepted = current;
                balance = 0;
            } else if (balance < -price) {
                break;
            }
        }
        return accepted;
    }

    /** Returns the reading that the others predict worst, if that is suspicious, and any that are plainly as bad. */
    private static BitSet suspects(Candidate candidate, double price) {
        Observations data = candidate.noise.data();
        Misfit misfit = candidate.misfit(candidate.space);
        SymmetricMatrix curvature = misfit.newCurvature();
        double[] row = new double[curvature.size()];
        misfit.linearise(candidate.model, curvature, row);
        Cholesky cholesky = new Cholesky(curvature);
        BitSet suspects = new BitSet();
        if (!cholesky.factor(new double[row.length])) {
            return suspects;
        }
        int worst = -1;
        double highest = SUSPICIOUS;
        for (int i = 0; i < data.size; i++) {
            misfit.sensitivity(i, row);
            double[] solved = row.clone();
            cholesky.solve(solved);
            double unexplained = 1; // One less the reading's leverage.
            for (int p = 0; p < row.length; p++) {
                unexplained -= row[p] * solved[p];
            }
            unexplained = Math.max(unexplained, 0.01);
            double weighted = candidate.residuals[i] * candidate.noise.weight(i, candidate.scale);
            double surprise = weighted * weighted / unexplained;
            if (Math.abs(candidate.residuals[i]) / unexplained > TOLERATED * data.errors[i]) {
                suspects.set(i, surprise > 1.5 * price);
                if (surprise > highest) {
                    highest = surprise;
                    worst = i;
                }
            }
        }
        if (worst >= 0) {
            suspects.set(worst);
        }
        return suspects;
    }

    private static boolean areGross(BitSet suspects, Candidate without) {
        double[] errors = without.noise.data().errors;
        for (int i = suspects.nextSetBit(0); i >= 0; i = suspects.nextSetBit(i + 1)) {
            if (Math.abs(without.residuals[i]) > TOLERATED * errors[i]) {
                return true;
            }
        }
        return false;
    }

    /** Returns the fall in deviance, with each layer that comes or goes at its price. */
    private static double gain(Candidate with, Candidate without) {
        int freedom = Math.min(with.freedom(), without.freedom());
        int moreLayers = without.layerCount() - with.layerCount();
        return with.noise.deviance(with.residuals, freedom)
                - without.noise.deviance(without.residuals, freedom)
                - moreLayers * LayerCount.price(with.noise.count());
    }

    /** Returns a sentence for each reading that was set aside, or one for them all if they are many. */
    static List<String> warnings(Candidate best) {
        BitSet outliers = best.noise.outliers();
        List<String> warnings = new ArrayList<>();
        for (int i = outliers.nextSetBit(0); i >= 0; i = outliers.nextSetBit(i + 1)) {
            double percent = 100 * Math.expm1(-best.residuals[i]);
            warnings.add("the reading at "
                    + best.noise.data().request.sounding().readings().get(i) + " is "
                    + Numbers.text(Math.abs(percent), 2) + (percent > 0 ? " % above" : " % below")
                    + " the curve that the others follow, and was set aside");
        }
        return warnings;
    }
}
