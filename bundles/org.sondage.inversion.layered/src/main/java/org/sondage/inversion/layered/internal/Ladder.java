package org.sondage.inversion.layered.internal;

import java.util.ArrayList;
import java.util.List;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.ErrorModel;

/** The best models of one sounding with 1, 2, 3, … layers, each found when first asked for from the one before. */
final class Ladder {

    private final Observations data;
    private final Constraints constraints;
    private final List<List<Candidate>> rungs = new ArrayList<>();

    /** Takes constraints with no start model. */
    Ladder(Observations data, Constraints constraints) {
        this.data = data;
        this.constraints = constraints;
    }

    Candidate best(int layerCount) {
        return minima(layerCount).get(0);
    }

    /** Returns the best score of the models with so many layers. */
    double score(int layerCount) {
        return minima(layerCount).stream()
                .mapToDouble(minimum -> minimum.score)
                .min()
                .orElseThrow();
    }

    /** Returns the distinct models with so many layers that fit nearly best, the best first. */
    List<Candidate> minima(int layerCount) {
        while (rungs.size() < layerCount) {
            rungs.add(climb(rungs.size() + 1));
        }
        return rungs.get(layerCount - 1);
    }

    /** Returns the readings less the unknowns of a model with so many layers. */
    int freedom(int layerCount) {
        return data.independentReadings()
                - (2 * layerCount - 1 - constraints.fixed().size());
    }

    private List<Candidate> climb(int layerCount) {
        // Models too small for what the user knows are only steps on the way, and ignore it.
        boolean bound = layerCount >= constraints.layerCount().orElse(constraints.fewestLayers());
        ModelSpace space = new ModelSpace(data, layerCount, bound ? constraints : Constraints.none());
        List<double[]> starts = Starts.offTheCurve(data, space);
        ErrorModel errors = data.errors;
        if (layerCount > 1) {
            Candidate simpler = best(layerCount - 1);
            starts.addAll(Starts.bySplitting(simpler, space));
            errors = simpler.errors.scale() < errors.scale() ? simpler.errors : errors;
        }
        return new MinimumSearch(data, space).from(starts, errors);
    }
}
