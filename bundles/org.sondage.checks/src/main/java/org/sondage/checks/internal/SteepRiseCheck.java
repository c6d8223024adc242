package org.sondage.checks.internal;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Numbers;
import org.sondage.api.io.DataCheck;
import org.sondage.api.survey.Sounding;
import org.sondage.checks.internal.Branch.Point;

/** Finds where a curve rises faster than over an insulator, which no layered earth can make it do. */
@Component(service = DataCheck.class)
public final class SteepRiseCheck extends CodedCheck {
    /** The rise must exceed the limit by so many standard errors of a difference. */
    private static final double THRESHOLD = 4;

    @Override
    public String id() {
        return "steep-rise";
    }

    @Override
    public String summary() {
        return "a curve that rises faster than 45°";
    }

    @Override
    public List<org.sondage.api.Finding> examine(Sounding sounding) {
        if (!Branch.hasOneCentre(sounding)) {
            return List.of();
        }
        Spikes spikes = new Spikes(sounding);
        List<List<Point>> rises = new ArrayList<>();
        for (Branch branch : spikes.cleaned()) {
            List<Point> steepest = steepest(branch, spikes);
            if (!steepest.isEmpty()) {
                rises.add(steepest);
            }
        }
        if (rises.isEmpty()) {
            return List.of();
        }
        String named = Wording.some(
                rises,
                rise -> "from " + Wording.reading(sounding, rise.get(0).index()) + " to "
                        + Wording.reading(sounding, rise.get(rise.size() - 1).index()) + " its slope is "
                        + Numbers.text(Branch.slope(rise.get(0), rise.get(rise.size() - 1)), 2));
        return List.of(warning(
                        "steep-rise",
                        "the curve rises faster than 45°, which no layered earth gives: " + named
                                + ". Likely causes are leakage from the cable and a lateral change")
                .withValue(
                        "slope",
                        rises.stream()
                                .mapToDouble(rise -> Branch.slope(rise.get(0), rise.get(rise.size() - 1)))
                                .max()
                                .orElseThrow())
                .withReadings(
                        rises.stream().flatMap(List::stream).map(Point::index).toList()));
    }

    /** Returns the stretch whose rise most exceeds the limit, or none. */
    private static List<Point> steepest(Branch branch, Spikes spikes) {
        List<Point> points = branch.points();
        List<Point> steepest = List.of();
        double most = 0;
        int lowest = 0;
        double lowestLevel = Double.POSITIVE_INFINITY;
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            double level = point.y() - overInsulator(point);
            // A step is a slip of a unit, and is reported as one.
            if (level < lowestLevel || point.y() - points.get(i - 1).y() > Spikes.STEP) {
                lowest = i;
                lowestLevel = level;
            }
            double excess =
                    level - lowestLevel - THRESHOLD * Math.hypot(spikes.noise(point), spikes.noise(points.get(lowest)));
            if (excess > most) {
                most = excess;
                steepest = points.subList(lowest, i + 1);
            }
        }
        return steepest;
    }

    /** Returns ln ρa over a thin sheet of unit conductance: ρa = L·(1 − q²)·artanh(q)/q with L = AB/2, q = MN/AB. */
    private static double overInsulator(Point point) {
        double q = point.mn() / (2 * Math.exp(point.x()));
        return point.x() + (q < 1e-3 ? 0 : Math.log((1 - q * q) * Math.log((1 + q) / (1 - q)) / (2 * q)));
    }
}
