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
    private final List<Segment> segments;
    private final double depthOfInvestigation;

    private Fit(
            double[] predicted,
            double rmsPercent,
            double chiSquared,
            List<Segment> segments,
            double depthOfInvestigation) {
        this.predicted = predicted;
        this.rmsPercent = rmsPercent;
        this.chiSquared = chiSquared;
        this.segments = List.copyOf(segments);
        this.depthOfInvestigation = depthOfInvestigation;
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
        return new Fit(
                predicted.clone(), 100 * Math.sqrt(squares / used), weightedSquares / used, List.of(), Double.NaN);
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
        return new Fit(predicted, rmsPercent, chiSquared, shifted, depthOfInvestigation);
    }

    /** Returns the depth in metres below which the data say little about this model. */
    public OptionalDouble depthOfInvestigation() {
        return Double.isNaN(depthOfInvestigation) ? OptionalDouble.empty() : OptionalDouble.of(depthOfInvestigation);
    }

    /** Returns a copy with the depth of investigation, in metres. */
    public Fit withDepthOfInvestigation(double depth) {
        return new Fit(predicted, rmsPercent, chiSquared, segments, depth);
    }
}
