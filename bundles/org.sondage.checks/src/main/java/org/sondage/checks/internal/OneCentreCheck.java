package org.sondage.checks.internal;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Numbers;
import org.sondage.api.Remedy;
import org.sondage.api.io.DataCheck;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

/** Finds a profile taken as one sounding: many of its readings are the same spread moved along the ground. */
@Component(service = DataCheck.class)
public final class OneCentreCheck extends CodedCheck {

    @Override
    public String id() {
        return "whole-line";
    }

    @Override
    public String summary() {
        return "a multi-electrode line taken as one sounding";
    }

    @Override
    public List<org.sondage.api.Finding> examine(Sounding sounding) {
        if (Branch.hasOneCentre(sounding) || !isLine(sounding)) {
            return List.of();
        }
        DoubleSummaryStatistics centres = sounding.survey().stream()
                .mapToDouble(geometry -> midpoint(geometry).x())
                .summaryStatistics();
        return List.of(warning(
                        "whole-line",
                        "these readings are a multi-electrode line, with midpoints from x = "
                                + Numbers.text(centres.getMin(), 4)
                                + " to " + Numbers.text(centres.getMax(), 4)
                                + " m, and one layered model averages all of it")
                .withValue("firstMidpoint", centres.getMin())
                .withValue("lastMidpoint", centres.getMax())
                .withRemedy(Remedy.of("to gather a sounding at one place", "midpoint")
                        .withValue(Numbers.text((centres.getMin() + centres.getMax()) / 2, 4))));
    }

    /** Returns whether a quarter of the readings repeat an earlier spread at another place. */
    static boolean isLine(Sounding sounding) {
        Map<List<Float>, Electrode> firstPlace = new HashMap<>();
        int moved = 0;
        for (Reading reading : sounding.readings()) {
            Geometry geometry = reading.geometry();
            if (geometry.isOnSurface()) {
                List<Float> spread = List.of(
                        (float) geometry.spacing(), (float) geometry.current().length(), (float)
                                geometry.potential().length());
                Electrode first = firstPlace.putIfAbsent(spread, midpoint(geometry));
                // Turning a dipole about the current electrodes is a sounding all the same.
                boolean turned = geometry.current()
                                .centre()
                                .offsetTo(sounding.readings()
                                        .get(0)
                                        .geometry()
                                        .current()
                                        .centre())
                        == 0;
                moved += first != null && !turned && first.offsetTo(midpoint(geometry)) > 0.6 * geometry.spacing()
                        ? 1
                        : 0;
            }
        }
        return moved >= 3 && 4 * moved >= sounding.readings().size();
    }

    private static Electrode midpoint(Geometry geometry) {
        Electrode current = geometry.current().centre();
        Electrode potential = geometry.potential().centre();
        return new Electrode((current.x() + potential.x()) / 2, (current.y() + potential.y()) / 2, 0);
    }
}
