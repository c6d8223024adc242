package org.sondage.charts.internal.survey;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sondage.api.Interval;
import org.sondage.geography.Point;
import org.sondage.numerics.statistics.Quantiles;

/**
 * Values spread from stations over a map by Shepard's inverse-distance weights, cut off smoothly at a radius. It never
 * leaves the range of the stations' values, and has none far from any station.
 */
final class Surface {
    /** A station's level, which may be NaN, and whether the data resolve it. */
    record Sample(Point place, double level, boolean resolved) {}

    private static final int NODES_ON_THE_LONG_SIDE = 240;

    /** The next three are in typical distances between stations. */
    private static final double RADIUS = 3;

    private static final double SOFTENING = 0.35;
    private static final double COVER = 0.75;
    private static final int MOST_STATIONS_SAMPLED = 200;

    private final double west;
    private final double south;
    private final double cell;
    private final int columns;
    private final int rows;

    /** At each node: the sum of all weights, of those with a level, of those resolved, and of weighted levels. */
    private final double[] weight;

    private final double[] known;
    private final double[] resolved;
    private final double[] level;
    private final double[] cover;

    Surface(List<Sample> samples, Interval east, Interval north, double typicalDistance) {
        west = east.low();
        south = north.low();
        cell = Math.max(east.high() - west, north.high() - south) / NODES_ON_THE_LONG_SIDE;
        columns = (int) ((east.high() - west) / cell) + 2;
        rows = (int) ((north.high() - south) / cell) + 2;
        weight = new double[columns * rows];
        known = weight.clone();
        resolved = weight.clone();
        level = weight.clone();
        cover = weight.clone();
        double unit = Math.max(typicalDistance, 2 * cell);
        Set<Point> covered = new HashSet<>();
        samples.forEach(sample -> spread(sample, unit, covered.add(sample.place())));
    }

    /** Returns the median distance from a station to its third nearest, which spans the mesh of a grid. */
    static double typicalDistance(List<Point> places) {
        List<Point> distinct = places.stream().distinct().toList();
        int stride = 1 + distinct.size() / MOST_STATIONS_SAMPLED;
        int rank = Math.min(3, distinct.size() / 2);
        double median = Quantiles.nearest(
                IntStream.iterate(0, i -> i < distinct.size(), i -> i + stride)
                        .mapToDouble(i -> distinct.stream()
                                .mapToDouble(distinct.get(i)::distanceTo)
                                .sorted()
                                .toArray()[rank])
                        .toArray(),
                0.5);
        return median > 0 ? median : 1;
    }

    private void spread(Sample sample, double unit, boolean covers) {
        double column = (sample.place().east() - west) / cell;
        double row = (sample.place().north() - south) / cell;
        double nodes = RADIUS * unit / cell;
        for (int j = (int) Math.max(0, row - nodes); j < Math.min(rows, row + nodes); j++) {
            for (int i = (int) Math.max(0, column - nodes); i < Math.min(columns, column + nodes); i++) {
                double squared = ((i - column) * (i - column) + (j - row) * (j - row)) * (cell / unit) * (cell / unit);
                double taper = Math.max(0, 1 - squared / (RADIUS * RADIUS));
                double softened = squared + SOFTENING * SOFTENING;
                double share = taper * taper / (softened * softened);
                int node = j * columns + i;
                weight[node] += share;
                cover[node] += covers ? Math.exp(1 - squared / (COVER * COVER)) : 0;
                if (!Double.isNaN(sample.level())) {
                    known[node] += share;
                    level[node] += share * sample.level();
                    resolved[node] += sample.resolved() ? share : 0;
                }
            }
        }
    }

    /** Returns the level at a place, or NaN where it is far from stations or near those that have none. */
    double level(double east, double north) {
        if (!(at(cover, east, north) >= 1)) {
            return Double.NaN;
        }
        double share = at(known, east, north);
        return 2 * share >= at(weight, east, north) ? at(level, east, north) / share : Double.NaN;
    }

    boolean isResolved(double east, double north) {
        return 2 * at(resolved, east, north) >= at(known, east, north);
    }

    private double at(double[] field, double east, double north) {
        double column = (east - west) / cell;
        double row = (north - south) / cell;
        if (column < 0 || row < 0 || column >= columns - 1 || row >= rows - 1) {
            return Double.NaN;
        }
        int node = ((int) row) * columns + (int) column;
        double across = column - (int) column;
        double lower = field[node] + across * (field[node + 1] - field[node]);
        double upper = field[node + columns] + across * (field[node + columns + 1] - field[node + columns]);
        return lower + (row - (int) row) * (upper - lower);
    }
}
