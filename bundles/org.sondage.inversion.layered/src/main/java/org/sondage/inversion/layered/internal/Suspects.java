package org.sondage.inversion.layered.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sondage.numerics.leastsquares.Cholesky;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/** Finds the readings that are worth a search without them, by how badly the other readings predict each. */
final class Suspects {
    /** The squared studentised residual at which a reading comes under suspicion. */
    private static final double SUSPICIOUS = 6;
    /** The leverage at which a model follows a reading wherever it lies. */
    private static final double COMMANDING = 0.85;

    /** Among so many readings, none commands the model. */
    private static final int DENSE = 100;

    private Suspects() {}

    /**
     * Returns alternative sets of suspects: the worst reading with any that plainly cost more than the price, and each
     * end of the curve, which can bend the model so far that its neighbours take the blame.
     */
    static List<BitSet> of(Candidate candidate, double price) {
        Observations data = candidate.noise.data();
        double[] leverages = leverages(candidate);
        BitSet glaring = new BitSet();
        BitSet doubtful = new BitSet();
        int worst = -1;
        double highest = SUSPICIOUS;
        for (int i = 0; i < data.size; i++) {
            double unexplained = Math.max(1 - leverages[i], 0.01);
            double weighted = candidate.residuals[i] * candidate.noise.weight(i, candidate.scale);
            double surprise = weighted * weighted / unexplained;
            if (weighted != 0 && Math.abs(candidate.residuals[i]) / unexplained > Outliers.TOLERATED * data.errors[i]) {
                doubtful.set(i);
                glaring.set(i, surprise > 1.5 * price);
                worst = surprise > highest ? i : worst;
                highest = Math.max(highest, surprise);
            }
        }
        List<BitSet> alternatives = new ArrayList<>();
        if (worst >= 0) {
            glaring.set(worst);
            alternatives.add(glaring);
        }
        for (int side = -1; side <= 1 && data.size < DENSE; side += 2) {
            int end = data.end(side);
            BitSet alone = new BitSet();
            alone.set(end);
            if (doubtful.get(end) && (worst >= 0 || leverages[end] > COMMANDING) && !alone.equals(glaring)) {
                alternatives.add(alone);
            }
        }
        return alternatives;
    }

    /** Returns the diagonal of J(JᵀJ + prior)⁻¹Jᵀ: the part of a change in each reading that the model follows. */
    private static double[] leverages(Candidate candidate) {
        Misfit misfit = candidate.misfit(candidate.space);
        SymmetricMatrix curvature = misfit.newCurvature();
        double[] row = new double[curvature.size()];
        misfit.linearise(candidate.model, curvature, row);
        Cholesky cholesky = new Cholesky(curvature);
        double[] leverages = new double[candidate.residuals.length];
        if (cholesky.factor(new double[row.length])) {
            for (int i = 0; i < leverages.length; i++) {
                misfit.sensitivity(i, row);
                double[] solved = row.clone();
                cholesky.solve(solved);
                for (int p = 0; p < row.length; p++) {
                    leverages[i] += row[p] * solved[p];
                }
            }
        }
        return leverages;
    }
}
