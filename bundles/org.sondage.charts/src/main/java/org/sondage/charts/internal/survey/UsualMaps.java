package org.sondage.charts.internal.survey;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Result;
import org.sondage.numerics.statistics.Quantiles;

/**
 * What is worth mapping in a survey, for a user who names nothing.
 *
 * @param depths three round depths in metres, from shallow to as deep as most stations see
 * @param boundary the change of resistivity whose depth is mapped, or nothing for the top of the deepest layer
 */
public record UsualMaps(List<Double> depths, Optional<Threshold> boundary) {
    /** A resistivity in ohm·m that the ground rises or falls past. */
    public record Threshold(double resistivity, boolean rising) {
        /** Returns the depth in metres at which it is first passed. */
        public double depthIn(Earth earth) {
            return ModelMeasures.entry(earth, value -> rising ? value > resistivity : value < resistivity);
        }
    }

    private static final double[] ROUND_DIGITS = {1, 1.5, 2, 3, 4, 5, 6, 8, 10};
    private static final int THRESHOLDS = 24;

    /** A depth is worth mapping if it is found at this part of the stations at which the commonest is. */
    private static final double COMMON = 0.65;

    /** Thresholds whose depths are within this ratio of the deepest mark one boundary, and the middle one is taken. */
    private static final double NEARLY = 0.85;

    /** Returns the choice, or nothing if no station has a model. */
    public static Optional<UsualMaps> of(List<Result> results) {
        List<Result> fitted = results.stream().filter(Result::isOk).toList();

        // Three stations in four see this deep, and have readings that tell one depth from another there.
        double reach = Quantiles.nearest(
                fitted.stream()
                        .mapToDouble(result -> ModelMeasures.longestSpacing(result) / 3)
                        .toArray(),
                0.25);
        if (Double.isNaN(reach)) {
            return Optional.empty();
        }
        List<Double> depths = DoubleStream.of(reach / 10, reach / 3, reach)
                .map(UsualMaps::roundDown)
                .boxed()
                .toList();
        return Optional.of(new UsualMaps(depths, boundary(fitted)));
    }

    /**
     * Returns nothing if all models are of one type. If not, layers cannot be told by their
     * number, and it is a resistivity: of those that most stations cross, the deepest.
     */
    private static Optional<Threshold> boundary(List<Result> fitted) {
        boolean alike = fitted.stream().allMatch(result -> result.earth().layerCount() <= Blend.FEW_LAYERS)
                && fitted.stream()
                                .map(result -> result.earth().curveType())
                                .distinct()
                                .count()
                        == 1;
        if (alike) {
            return Optional.empty();
        }
        double[] values = fitted.stream()
                .flatMapToDouble(result -> Arrays.stream(result.earth().resistivities()))
                .toArray();
        double low = Quantiles.nearest(values, 0.05);
        double high = Quantiles.nearest(values, 0.95);
        List<Candidate> candidates = IntStream.range(1, THRESHOLDS)
                .mapToDouble(i -> roundDown(low * Math.pow(high / low, i / (double) THRESHOLDS)))
                .distinct()
                .boxed()
                .flatMap(value -> Stream.of(new Threshold(value, true), new Threshold(value, false)))
                .map(threshold -> Candidate.of(threshold, fitted))
                .toList();
        int most = candidates.stream().mapToInt(Candidate::stations).max().orElse(0);
        List<Candidate> common = candidates.stream()
                .filter(candidate -> candidate.stations() > 0 && candidate.stations() >= COMMON * most)
                .toList();
        double deepest =
                common.stream().mapToDouble(Candidate::medianDepth).max().orElse(0);
        List<Candidate> best = common.stream()
                .filter(candidate -> candidate.medianDepth() >= NEARLY * deepest)
                .toList();
        return best.isEmpty()
                ? Optional.empty()
                : Optional.of(best.get(best.size() / 2).threshold());
    }

    /** A depth to map, with the number of stations that resolve it below the surface. */
    private record Candidate(Threshold threshold, int stations, double medianDepth) {
        static Candidate of(Threshold threshold, List<Result> fitted) {
            double[] depths = fitted.stream()
                    .flatMapToDouble(result -> DoubleStream.of(threshold.depthIn(result.earth()))
                            .filter(depth -> depth > 0 && ModelMeasures.isSeen(result, depth)))
                    .toArray();
            return new Candidate(threshold, depths.length, Quantiles.nearest(depths, 0.5));
        }
    }

    private static double roundDown(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        double digit = Arrays.stream(ROUND_DIGITS)
                .filter(candidate -> candidate * decade <= value)
                .max()
                .orElse(1);
        return Double.parseDouble(Numbers.text(digit * decade, 2));
    }
}
