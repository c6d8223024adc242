package org.sondage.api.inversion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sondage.api.survey.Reading;

/** What the errors of a sounding depend on and learning does not change: its readings along the curve, and their MN. */
final class ErrorLayout {
    private static final double SAME_SPACING = 1e-6;
    private static final double WILD_JUMP = Math.log(3);

    final int size;
    final double[] logReadings;

    /** The relative standard error of each reading, stated or assumed, and their geometric mean. */
    final double[] stated;

    final double typical;

    /** The relative error that the digits written leave in each reading. */
    final double[] rounding;

    /** The readings by spacing, and the step in ln spacing to each of them from the one before, 0 at a repeat. */
    final int[] order;

    final double[] steps;

    final List<Segment> segments;

    /** The index of each reading's segment, or 0 if there are none. */
    final int[] segmentOf;

    /** Whether a reading is one of an overlap: several segments at one spacing. */
    final boolean[] repeated;

    ErrorLayout(List<Reading> readings, double assumedError) {
        size = readings.size();
        double[] values = new double[size];
        double[] places = new double[size];
        logReadings = new double[size];
        stated = new double[size];
        double logSum = 0;
        for (int i = 0; i < size; i++) {
            values[i] = readings.get(i).apparentResistivity();
            places[i] = Math.log(readings.get(i).geometry().spacing());
            logReadings[i] = Math.log(values[i]);
            stated[i] = readings.get(i).relativeError().orElse(assumedError);
            logSum += Math.log(stated[i]);
        }
        typical = size == 0 ? assumedError : Math.exp(logSum / size);
        rounding = Rounding.relativeErrors(values);
        Arrays.setAll(rounding, i -> Math.min(rounding[i], stated[i] / 2));
        order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> places[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        steps = new double[size];
        Arrays.setAll(steps, k -> k == 0 ? Double.POSITIVE_INFINITY : places[order[k]] - places[order[k - 1]]);
        Arrays.setAll(steps, k -> steps[k] < SAME_SPACING ? 0 : steps[k]);
        segments = MnSegments.of(readings.stream().map(Reading::geometry).toList());
        segmentOf = new int[size];

        for (int s = 0; s < segments.size(); s++) {
            for (int reading : segments.get(s).readings()) {
                segmentOf[reading] = s;
            }
        }
        repeated = new boolean[size];
        for (int first = 0, end = 1; segments.size() > 1 && end <= size; end++) {
            if (end == size || steps[end] > 0) {
                boolean overlap = Arrays.stream(order, first, end)
                                .map(i -> segmentOf[i])
                                .distinct()
                                .count()
                        > 1;
                Arrays.stream(order, first, end).forEach(i -> repeated[i] = overlap);
                first = end;
            }
        }
    }

    /** Returns the deviation of the shifts that the overlaps suggest at first sight. */
    double apparentShift() {
        return Math.sqrt(overlaps()
                .mapToDouble(this::jump)
                .filter(jump -> jump < WILD_JUMP)
                .map(jump -> jump * jump)
                .average()
                .orElse(0));
    }

    /** Returns the readings of the shorter MN at overlaps that jump too wildly for a shift: their signal has failed. */
    IntStream failedReadings() {
        return overlaps()
                .filter(k -> jump(k) >= WILD_JUMP)
                .map(k -> segmentOf[order[k]] < segmentOf[order[k - 1]] ? order[k] : order[k - 1]);
    }

    /** Returns the steps along the curve that stay at one spacing and change the segment. */
    IntStream overlaps() {
        return IntStream.range(1, size).filter(k -> steps[k] == 0 && segmentOf[order[k]] != segmentOf[order[k - 1]]);
    }

    private double jump(int step) {
        return Math.abs(logReadings[order[step]] - logReadings[order[step - 1]]);
    }
}
