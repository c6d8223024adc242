package org.sondage.checks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Numbers;
import org.sondage.api.io.DataCheck;
import org.sondage.api.survey.Sounding;
import org.sondage.checks.internal.Branch.Point;

/** Finds where readings at one AB/2 with two MN differ by more than their geometry and noise explain. */
@Component(service = DataCheck.class)
public final class SegmentJumpCheck extends CodedCheck {
    /** A jump must be so many standard errors. */
    private static final double THRESHOLD = 3.5;

    private record Jump(Point shorter, Point longer, double logFactor) {}

    @Override
    public String id() {
        return "segment-jumps";
    }

    @Override
    public String summary() {
        return "jumps where MN was changed";
    }

    @Override
    public List<org.sondage.api.Finding> examine(Sounding sounding) {
        if (!Branch.hasOneCentre(sounding)) {
            return List.of();
        }
        List<Branch> branches = new Spikes(sounding).cleaned();
        List<Jump> jumps = new ArrayList<>();
        for (int i = 1; i < branches.size(); i++) {
            jump(branches.get(i - 1).points(), branches.get(i).points()).ifPresent(jumps::add);
        }
        if (jumps.isEmpty()) {
            return List.of();
        }
        String named = Wording.some(
                jumps,
                jump -> "×" + Numbers.text(Math.exp(jump.logFactor), 3) + " at AB/2 = "
                        + Numbers.text(Math.exp(jump.shorter.x())) + " m (readings " + (jump.shorter.index() + 1)
                        + " and "
                        + (jump.longer.index() + 1) + ")");
        return List.of(warning(
                        "segment-jumps",
                        "the curve jumps "
                                + (jumps.get(0).longer.mn() > 0
                                        ? "between MN segments"
                                        : "at a repeated spacing, as it does where MN was changed")
                                + ": " + named + ". The usual cause is uneven ground near M and N")
                .withValue(
                        "factor",
                        Math.exp(jumps.stream()
                                .map(Jump::logFactor)
                                .max(Comparator.comparingDouble(Math::abs))
                                .orElseThrow()))
                .withReadings(jumps.stream()
                        .flatMap(jump -> List.of(jump.shorter.index(), jump.longer.index()).stream())
                        .toList()));
    }

    private static Optional<Jump> jump(List<Point> shorter, List<Point> longer) {
        Jump first = null;
        double sum = 0;
        double unexplained = 0;
        double variance = 0;
        int count = 0;
        int j = 0;
        for (int i = 0; i < shorter.size(); i++) {
            Point one = shorter.get(i);
            while (j + 1 < longer.size() && longer.get(j).x() < one.x() - 1e-6) {
                j++;
            }
            Point other = longer.get(j);
            if (Math.abs(other.x() - one.x()) <= 1e-6) {
                double step = other.y() - one.y();
                double fromShorter = geometricStep(one, other, slopeAt(shorter, i));
                double fromLonger = geometricStep(one, other, slopeAt(longer, j));
                // The slope is only roughly known, so up to half as much again is allowed.
                double high = 1.5 * Math.max(0, Math.max(fromShorter, fromLonger));
                double low = 1.5 * Math.min(0, Math.min(fromShorter, fromLonger));
                unexplained += step - Math.max(low, Math.min(high, step));
                sum += step;
                variance += one.noise() * one.noise() + other.noise() * other.noise();
                first = count++ == 0 ? new Jump(one, other, step) : first;
            }
        }
        return first != null && Math.abs(unexplained) > THRESHOLD * Math.sqrt(variance)
                ? Optional.of(new Jump(first.shorter, first.longer, sum / count))
                : Optional.empty();
    }

    /**
     * Returns the step that the longer MN alone makes. A reading averages the ideal curve between M and N with the
     * weight 1/r², which for a slope s adds s·(s − 5)·(MN/AB)²/6 to ln ρa.
     */
    private static double geometricStep(Point shorter, Point longer, double slope) {
        double ab = 2 * Math.exp(shorter.x());
        // Where MN is not recorded, it is taken to grow to the customary fifth of AB.
        double change = longer.mn() == 0 ? 0.04 : (longer.mn() * longer.mn() - shorter.mn() * shorter.mn()) / (ab * ab);
        return slope * (slope - 5) * change / 6;
    }

    private static double slopeAt(List<Point> points, int i) {
        return points.size() < 2
                ? 0
                : Math.min(
                        1,
                        Branch.slope(points.get(Math.max(0, i - 1)), points.get(Math.min(points.size() - 1, i + 1))));
    }
}
