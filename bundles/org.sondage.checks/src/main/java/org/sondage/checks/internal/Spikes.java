package org.sondage.checks.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.sondage.api.Finding;
import org.sondage.api.Remedy;
import org.sondage.api.survey.Sounding;
import org.sondage.checks.internal.Branch.Point;
import org.sondage.numerics.statistics.Quantiles;

/**
 * Finds single readings that stand off their branch. A reading is predicted from its neighbours by a straight line and
 * by a parabola from each side, on logarithmic axes. The true curve bends, so only the distance beyond all three
 * counts. The worst reading is taken out before its neighbours are judged.
 */
final class Spikes {
    /** No ground changes a curve by this much, as a logarithm, from one reading to the next. */
    static final double STEP = Math.log(50);

    /** A spike is so many standard errors off: rare on noise, even among thousands of soundings. */
    private static final double THRESHOLD = 5.5;

    /** The curvature on logarithmic axes that the parabolas may miss; more where the curve is steep. */
    private static final double HIDDEN_CURVATURE = 1;

    /** At an end the curve may turn unseen, so a spike there is at least a factor of two. */
    private static final double END_MARGIN = Math.log(2);

    private static final int MOST_PER_BRANCH = 8;

    /**
     * A reading that stands off.
     *
     * @param logFactor ln of its value over that which its neighbours suggest
     */
    record Spike(int index, double logFactor) {
        /** Returns the power of ten that the factor is near, or 0 if there is none. */
        int decades() {
            double decades = logFactor / Math.log(10);
            return Math.abs(decades - Math.rint(decades)) < 0.1 ? (int) Math.rint(decades) : 0;
        }
    }

    private final List<Spike> found = new ArrayList<>();
    private final List<Branch> branches;
    private final double scatter;

    Spikes(Sounding sounding) {
        branches = Branch.of(sounding);
        scatter = scatter(branches, sounding.readings().size());
        for (Branch branch : branches) {
            int removed = 0;
            while (removed < MOST_PER_BRANCH && removeWorst(branch.points())) {
                removed++;
            }
        }
        if (found.size() > 1) {
            found.sort(Comparator.comparingInt(Spike::index));
        }
    }

    /** Returns, in the order of the readings, the spikes that are off by a power of ten, or else the others. */
    List<Spike> found(boolean powersOfTen) {
        List<Spike> chosen = new ArrayList<>();
        for (Spike spike : found) {
            if ((spike.decades() != 0) == powersOfTen) {
                chosen.add(spike);
            }
        }
        return chosen;
    }

    /** Returns a finding with these spikes as its readings, the factor of the worst, and the mask that leaves them out. */
    static Finding naming(Finding finding, Sounding sounding, List<Spike> spikes) {
        Spike worst = spikes.stream()
                .max(Comparator.comparingDouble(spike -> Math.abs(spike.logFactor())))
                .orElseThrow();
        List<Integer> readings = spikes.stream().map(Spike::index).toList();
        // A file may hold other soundings, whose readings have the same numbers.
        String mask = (sounding.name().isEmpty() ? "" : sounding.name() + ":")
                + readings.stream().map(index -> String.valueOf(index + 1)).collect(Collectors.joining(","));
        return finding.withValue("factor", Math.exp(worst.logFactor()))
                .withReadings(readings)
                .withRemedy(Remedy.of(readings.size() > 1 ? "to leave them out" : "to leave it out", "mask")
                        .withValue(mask));
    }

    /** Returns the branches without their spikes. */
    List<Branch> cleaned() {
        return branches;
    }

    /** Returns the relative error of a point: its own, or the scatter of the curve if that is larger. */
    double noise(Point point) {
        return Math.max(point.noise(), scatter);
    }

    /** Estimates the noise from the median distance of the points from the curve through their neighbours. */
    private static double scatter(List<Branch> branches, int readings) {
        double[] distances = new double[readings];
        int count = 0;
        for (Branch branch : branches) {
            for (int i = 1; i + 1 < branch.points().size(); i++) {
                distances[count++] = Math.abs(beyond(branch.points(), i));
            }
        }
        return count < 8 ? 0 : 1.5 * Quantiles.nearest(Arrays.copyOf(distances, count), 0.5);
    }

    private boolean removeWorst(List<Point> points) {
        int worst = -1;
        double most = 0;
        int last = points.size() - 1;
        for (int i = 0; i <= last && last >= 2; i++) {
            if (bordersStep(points, i)) {
                continue;
            }
            double allowed = THRESHOLD * noise(points.get(i));
            double leastRelief = 0;
            if (i == 0 || i == last) {
                double step = Math.abs(
                        points.get(i).x() - points.get(i == 0 ? 1 : i - 1).x());
                allowed += END_MARGIN + step;
            } else {
                double before = points.get(i).x() - points.get(i - 1).x();
                double after = points.get(i + 1).x() - points.get(i).x();
                double steepness = Math.max(1, Math.abs(Branch.slope(points.get(i - 1), points.get(i + 1))));
                if (i == 1 || i == last - 1) {
                    // Only one side shows how the curve bends.
                    int outer = i == 1 ? Math.min(2, last - 1) : i - 2;
                    steepness = Math.max(
                            steepness,
                            1.5 * Math.min(5, Math.abs(Branch.slope(points.get(outer), points.get(outer + 1)))));
                }
                allowed += HIDDEN_CURVATURE * steepness * before * after / 2;
                // A spike of height d turns the slope by 2d/before + 2d/after; next to an end, by three quarters of
                // that.
                leastRelief = 0.6 * allowed * (2 / before + 2 / after);
            }
            if (Math.abs(beyond(points, i)) > allowed) {
                double relief = turning(points, i, false) - turning(points, i, true);
                if (relief > Math.max(most, leastRelief)) {
                    worst = i;
                    most = relief;
                }
            }
        }
        if (worst >= 0) {
            int left = worst == 0 ? 1 : worst == last ? last - 2 : worst - 1;
            int right = worst == 0 ? 2 : worst == last ? last - 1 : worst + 1;
            Point point = points.get(worst);
            found.add(new Spike(point.index(), point.y() - line(points.get(left), points.get(right), point.x())));
            points.remove(worst);
        }
        return worst >= 0;
    }

    /** Returns whether a point is level with one neighbour and a huge step from the other: a step, and no spike. */
    private static boolean bordersStep(List<Point> points, int i) {
        if (i == 0 || i == points.size() - 1) {
            return false;
        }
        double before = Math.abs(points.get(i).y() - points.get(i - 1).y());
        double after = Math.abs(points.get(i).y() - points.get(i + 1).y());
        return Math.max(before, after) > STEP && 3 * Math.min(before, after) < Math.max(before, after);
    }

    /** Returns the sum of the changes of slope around a point. Leaving out a point of a smooth bend hardly lessens it. */
    private static double turning(List<Point> points, int centre, boolean without) {
        List<Point> near =
                new ArrayList<>(points.subList(Math.max(0, centre - 2), Math.min(points.size(), centre + 3)));
        if (without) {
            near.remove(Math.min(2, centre));
        }
        double sum = 0;
        for (int i = 1; i + 1 < near.size(); i++) {
            sum += Math.abs(Branch.slope(near.get(i), near.get(i + 1)) - Branch.slope(near.get(i - 1), near.get(i)));
        }
        return sum;
    }

    /** Returns how far a point lies above the highest prediction, or, negative, below the lowest. */
    private static double beyond(List<Point> points, int i) {
        Point point = points.get(i);
        int last = points.size() - 1;
        double straight;
        double fromLeft;
        double fromRight;
        if (i == 0 || i == last) {
            Point next = points.get(i == 0 ? 1 : last - 1);
            straight = line(next, points.get(i == 0 ? 2 : last - 2), point.x());
            fromLeft = next.y();
            // A steep fall may end just after the first point, or begin just before the last.
            double fall = i > 0 ? 2 : straight > next.y() + 3 * Branch.ORDINARY_NOISE ? 4 : 1;
            fromRight = next.y() - fall * (point.x() - next.x());
        } else {
            Point left = points.get(i - 1);
            Point right = points.get(i + 1);
            straight = line(left, right, point.x());
            fromLeft = i > 1 ? parabola(left, right, points.get(i - 2), point.x()) : straight;
            fromRight = i < last - 1 ? parabola(left, right, points.get(i + 2), point.x()) : straight;
        }
        double highest = Math.max(straight, Math.max(fromLeft, fromRight));
        double lowest = Math.min(straight, Math.min(fromLeft, fromRight));
        return point.y() > highest ? point.y() - highest : Math.min(0, point.y() - lowest);
    }

    private static double line(Point one, Point other, double x) {
        return one.y() + Branch.slope(one, other) * (x - one.x());
    }

    private static double parabola(Point left, Point right, Point third, double x) {
        double bend = (Branch.slope(right, third) - Branch.slope(left, right)) / (third.x() - left.x());
        return line(left, right, x) + bend * (x - left.x()) * (x - right.x());
    }
}
