package org.sondage.io.internal.build;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sondage.api.Remedy;
import org.sondage.api.survey.Electrode;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.table.Options.Vertical;

/** What the z of the electrodes means. Ground that slopes is unrolled, so that distances run along it. */
final class Relief {
    /** Ground that is longer than its plan by less than this share counts as flat. */
    private static final double LEAST_STRETCH = 0.005;
    /** Electrodes within this share of a line's length lie on it. */
    private static final double STRAIGHT = 0.05;

    /** A place as the file gives it, in metres. */
    record Spot(double x, double y, double z) {}

    private final boolean buried;
    private final Map<Electrode, Electrode> moved = new HashMap<>();

    Relief(Set<Spot> spots, Options options, Notes notes) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        Set<Electrode> plan = new HashSet<>();
        for (Spot spot : spots) {
            lowest = Math.min(lowest, spot.z);
            highest = Math.max(highest, spot.z);
            plan.add(new Electrode(spot.x, spot.y, 0));
        }
        boolean stacked = plan.size() < spots.size();
        // Ground below the datum varies little beside its depth, and has one height at each place.
        boolean seemsBuried = highest <= 0 && lowest < highest && (stacked || highest - lowest > -highest);
        Vertical given = options.request().settings().find(Options.Z).orElse(null);
        buried = given == null ? seemsBuried : given == Vertical.DEPTH;
        boolean unrolled = !buried
                && !stacked
                && lowest < highest
                && (options.isSurveyed() || !areTapeMarks(spots))
                && unroll(new ArrayList<>(spots));
        if (given == null && buried) {
            notes.add(
                    "heights-assumed",
                    "z is never above 0, so electrodes with z below 0 are read as buried",
                    Remedy.of("if it is the height of the ground", Options.Z.key())
                            .withValue("height"));
        } else if (given == null && (lowest < highest || highest < 0) && !spots.isEmpty()) {
            notes.add(
                    "heights-assumed",
                    "z is read as the height of the ground"
                            + (unrolled
                                    ? ", and distances are taken along its slope"
                                    : " and not used: electrodes stand on a flat surface"),
                    Remedy.of("to confirm that", Options.Z.key()).withValue("height"),
                    Remedy.of("if the electrodes are buried", Options.Z.key()).withValue("depth"));
        }
    }

    /** Round numbers were read off a tape or a cable, which already follows the ground. */
    private static boolean areTapeMarks(Set<Spot> spots) {
        return spots.stream()
                .allMatch(spot ->
                        Math.abs(Math.IEEEremainder(spot.x, 0.05)) + Math.abs(Math.IEEEremainder(spot.y, 0.05)) < 1e-6);
    }

    /** Moves each electrode of a straight line by the length that the slopes before it add. */
    private boolean unroll(List<Spot> line) {
        Comparator<Spot> byX = Comparator.comparingDouble(Spot::x);
        Comparator<Spot> byY = Comparator.comparingDouble(Spot::y);
        boolean alongX = Collections.max(line, byX).x - Collections.min(line, byX).x
                >= Collections.max(line, byY).y - Collections.min(line, byY).y;
        line.sort(alongX ? byX : byY);
        Spot start = line.get(0);
        Spot end = line.get(line.size() - 1);
        double length = Math.hypot(end.x - start.x, end.y - start.y);
        double east = (end.x - start.x) / length;
        double north = (end.y - start.y) / length;
        double added = 0;
        Spot before = start;
        for (Spot spot : line) {
            if (Math.abs((spot.x - start.x) * north - (spot.y - start.y) * east) > STRAIGHT * length) {
                moved.clear();
                return false;
            }
            double step = Math.hypot(spot.x - before.x, spot.y - before.y);
            added += Math.hypot(step, spot.z - before.z) - step;
            moved.put(
                    new Electrode(spot.x, spot.y, 0),
                    new Electrode(
                            start.x + toMillimetre(spot.x - start.x + added * east),
                            start.y + toMillimetre(spot.y - start.y + added * north),
                            0));
            before = spot;
        }
        if (added < LEAST_STRETCH * length) {
            moved.clear();
        }
        return !moved.isEmpty();
    }

    private static double toMillimetre(double metres) {
        return Math.rint(1000 * metres) / 1000;
    }

    /** Returns the depth below the ground of an electrode with this z. */
    double depth(double z) {
        return buried ? Math.abs(z) : 0;
    }

    /** Returns the electrode on flat ground that stands for this one. */
    Electrode unrolled(double x, double y, double depth) {
        Electrode flat = moved.isEmpty() ? null : moved.get(new Electrode(x, y, 0));
        return flat == null ? new Electrode(x, y, depth) : new Electrode(flat.x(), flat.y(), depth);
    }
}
