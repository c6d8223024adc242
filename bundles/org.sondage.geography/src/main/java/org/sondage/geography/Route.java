package org.sondage.geography;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The order of stations along a line. A line may bend, as long as no way along it is much longer than the straight
 * way; distances then follow the bends. Other stations are projected on their principal axis, and cover an area unless
 * they keep close to that axis.
 */
public final class Route {
    /** A right angle makes a detour of 1.41, a half circle of 1.57, and two sides of an equilateral triangle of 2. */
    private static final double LONGEST_DETOUR = 1.8;

    /** The most that a line's scatter across its axis may be, as a part of that along it. */
    private static final double WIDEST_LINE = 0.12;

    /** Bounds the work that is quadratic in the number of stations. */
    private static final int MOST_STATIONS_COMPARED = 1000;

    private final List<Integer> order;
    private final double[] distances;
    private final boolean area;

    private Route(List<Integer> order, double[] distances, boolean area) {
        this.order = List.copyOf(order);
        this.distances = distances;
        this.area = area;
    }

    public static Route find(Positions positions) {
        List<Point> points = positions.points();
        List<Integer> placed = IntStream.range(0, points.size())
                .filter(i -> points.get(i).isKnown())
                .boxed()
                .toList();
        if (positions.basis() != Positions.Basis.GEOGRAPHIC
                && placed.stream().allMatch(i -> points.get(i).north() == 0)) {
            // These are distances along a line, which keep their own origin.
            return sorted(placed, i -> points.get(i).east(), 0, false);
        }
        PrincipalAxis axis = PrincipalAxis.of(placed.stream().map(points::get).toList());
        IntToDoubleFunction along = i -> axis.along(points.get(i));
        double origin = placed.stream().mapToDouble(along::applyAsDouble).min().orElse(0);
        Route projected = sorted(placed, along, origin, axis.relativeWidth() > WIDEST_LINE);
        List<Supplier<List<Integer>>> candidates = List.of(projected::order, () -> placed, () -> chain(points, placed));
        return candidates.stream()
                .map(candidate -> through(points, candidate.get(), false))
                .filter(route -> route.isDirect(points))
                .findFirst()
                .orElse(projected);
    }

    /** Returns the route from each of these stations to the next. */
    public static Route through(List<Point> points, List<Integer> order, boolean area) {
        double[] distances = new double[order.size()];
        for (int i = 1; i < distances.length; i++) {
            distances[i] = distances[i - 1] + points.get(order.get(i)).distanceTo(points.get(order.get(i - 1)));
        }
        return new Route(order, distances, area);
    }

    private static Route sorted(List<Integer> placed, IntToDoubleFunction along, double origin, boolean area) {
        List<Integer> order = placed.stream()
                .sorted(Comparator.comparingDouble(along::applyAsDouble))
                .toList();
        return new Route(
                order,
                order.stream().mapToDouble(i -> along.applyAsDouble(i) - origin).toArray(),
                area);
    }

    /** Walks to the nearest station not yet visited, from the end that is nearer to the first station given. */
    private static List<Integer> chain(List<Point> points, List<Integer> placed) {
        if (placed.size() > MOST_STATIONS_COMPARED) {
            return placed;
        }
        Point first = points.get(placed.get(0));
        List<Integer> left = new ArrayList<>(placed);
        List<Integer> chain = new ArrayList<>();
        Integer next = Collections.max(left, byDistance(points, first));
        while (true) {
            left.remove(next);
            chain.add(next);
            if (left.isEmpty()) {
                Collections.reverse(chain);
                return chain;
            }
            next = Collections.min(left, byDistance(points, points.get(next)));
        }
    }

    private static Comparator<Integer> byDistance(List<Point> points, Point from) {
        return Comparator.comparingDouble(i -> points.get(i).distanceTo(from));
    }

    private boolean isDirect(List<Point> points) {
        int stride = 1 + order.size() / MOST_STATIONS_COMPARED;
        for (int i = 0; i < order.size(); i += stride) {
            for (int j = i + stride; j < order.size(); j += stride) {
                double straight = points.get(order.get(i)).distanceTo(points.get(order.get(j)));
                if (distances[j] - distances[i] > LONGEST_DETOUR * straight) {
                    return false;
                }
            }
        }
        return true;
    }

    public List<Integer> order() {
        return order;
    }

    public double[] distances() {
        return distances.clone();
    }

    public boolean isArea() {
        return area;
    }
}
