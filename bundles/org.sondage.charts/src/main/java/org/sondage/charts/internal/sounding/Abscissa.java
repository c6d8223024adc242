package org.sondage.charts.internal.sounding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sondage.api.Interval;
import org.sondage.api.survey.Geometry;
import org.sondage.charts.internal.plot.Axis;
import org.sondage.charts.internal.plot.Extent;

/** What readings are drawn against: their spacing or, in a borehole, the depth of the electrodes that move. */
enum Abscissa {
    HALF_AB("AB/2 (m)"),
    SPACING("Spacing (m)"),
    POTENTIAL_DEPTH("Depth of potential electrodes (m)"),
    CURRENT_DEPTH("Depth of current electrodes (m)");

    private final String label;

    Abscissa(String label) {
        this.label = label;
    }

    static Abscissa of(List<Geometry> survey) {
        if (survey.stream().allMatch(Geometry::isSymmetric)) {
            return HALF_AB;
        }
        long potential = distinct(survey, POTENTIAL_DEPTH::value);
        long current = distinct(survey, CURRENT_DEPTH::value);
        long depths = Math.max(potential, current);
        if (depths < 2 || depths < distinct(survey, Abscissa::offset)) {
            return SPACING;
        }
        return potential >= current ? POTENTIAL_DEPTH : CURRENT_DEPTH;
    }

    private static long distinct(List<Geometry> survey, ToDoubleFunction<Geometry> measure) {
        return survey.stream()
                .map(geometry -> rounded(measure.applyAsDouble(geometry)))
                .distinct()
                .count();
    }

    /** Returns the horizontal distance between the centres of the pairs, in metres. */
    static double offset(Geometry geometry) {
        return geometry.current().centre().offsetTo(geometry.potential().centre());
    }

    /** Rounds to the millimetre, so that lengths computed from coordinates compare as equal. */
    static double rounded(double metres) {
        return Math.rint(metres * 1000) / 1000;
    }

    boolean isDepth() {
        return this == POTENTIAL_DEPTH || this == CURRENT_DEPTH;
    }

    double value(Geometry geometry) {
        return switch (this) {
            case HALF_AB, SPACING -> geometry.spacing();
            case POTENTIAL_DEPTH -> geometry.potential().centre().depth();
            case CURRENT_DEPTH -> geometry.current().centre().depth();
        };
    }

    double[] values(List<Geometry> survey) {
        return survey.stream().mapToDouble(this::value).toArray();
    }

    Axis axis(List<Geometry> survey) {
        Extent extent = new Extent(!isDepth()).add(values(survey));
        return isDepth()
                ? Axis.linear(
                                "electrode-depth",
                                label,
                                new Interval(0, extent.add(0).range(0.05, 1).high()))
                        .downwards()
                : Axis.logarithmic("spacing", label, extent.range(0.05, 1));
    }

    /**
     * Returns the indices of the readings in runs along which a computed curve is a line: the abscissa rises, and the
     * rest of the layout stays or grows with it. Of repeated readings, one is kept.
     *
     * @param segment the shifted segment of each reading; no run crosses from one to another
     */
    List<int[]> branches(List<Geometry> survey, int[] segment) {
        double[] values = values(survey);
        double[] first = survey.stream().mapToDouble(this::firstKey).toArray();
        double[] second = survey.stream().mapToDouble(this::secondKey).toArray();
        Comparator<Integer> layout = Comparator.<Integer>comparingDouble(i -> first[i])
                .thenComparingDouble(i -> second[i])
                .thenComparingInt(i -> segment[i]);
        List<Integer> order = IntStream.range(0, values.length)
                .boxed()
                .sorted(layout.thenComparingDouble(i -> values[i]))
                .toList();
        List<int[]> branches = new ArrayList<>();
        IntStream.Builder branch = IntStream.builder();
        int last = -1;
        for (int i : order) {
            if (last >= 0) {
                boolean rises = values[i] > values[last] * (1 + 1e-6);
                if (!rises && layout.compare(i, last) == 0) {
                    continue;
                }
                if (!rises || (segment[i] != segment[last] && segment[i] >= 0 && segment[last] >= 0)) {
                    branches.add(branch.build().toArray());
                    branch = IntStream.builder();
                }
            }
            branch.add(i);
            last = i;
        }
        if (last >= 0) {
            branches.add(branch.build().toArray());
        }
        return branches;
    }

    private double firstKey(Geometry geometry) {
        return rounded(isDepth() ? offset(geometry) : geometry.potential().length());
    }

    private double secondKey(Geometry geometry) {
        return rounded(
                switch (this) {
                    case HALF_AB -> 0;
                    case SPACING ->
                        geometry.isSymmetric() ? 0 : geometry.current().length();
                    case POTENTIAL_DEPTH -> CURRENT_DEPTH.value(geometry);
                    case CURRENT_DEPTH -> POTENTIAL_DEPTH.value(geometry);
                });
    }
}
