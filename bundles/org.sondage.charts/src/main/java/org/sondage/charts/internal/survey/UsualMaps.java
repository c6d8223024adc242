package org.sondage.charts.internal.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sondage.api.Numbers;
import org.sondage.api.engine.Result;
import org.sondage.charts.MapQuantity;

/** Chooses the maps of a survey for a user who names none. */
public final class UsualMaps {
    private static final double[] ROUND_DIGITS = {1, 1.5, 2, 3, 4, 5, 6, 8, 10};
    private static final int THRESHOLDS = 24;

    /** A depth is worth mapping if it is found at this part of the stations at which the commonest is. */
    private static final double COMMON = 0.65;

    /** Thresholds whose depths are within this ratio of the deepest mark one boundary, and the middle one is taken. */
    private static final double NEARLY = 0.85;

    private UsualMaps() {}

    public static List<MapQuantity> of(List<Result> results) {
        List<Result> fitted = results.stream().filter(Result::isOk).toList();

        // Three stations in four see this deep, and have readings that tell one depth from another there.
        double reach = Column.quantile(
                fitted.stream()
                        .mapToDouble(result -> Math.min(Column.reach(result), Column.longestSpacing(result) / 3)),
                0.25);
        if (Double.isNaN(reach)) {
            return List.of();
        }
        List<MapQuantity> maps = new ArrayList<>();
        DoubleStream.of(reach / 10, reach / 3, reach)
                .map(UsualMaps::roundDown)
                .forEach(depth -> maps.add(MapQuantity.resistivityAt(depth)));
        maps.add(layer(fitted));
        maps.add(MapQuantity.conductanceTo(roundDown(reach)));
        return List.copyOf(maps);
    }

    /**
     * Returns the depth to the deepest layer if all models are of one type. If not, layers cannot be told by their
     * number, and it is the depth to a resistivity: of those that most stations cross, the deepest.
     */
    private static MapQuantity layer(List<Result> fitted) {
        boolean alike = fitted.stream().allMatch(result -> result.earth().layerCount() <= Blend.FEW_LAYERS)
                && fitted.stream()
                                .map(result -> result.earth().curveType())
                                .distinct()
                                .count()
                        == 1;
        if (alike) {
            return MapQuantity.depthToLastLayer();
        }
        double[] values = fitted.stream()
                .flatMapToDouble(result -> Arrays.stream(result.earth().resistivities()))
                .toArray();
        double low = Column.quantile(Arrays.stream(values), 0.05);
        double high = Column.quantile(Arrays.stream(values), 0.95);
        List<Candidate> candidates = IntStream.range(1, THRESHOLDS)
                .mapToDouble(i -> roundDown(low * Math.pow(high / low, i / (double) THRESHOLDS)))
                .distinct()
                .boxed()
                .flatMap(value -> Stream.of(MapQuantity.depthToMoreThan(value), MapQuantity.depthToLessThan(value)))
                .map(quantity -> Candidate.of(quantity, fitted))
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
                ? MapQuantity.depthToLastLayer()
                : best.get(best.size() / 2).quantity();
    }

    /** A depth to map, with the number of stations that resolve it below the surface. */
    private record Candidate(MapQuantity quantity, int stations, double medianDepth) {
        static Candidate of(MapQuantity quantity, List<Result> fitted) {
            double[] depths = fitted.stream()
                    .filter(quantity::isResolved)
                    .mapToDouble(quantity::of)
                    .filter(depth -> depth > 0)
                    .toArray();
            return new Candidate(quantity, depths.length, Column.quantile(Arrays.stream(depths), 0.5));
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
