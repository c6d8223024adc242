package org.sondage.charts.internal.survey;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Values at places that never fall, joined by straight lines and constant beyond the ends. */
final class Polyline {
    private final double[] places;
    private final double[] values;

    /** Keeps the places whose value is a number. */
    Polyline(double[] places, double[] values) {
        int[] known = IntStream.range(0, places.length)
                .filter(i -> !Double.isNaN(values[i]))
                .toArray();
        this.places = IntStream.of(known).mapToDouble(i -> places[i]).toArray();
        this.values = IntStream.of(known).mapToDouble(i -> values[i]).toArray();
    }

    /** Returns the index of the last place at or before this one, plus the part of the way to the next. */
    static double locate(double[] places, double place) {
        int found = Arrays.binarySearch(places, place);
        int before = found >= 0 ? found : -found - 2;
        if (found >= 0 || before < 0 || before == places.length - 1) {
            return Math.max(0, before);
        }
        return before + (place - places[before]) / (places[before + 1] - places[before]);
    }

    boolean isEmpty() {
        return places.length == 0;
    }

    /** Returns whether a place lies between the ends, or no farther outside than a margin. */
    boolean covers(double place, double margin) {
        return !isEmpty() && place >= places[0] - margin && place <= places[places.length - 1] + margin;
    }

    /** Returns the value at a place, or NaN if there are none. */
    double at(double place) {
        if (isEmpty()) {
            return Double.NaN;
        }
        double position = locate(places, place);
        int before = (int) position;
        return position == before
                ? values[before]
                : values[before] + (position - before) * (values[before + 1] - values[before]);
    }
}
