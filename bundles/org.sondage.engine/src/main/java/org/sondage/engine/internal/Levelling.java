package org.sondage.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.engine.Recipe;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.ErrorModel;
import org.sondage.api.inversion.Segment;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

/**
 * The errors of a sounding as learned, and the factors that level its MN segments.
 *
 * @param segments all of them if they are shifted, and else none; their indices are those of the used readings
 * @param leastMisfits |predicted/measured − 1| of each used reading, for an earth that is as flexible as layers can be
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array is not changed.
record Levelling(ErrorModel errors, List<Segment> segments, double[] leastMisfits) {
    /** Segments that differ by less than this in ln ρa are left as they are, however sure the difference is. */
    private static final double LEAST_SHIFT = 0.02;

    /** Takes a sounding of used readings only. */
    static Levelling of(Sounding used, Recipe recipe, Simulation simulation) {
        ErrorModel expected = ErrorModel.of(used, recipe.assumedError());
        List<Segment> found = expected.segments();
        Map<Integer, Double> given = givenFactors(recipe, found.size());
        if (!given.isEmpty()) {
            List<Segment> set = given.entrySet().stream()
                    .map(entry -> withFactor(found.get(entry.getKey()), entry.getValue()))
                    .toList();
            expected = ErrorModel.of(divide(used, set), recipe.assumedError()).withExactSegments(given.keySet());
        }
        if (recipe.hasIndependentErrors()) {
            expected = expected.independent();
        } else if (recipe.segments() == Recipe.Segments.KEEP) {
            expected = expected.withoutShifts();
        }
        FlexibleFit.Lesson lesson = FlexibleFit.learn(expected, used.survey(), simulation);
        double[] estimated = lesson.errors().shifts(lesson.residuals());
        DoubleSummaryStatistics each = found.stream()
                .mapToDouble(segment -> estimated[segment.readings().get(0)])
                .summaryStatistics();
        boolean level = !given.isEmpty() || (lesson.shifted() && each.getMax() - each.getMin() > LEAST_SHIFT);
        double[] shifts = level ? estimated : new double[estimated.length];
        double common = given.isEmpty() ? each.getAverage() : 0;
        List<Segment> segments = new ArrayList<>();
        for (int s = 0; level && s < found.size(); s++) {
            segments.add(withFactor(
                    found.get(s),
                    given.getOrDefault(
                            s, Math.exp(shifts[found.get(s).readings().get(0)] - common))));
        }
        Arrays.setAll(shifts, i -> Math.abs(Math.expm1(lesson.residuals()[i] + shifts[i])));
        return new Levelling(lesson.errors(), segments, shifts);
    }

    private static Map<Integer, Double> givenFactors(Recipe recipe, int count) {
        Map<Integer, Double> given = new TreeMap<>();
        recipe.segmentFactors().forEach((segment, factor) -> {
            int index = segment == Recipe.LAST_SEGMENT ? count - 1 : segment;
            if (index >= 0 && index < count) {
                Double other = given.put(index, factor);
                if (other != null && !other.equals(factor)) {
                    throw new InputException("segment " + count + " is also the last, and is given two factors");
                }
            } else if (factor != 1 || segment > 0) {
                // A curve of one piece is its own first and last segment, so a batch may name those as the reference.
                throw InputException.of(Finding.error(
                                "no-such-segment",
                                "there is no segment " + Math.max(1, index + 1) + ": the readings have "
                                        + (count == 0 ? "no MN segments" : count + ", counted from the shortest MN"))
                        .withValue("segments", count));
            }
        });
        return given;
    }

    private static Segment withFactor(Segment segment, double factor) {
        return new Segment(segment.halfMn(), segment.readings(), factor);
    }

    /** Returns the sounding with the readings of each segment divided by its factor. */
    static Sounding divide(Sounding sounding, List<Segment> segments) {
        List<Reading> readings = new ArrayList<>(sounding.readings());
        for (Segment segment : segments) {
            for (int i : segment.readings()) {
                readings.set(
                        i,
                        readings.get(i)
                                .withApparentResistivity(readings.get(i).apparentResistivity() / segment.factor()));
            }
        }
        return sounding.withReadings(readings);
    }

    /** Returns the segments by the indices of the whole sounding. A masked reading joins the nearest of its MN. */
    List<Segment> segmentsOf(Sounding whole) {
        List<Reading> readings = whole.readings();
        int[] used = IntStream.range(0, readings.size())
                .filter(i -> readings.get(i).isUsed())
                .toArray();
        List<List<Integer>> members = new ArrayList<>();
        segments.forEach(segment -> members.add(
                new ArrayList<>(segment.readings().stream().map(i -> used[i]).toList())));
        for (int i = 0; i < readings.size(); i++) {
            int masked = i;
            double halfMn = readings.get(i).geometry().potential().length() / 2;
            if (!readings.get(i).isUsed()) {
                IntStream.range(0, segments.size())
                        .filter(s -> Math.abs(segments.get(s).halfMn() - halfMn) <= 1e-6 * halfMn)
                        .boxed()
                        .min(Comparator.comparingInt(s -> segments.get(s).readings().stream()
                                .mapToInt(other -> Math.abs(used[other] - masked))
                                .min()
                                .orElseThrow()))
                        .ifPresent(s -> members.get(s).add(masked));
            }
        }
        return IntStream.range(0, segments.size())
                .mapToObj(s -> new Segment(
                        segments.get(s).halfMn(),
                        members.get(s).stream().sorted().toList(),
                        segments.get(s).factor()))
                .toList();
    }
}
