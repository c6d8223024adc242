package org.sondage.api.inversion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sondage.api.survey.Geometry;

/** Finds the readings that were made with one MN, and so share the shift that the ground near M and N gives them. */
final class MnSegments {
    private static final double SAME = 1e-6;

    /** No crew changes MN more often in one sounding. The limit keeps the cost of the error model linear. */
    private static final int MOST_SEGMENTS = 16;

    /** More spacings than this, repeated one after another, are repeated measurements and no overlap. */
    private static final int LONGEST_OVERLAP = 3;

    private MnSegments() {}

    /**
     * Returns the segments from the shortest MN to the longest, each with the factor 1. There are none where M and N move
     * with nearly every reading, as in Wenner's array or along a line, since their shifts are then part of the scatter.
     */
    static List<Segment> of(List<Geometry> survey) {
        if (!survey.stream()
                .allMatch(geometry -> geometry.isOnSurface()
                        && Double.isFinite(geometry.potential().length()))) {
            return List.of();
        }
        TreeMap<Double, List<Integer>> byHalfMn = new TreeMap<>();
        for (int i = 0; i < survey.size(); i++) {
            double halfMn = survey.get(i).potential().length() / 2;
            Double near = byHalfMn.floorKey(halfMn * (1 + SAME));
            byHalfMn.computeIfAbsent(
                            near != null && near >= halfMn * (1 - SAME) ? near : halfMn, key -> new ArrayList<>())
                    .add(i);
        }
        List<Segment> segments = new ArrayList<>();
        int spreads = 0;
        for (Map.Entry<Double, List<Integer>> group : byHalfMn.entrySet()) {
            List<List<Integer>> places = bySpacing(group.getValue(), survey);
            spreads += places.size();
            if (group.getKey() == 0) {
                splitAtRepeats(places).forEach(readings -> segments.add(new Segment(0, readings, 1)));
            } else {
                segments.add(new Segment(group.getKey(), group.getValue(), 1));
            }
        }
        boolean isLine = 2 * spreads < survey.size();
        return isLine || segments.size() > MOST_SEGMENTS || 2 * segments.size() > spreads
                ? List.of()
                : List.copyOf(segments);
    }

    /** Returns the readings at each spacing, from the shortest spacing on, and in the order of the input. */
    private static List<List<Integer>> bySpacing(List<Integer> readings, List<Geometry> survey) {
        List<List<Integer>> places = new ArrayList<>();
        double last = 0;
        for (int i : readings.stream()
                .sorted(Comparator.comparingDouble(index -> survey.get(index).spacing()))
                .toList()) {
            if (survey.get(i).spacing() > last * (1 + SAME)) {
                places.add(new ArrayList<>());
                last = survey.get(i).spacing();
            }
            places.get(places.size() - 1).add(i);
        }
        return places;
    }

    /** Where MN is not recorded, it changed at each run of spacings that were read twice. */
    private static List<List<Integer>> splitAtRepeats(List<List<Integer>> places) {
        boolean outwards = places.get(0).get(0) <= places.get(places.size() - 1).get(0);
        List<List<Integer>> segments = new ArrayList<>();
        segments.add(new ArrayList<>());
        int start = 0;
        while (start < places.size()) {
            int end = start;
            while (end < places.size() && places.get(end).size() == 2) {
                end++;
            }
            List<Integer> current = segments.get(segments.size() - 1);
            if (end > start && end - start <= LONGEST_OVERLAP && start > 0 && end < places.size()) {
                List<Integer> next = new ArrayList<>();
                for (List<Integer> pair : places.subList(start, end)) {
                    current.add(pair.get(outwards ? 0 : 1));
                    next.add(pair.get(outwards ? 1 : 0));
                }
                segments.add(next);
            } else {
                end = Math.max(end, start + 1);
                places.subList(start, end).forEach(current::addAll);
            }
            start = end;
        }
        segments.forEach(Collections::sort);
        return segments;
    }
}
