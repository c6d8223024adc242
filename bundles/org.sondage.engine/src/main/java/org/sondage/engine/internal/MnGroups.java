package org.sondage.engine.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sondage.api.inversion.Segment;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

/** Finds the MN segments of a symmetric sounding whose shift against each other can be measured. */
final class MnGroups {
    private static final double SAME_LENGTH = 1e-6;

    private MnGroups() {}

    /**
     * Returns the groups from the shortest MN to the longest, each with the factor 1. A segment that does not overlap
     * the one before joins its group, since a shift there cannot be told from the ground.
     */
    static List<Segment> of(Sounding sounding) {
        List<Reading> readings = sounding.readings();
        TreeMap<Double, List<Integer>> byHalfMn = new TreeMap<>();
        for (int i = 0; i < readings.size(); i++) {
            Geometry geometry = readings.get(i).geometry();
            // Readings about different centres are a line, whose differences are not shifts.
            if (!geometry.isSymmetric() || !sameCentre(geometry, readings.get(0).geometry())) {
                return List.of();
            }
            double halfMn = geometry.potential().length() / 2;
            Double near = byHalfMn.floorKey(halfMn * (1 + SAME_LENGTH));
            byHalfMn.computeIfAbsent(
                            near != null && near >= halfMn * (1 - SAME_LENGTH) ? near : halfMn,
                            key -> new ArrayList<>())
                    .add(i);
        }
        List<Double> firstHalfMn = new ArrayList<>();
        List<List<Integer>> groups = new ArrayList<>();
        DoubleSummaryStatistics before = new DoubleSummaryStatistics();
        for (Map.Entry<Double, List<Integer>> segment : byHalfMn.entrySet()) {
            DoubleSummaryStatistics span = new DoubleSummaryStatistics();
            for (int i : segment.getValue()) {
                if (readings.get(i).isUsed()) {
                    span.accept(readings.get(i).geometry().spacing());
                }
            }
            if (groups.isEmpty() || overlap(before, span)) {
                firstHalfMn.add(segment.getKey());
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).addAll(segment.getValue());
            before.combine(span);
        }
        List<Segment> segments = new ArrayList<>();
        for (int g = 0; g < groups.size(); g++) {
            segments.add(new Segment(firstHalfMn.get(g), groups.get(g), 1));
        }
        return segments;
    }

    private static boolean sameCentre(Geometry one, Geometry other) {
        return one.current().centre().offsetTo(other.current().centre()) <= SAME_LENGTH * one.spacing();
    }

    private static boolean overlap(DoubleSummaryStatistics one, DoubleSummaryStatistics other) {
        return Math.max(one.getMin(), other.getMin()) <= Math.min(one.getMax(), other.getMax()) * (1 + SAME_LENGTH);
    }
}
