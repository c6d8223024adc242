package org.sondage.api.engine;

import java.util.List;
import java.util.OptionalDouble;
import org.sondage.api.inversion.Segment;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

/** How the exact response of a model compares with a sounding. Immutable. */
public final class Fit {
    private final double[] predicted;
    private final double rmsPercent;
    private final double chiSquared;

    // Set only on a fresh copy, before it is handed out.
    private List<Segment> segments = List.of();
    private List<Integer> setAside = List.of();
    private double depthOfInvestigation = Double.NaN;
    private double resolvedDepth = Double.NaN;

    private Fit(double[] predicted, double rmsPercent, double chiSquared) {
        this.predicted = predicted;
        this.rmsPercent = rmsPercent;
        this.chiSquared = chiSquared;
    }

    /**
     * Compares a prediction with the used readings of a sounding.
     *
     * @param predicted the apparent resistivity of every reading in ohm·m, any segment's factor included
     * @param assumedError the relative standard error of readings that state none
     */
    public static Fit of(Sounding sounding, double[] predicted, double assumedError) {
        double squares = 0;
        double weightedSquares = 0;
        int used = 0;
        for (int i = 0; i < predicted.length; i++) {
            Reading reading = sounding.readings().get(i);
            if (reading.isUsed()) {
                double residual = predicted[i] / reading.apparentResistivity() - 1;
                double weighted = residual / reading.relativeError().orElse(assumedError);
                squares += residual * residual;
                weightedSquares += weighted * weighted;
                used++;
            }
        }
        return new Fit(predicted.clone(), 100 * Math.sqrt(squares / used), weightedSquares / used);
    }

    /** Returns the apparent resistivity of every reading in ohm·m, masked ones too, any segment's factor included. */
    public double[] predicted() {
        return predicted.clone();
    }

    /** Returns 100·√mean((predicted/observed − 1)²) over the readings used. */
    public double rmsPercent() {
        return rmsPercent;
    }

    /** Returns mean(((predicted − observed)/(error·observed))²) over the readings used. */
    public double chiSquared() {
        return chiSquared;
    }

    /** Returns the MN segments that were given a factor; their indices are those of the whole sounding. */
    public List<Segment> segments() {
        return segments;
    }

    /** Returns a copy that names the segments whose factors the prediction includes. */
    public Fit withSegments(List<Segment> shifted) {
        Fit copy = copy();
        copy.segments = List.copyOf(shifted);
        return copy;
    }

    /** Returns the depth in metres below which the data see nothing at all. Show a person {@link #resolvedDepth()}. */
    public OptionalDouble depthOfInvestigation() {
        return Double.isNaN(depthOfInvestigation) ? OptionalDouble.empty() : OptionalDouble.of(depthOfInvestigation);
    }

    /** Returns a copy with the depth of investigation, in metres. */
    public Fit withDepthOfInvestigation(double depth) {
        Fit copy = copy();
        copy.depthOfInvestigation = depth;
        return copy;
    }

    /** Returns the depth in metres down to which the readings tell what the resistivity is; 0 if they do nowhere. */
    public OptionalDouble resolvedDepth() {
        return Double.isNaN(resolvedDepth) ? OptionalDouble.empty() : OptionalDouble.of(resolvedDepth);
    }

    /** Returns a copy with the resolved depth, in metres. */
    public Fit withResolvedDepth(double depth) {
        Fit copy = copy();
        copy.resolvedDepth = depth;
        return copy;
    }

    /** Returns the indices of the readings that the method gave no weight. They count in the misfit all the same. */
    public List<Integer> setAside() {
        return setAside;
    }

    /** Returns a copy that names the readings that the method gave no weight. */
    public Fit withSetAside(List<Integer> readings) {
        Fit copy = copy();
        copy.setAside = List.copyOf(readings);
        return copy;
    }

    private Fit copy() {
        Fit copy = new Fit(predicted, rmsPercent, chiSquared);
        copy.segments = segments;
        copy.setAside = setAside;
        copy.depthOfInvestigation = depthOfInvestigation;
        copy.resolvedDepth = resolvedDepth;
        return copy;
    }
}
