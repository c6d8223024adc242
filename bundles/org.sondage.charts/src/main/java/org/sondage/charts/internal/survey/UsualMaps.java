package org.sondage.charts.internal.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sondage.api.Numbers;
import org.sondage.api.engine.Result;
import org.sondage.charts.MapQuantity;

/** Chooses the maps of a survey for a user who names none. */
public final class UsualMaps {
    private static final double[] ROUND_DIGITS = {1, 1.5, 2, 3, 4, 5, 6, 8, 10};
    private static final int LEVELS = 40;

    /** The least ratio of resistivities that is worth a map. */
    private static final double LEAST_CONTRAST = 1.5;

    private UsualMaps() {}

    public static List<MapQuantity> of(List<Result> results) {
        List<Result> fitted = results.stream().filter(Result::isOk).toList();
        if (fitted.isEmpty()) {
            return List.of();
        }
        // Three stations in four see this deep.
        double reach = Column.quantile(fitted.stream().mapToDouble(Column::reach), 0.25);
        List<MapQuantity> maps = new ArrayList<>();
        DoubleStream.of(reach / 10, reach / 3, reach)
                .map(UsualMaps::roundDown)
                .forEach(depth -> maps.add(MapQuantity.resistivityAt(depth)));
        maps.add(layer(fitted, reach));
        maps.add(MapQuantity.conductanceTo(roundDown(reach)));
        return List.copyOf(maps);
    }

    /**
     * Returns the depth to the deepest layer if all models are of one type. If not, layers cannot be told by their
     * number, and it is the depth to the middle of the deepest large swing of the median profile.
     */
    private static MapQuantity layer(List<Result> fitted, double reach) {
        boolean alike = fitted.stream().allMatch(result -> result.earth().layerCount() <= Blend.FEW_LAYERS)
                && fitted.stream()
                                .map(result -> result.earth().curveType())
                                .distinct()
                                .count()
                        == 1;
        if (alike) {
            return MapQuantity.depthToLastLayer();
        }
        double[] profile = IntStream.rangeClosed(0, LEVELS)
                .mapToDouble(level -> 1.5 * reach * Math.pow(100, -level / (double) LEVELS))
                .map(depth -> Column.quantile(
                        fitted.stream().mapToDouble(result -> result.earth().resistivityAt(depth)), 0.5))
                .toArray();
        double deep = profile[0];
        double turn = deep;
        for (double value : profile) {
            if (contrast(value, deep) > contrast(turn, deep)
                    && (contrast(turn, deep) < LEAST_CONTRAST || (value > deep) == (turn > deep))) {
                turn = value;
            } else if (contrast(turn, deep) >= LEAST_CONTRAST && contrast(value, turn) >= LEAST_CONTRAST) {
                break;
            }
        }
        if (contrast(turn, deep) < LEAST_CONTRAST) {
            return MapQuantity.depthToLastLayer();
        }
        double middle = Double.parseDouble(Numbers.text(Math.sqrt(turn * deep), 2));
        return deep > turn ? MapQuantity.depthToMoreThan(middle) : MapQuantity.depthToLessThan(middle);
    }

    private static double contrast(double one, double other) {
        return Math.max(one / other, other / one);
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
