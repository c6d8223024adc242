package org.sondage.tides.internal;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/** How the width or the area departs from its mean, as a smooth function of the metres along the coast. */
final class Anomaly {
    /** What the shelf does beyond the ends of its table. */
    enum Ends {
        /** It eases to its mean shape. */
        MEAN,
        /** It repeats. */
        PERIODIC
    }

    /** The part of the table's length over which the shelf eases to its mean. */
    private static final double EASING = 0.25;

    private final PolynomialSplineFunction spline;
    private final UnivariateFunction splineSlope;
    private final double length;
    private final double mean;

    Anomaly(ShelfTable table, Ends ends, ToDoubleFunction<ShelfTable.Section> quantity) {
        double start = table.start();
        length = length(table, ends);
        SortedMap<Double, Double> knots = new TreeMap<>();
        for (int cycle : ends == Ends.PERIODIC ? new int[] {-1, 0, 1} : new int[] {0}) {
            for (ShelfTable.Section section : table.sections()) {
                if (ends == Ends.MEAN || section.distance() - start < length) {
                    knots.put(section.distance() - start + cycle * length, quantity.applyAsDouble(section));
                }
            }
        }
        double[] distances =
                knots.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double[] values =
                knots.values().stream().mapToDouble(Double::doubleValue).toArray();
        spline = new SplineInterpolator().interpolate(distances, values);
        splineSlope = spline.derivative();
        mean = IntStream.range(1, distances.length)
                        .filter(i -> distances[i - 1] >= 0 && distances[i] <= length)
                        .mapToDouble(i -> (distances[i] - distances[i - 1]) * (values[i] + values[i - 1]) / 2)
                        .sum()
                / length;
    }

    /** Returns the metres that the table stands for. A cycle is one step longer, unless its last row repeats its first. */
    static double length(ShelfTable table, Ends ends) {
        List<ShelfTable.Section> sections = table.sections();
        ShelfTable.Section first = sections.get(0);
        ShelfTable.Section last = sections.get(sections.size() - 1);
        boolean closed = Math.abs(last.width() / first.width() - 1) + Math.abs(last.area() / first.area() - 1) < 1e-6;
        return ends == Ends.MEAN || closed ? table.length() : table.length() * sections.size() / (sections.size() - 1);
    }

    double mean() {
        return mean;
    }

    /** Returns the departure at so many metres from the first section. */
    double value(double along) {
        double inside = Math.max(0, Math.min(length, along));
        return (spline.value(inside) - mean) * (1 + Math.cos(easingAngle(along - inside))) / 2;
    }

    double slope(double along) {
        double inside = Math.max(0, Math.min(length, along));
        return along == inside
                ? splineSlope.value(along)
                : -value(inside) * Math.sin(easingAngle(along - inside)) * Math.PI / (2 * EASING * length);
    }

    private double easingAngle(double beyond) {
        return Math.PI * Math.max(-1, Math.min(1, beyond / (EASING * length)));
    }
}
