package org.sondage.inversion.layered.internal;

import java.util.ArrayList;
import java.util.List;
import org.sondage.api.inversion.Constraints;

/** The best models of one sounding with 1, 2, 3, … layers, each found when first asked for from the one before. */
final class Ladder {
    private final Noise noise;
    private final Observations data;
    private final Constraints constraints;
    private final List<List<Candidate>> rungs = new ArrayList<>();

    /** Takes constraints with no start model. */
    Ladder(Noise noise, Constraints constraints) {
        this.noise = noise;
        this.constraints = constraints;
        data = noise.data();
    }

    Candidate best(int layerCount) {
        return minima(layerCount).get(0);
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
        return noise.count() - (2 * layerCount - 1 - constraints.fixed().size()) - data.segmentCount();
    }

    private List<Candidate> climb(int layerCount) {
        // Models too small for what the user knows are only steps on the way, and ignore it.
        boolean bound = layerCount >= constraints.layerCount().orElse(constraints.fewestLayers());
        ModelSpace space = new ModelSpace(data, layerCount, bound ? constraints : Constraints.none());
        List<double[]> starts = Starts.offTheCurve(data, space);
        double scale = 1;
        if (layerCount > 1) {
            Candidate simpler = best(layerCount - 1);
            starts.addAll(Starts.bySplitting(simpler, space));
            scale = Math.min(1, simpler.scale);
        }
        return new MinimumSearch(noise, space).from(starts, scale);
    }
}
