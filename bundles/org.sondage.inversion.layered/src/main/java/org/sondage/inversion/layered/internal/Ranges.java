package org.sondage.inversion.layered.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sondage.api.Finding;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.inversion.Equivalence;
import org.sondage.api.inversion.ErrorModel;
import org.sondage.api.inversion.Solution;

/** The models that fit about as well as the best, and plain sentences on what they leave open. */
final class Ranges {
    /** The rise in chi² that bounds a range: at two standard errors, and less where the blur adds to it. */
    private static final double ALLOWANCE = 4;

    private static final double ALLOWANCE_UNDER_BLUR = 2;
    /** The logarithm of the ratio between the ends of a range that is too wide to be called resolved. */
    private static final double UNRESOLVED = Math.log(3);

    /**
     * A fit draws an interface where the beds on either side put it, and one where a thin unit makes two, so a layer takes
     * in some of its neighbour. Depths and resistivities are blurred by these multiples of the bedding, which make their
     * ranges hold about 9 times in 10 on simulated field soundings.
     */
    private static final double DEPTH_BLUR = 1.15;

    private static final double RESISTIVITY_BLUR = 1.9;

    private final Candidate best;
    private final ModelSpace space;
    private final List<double[]> models;

    /** How many of the models fit as plain layers; the rest allow for beds. */
    private final int fitting;

    /** Explores around the minima of one search, of which the first is the best. */
    Ranges(List<Candidate> minima) {
        best = minima.get(0);
        space = best.space;
        // As with Student's t, a noise estimated from few degrees of freedom widens the ranges.
        double allowance = (best.errors.bedding() > 0 ? ALLOWANCE_UNDER_BLUR : ALLOWANCE)
                * (1 + 2.5 / Math.max(5, best.freedom()));
        ErrorModel errors = best.errorsForRanges();
        Extremes extremes = new Extremes(best.misfit(space.tetheredTo(best.model), errors), best.model, allowance);
        for (Candidate other : minima.subList(1, minima.size())) {
            extremes.offer(other.model);
        }
        models = extremes.of(Measure.all(space));
        fitting = models.size();
        int count = space.layerCount;
        for (int layer = 0; errors.bedding() > 0 && layer < count; layer++) {
            blur(new Measure.Product(layer, layer, 0), RESISTIVITY_BLUR * errors.bedding(), layer, layer + 1);
            if (layer < count - 1) {
                blur(
                        new Measure.Depth(space, layer),
                        DEPTH_BLUR * errors.bedding(),
                        space.thickness(0),
                        space.thickness(count - 1));
            }
        }
    }

    /** Adds the models at the ends of a range once more, with some parameters scaled so that it grows in quadrature. */
    private void blur(Measure measure, double amount, int first, int end) {
        for (int side : new int[] {-1, 1}) {
            double[] extreme = models.stream()
                    .limit(fitting)
                    .max(Comparator.comparingDouble(model -> side * measure.of(model)))
                    .orElseThrow()
                    .clone();
            double reach = side * (measure.of(extreme) - measure.of(best.model));
            for (int p = first; p < end; p++) {
                extreme[p] = Math.max(
                        space.lower[p],
                        Math.min(space.upper[p], extreme[p] + side * (Math.hypot(reach, amount) - reach)));
            }
            models.add(extreme);
        }
    }

    /** Returns the solution with its equivalent models and the notes on them. */
    Solution addTo(Solution solution) {
        Earth earth = solution.earth();
        List<Earth> earths = new ArrayList<>(models.size() + 1);
        earths.add(earth);
        for (double[] model : models.subList(1, models.size())) {
            earths.add(space.markedEarth(model));
        }
        Equivalence equivalence = Equivalence.of(earths);
        Solution explained = solution.withEquivalence(equivalence)
                .withFinding(
                        Finding.note(
                                "meaning-of-ranges",
                                best.errors.drift() > 0
                                        ? "a range holds the truth about 9 times in 10, if the ground is layered; it allows for scatter, shifts, drift and beds, and a resistivity is a layer's mean"
                                        : "a range holds the truth about 19 times in 20, if the errors are independent and the ground has just these layers"));
        List<Optional<Finding>> findings = new ArrayList<>();
        for (int i = 0; i < space.layerCount; i++) {
            findings.add(finding(i, earth.layer(i), equivalence));
        }
        int first = 0;
        for (int next = 1; next <= findings.size(); next++) {
            Optional<Finding> finding = findings.get(first);
            if (next == findings.size() || !alike(findings.get(next), finding)) {
                if (finding.isPresent()) {
                    String layers =
                            next == first + 1 ? "layer " + next : "each of layers " + (first + 1) + " to " + next;
                    explained = explained.withFinding(finding.get()
                            .at(layers)
                            .withLayers(IntStream.range(first, next).boxed().toList()));
                }
                first = next;
            }
        }
        return explained;
    }

    /** Neighbours of which the same is found, with the same numbers, share one note. */
    private static boolean alike(Optional<Finding> one, Optional<Finding> other) {
        return one.map(Finding::code).equals(other.map(Finding::code))
                && one.map(Finding::values).equals(other.map(Finding::values));
    }

    private Optional<Finding> finding(int index, Layer layer, Equivalence equivalence) {
        double resistivity = width(new Measure.Product(index, index, 0));
        if (layer.isHalfSpace()) {
            return resistivity > UNRESOLVED ? Optional.of(looseResistivity(index, equivalence)) : Optional.empty();
        }
        double thickness = width(new Measure.Product(space.thickness(index), index, 0));
        if (Math.max(resistivity, thickness) <= UNRESOLVED) {
            return Optional.empty();
        }
        double narrow = Math.min(UNRESOLVED, 0.6 * Math.min(resistivity, thickness));
        if (width(Measure.conductance(space, index)) < narrow) {
            return Optional.of(Finding.note(
                            "only-conductance-resolved",
                            "only its conductance, " + Numbers.text(layer.conductance(), 2) + " S, is resolved")
                    .withValue("conductance", layer.conductance()));
        }
        if (width(Measure.transverseResistance(space, index)) < narrow) {
            return Optional.of(Finding.note(
                            "only-resistance-resolved",
                            "only its transverse resistance, " + Numbers.text(layer.transverseResistance(), 2)
                                    + " ohm·m², is resolved")
                    .withValue("transverseResistance", layer.transverseResistance()));
        }
        if (resistivity <= UNRESOLVED) {
            return Optional.of(Finding.note("thickness-unresolved", "its thickness is poorly resolved"));
        }
        return Optional.of(
                thickness <= UNRESOLVED
                        ? looseResistivity(index, equivalence)
                        : Finding.note(
                                "layer-unresolved", "neither its resistivity nor its thickness is well resolved"));
    }

    /** A curve that has not levelled off bounds a resistivity on one side only. */
    private Finding looseResistivity(int index, Equivalence equivalence) {
        Interval range = equivalence.range(space.parameters.get(index));
        double below = best.model[index] - Math.log(range.low());
        double above = Math.log(range.high()) - best.model[index];
        if (index > 0 && above > 2 * UNRESOLVED && Math.log(range.low()) > best.model[index - 1]) {
            return Finding.note(
                            "resistivity-at-least",
                            "its resistivity is known only to be above " + Numbers.text(range.low(), 2) + " ohm·m")
                    .withValue("resistivity", range.low());
        }
        if (index > 0 && below > 2 * UNRESOLVED && Math.log(range.high()) < best.model[index - 1]) {
            return Finding.note(
                            "resistivity-at-most",
                            "its resistivity is known only to be below " + Numbers.text(range.high(), 2) + " ohm·m")
                    .withValue("resistivity", range.high());
        }
        return Finding.note("resistivity-unresolved", "its resistivity is poorly resolved");
    }

    /** Returns how widely a measure ranges among the models that fit, before any blur. */
    private double width(Measure measure) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double[] model : models.subList(0, fitting)) {
            low = Math.min(low, measure.of(model));
            high = Math.max(high, measure.of(model));
        }
        return high - low;
    }
}
