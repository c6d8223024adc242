package org.sondage.checks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

/**
 * A stretch of a sounding curve that should be smooth: the readings made with one MN, or with an MN that grows at every
 * step as in Wenner's array. Its points are in order of spacing.
 */
record Branch(List<Branch.Point> points) {
    /** The relative error that is allowed for at least, whatever a file states. */
    static final double ORDINARY_NOISE = 0.03;

    private static final double SAME = 1e-6;

    /**
     * A reading on logarithmic axes.
     *
     * @param index its place in the sounding
     * @param x ln of the spacing
     * @param y ln of the apparent resistivity
     * @param noise its relative error
     * @param mn the length of its potential pair, in metres
     */
    record Point(int index, double x, double y, double noise, double mn) {}

    /** Returns the branches from the shortest MN on, or none if the readings do not lie on one curve. */
    static List<Branch> of(Sounding sounding) {
        boolean oneCentre = hasOneCentre(sounding);
        if (!oneCentre && (sounding.array().equals("general") || OneCentreCheck.isLine(sounding))) {
            return List.of();
        }
        List<Point> points = new ArrayList<>(sounding.readings().size());
        for (int i = 0; i < sounding.readings().size(); i++) {
            Reading reading = sounding.readings().get(i);
            if (reading.isUsed()) {
                points.add(new Point(
                        i,
                        Math.log(reading.geometry().spacing()),
                        Math.log(reading.apparentResistivity()),
                        Math.max(ORDINARY_NOISE, reading.relativeError().orElse(0)),
                        (float) reading.geometry().potential().length()));
            }
        }
        points.sort(Comparator.comparingDouble(Point::mn).thenComparingDouble(Point::x));
        return split(points);
    }

    private static List<Branch> split(List<Point> points) {
        List<Branch> branches = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            Point before = i > 0 ? points.get(i - 1) : null;
            boolean advances = before != null && point.x > before.x + SAME;
            boolean sameMn = before != null && point.mn == before.mn;
            if (sameMn && !advances && point.mn > 0) {
                continue;
            }
            // Where MN is not recorded, a spacing that is read twice marks its change.
            if (!advances || !(sameMn || (isAlone(points, i) && isAlone(points, i - 1)))) {
                branches.add(new Branch(new ArrayList<>()));
            }
            branches.get(branches.size() - 1).points.add(point);
        }
        return branches;
    }

    private static boolean isAlone(List<Point> points, int i) {
        return (i == 0 || points.get(i - 1).mn != points.get(i).mn)
                && (i + 1 == points.size() || points.get(i + 1).mn != points.get(i).mn);
    }

    /** Returns whether all readings are symmetric about one point, as in Schlumberger's and Wenner's soundings. */
    static boolean hasOneCentre(Sounding sounding) {
        for (Reading reading : sounding.readings()) {
            Geometry geometry = reading.geometry();
            Geometry first = sounding.readings().get(0).geometry();
            if (!geometry.isSymmetric()
                    || geometry.current().centre().offsetTo(first.current().centre()) > 0.05 * geometry.spacing()) {
                return false;
            }
        }
        return true;
    }

    /** Returns the slope between two points. */
    static double slope(Point one, Point other) {
        return (other.y - one.y) / (other.x - one.x);
    }
}
