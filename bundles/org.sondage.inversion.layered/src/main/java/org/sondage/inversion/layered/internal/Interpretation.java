package org.sondage.inversion.layered.internal;

import java.util.List;
import org.sondage.api.Finding;
import org.sondage.api.inversion.Constraints;

/**
 * What a search of one sounding found.
 *
 * @param minima distinct models with the same layers that fit nearly best, the best first
 * @param notes on how they were chosen
 */
record Interpretation(List<Candidate> minima, List<Finding> notes) {
    /** The gain in chi² for which the user's start model is given up. */
    private static final double DECISIVE = 15;

    /** Searches as the constraints direct: from a start model, with a layer count, or for the count too. */
    static Interpretation of(Observations data, int mostLayers) {
        Constraints constraints = data.request.constraints();
        int fewest = constraints.layerCount().orElse(constraints.fewestLayers());
        if (constraints.start().isPresent()) {
            return fromStart(data, new ModelSpace(data, fewest, constraints));
        }
        Ladder ladder = new Ladder(data, constraints);
        if (constraints.layerCount().isPresent()) {
            return new Interpretation(ladder.minima(fewest), List.of());
        }
        LayerCount count = new LayerCount(List.of(ladder), fewest, mostLayers);
        return new Interpretation(ladder.minima(count.chosen()), List.of(count.reason(false)));
    }

    private static Interpretation fromStart(Observations data, ModelSpace space) {
        MinimumSearch search = new MinimumSearch(data, space);
        List<Candidate> near = search.from(List.of(space.centre.clone()), data.errors);
        // The first minimum is among the starts, so that one is allowed even if no profile suits the other layers.
        List<double[]> starts = Starts.offTheCurve(data, space);
        starts.add(near.get(0).model.clone());
        List<Candidate> far = search.from(
                starts, near.get(0).errors.scale() < data.errors.scale() ? near.get(0).errors : data.errors);
        if (far.get(0).score > near.get(0).score - DECISIVE) {
            return new Interpretation(near, List.of());
        }
        return new Interpretation(
                far,
                List.of(Finding.note(
                                "start-abandoned",
                                "the start model leads to a much worse fit, so this model comes from a start read off the curve")
                        .withValue("gain", near.get(0).score - far.get(0).score)));
    }

    Candidate best() {
        return minima.get(0);
    }
}
