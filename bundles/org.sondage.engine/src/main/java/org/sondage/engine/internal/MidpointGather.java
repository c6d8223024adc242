package org.sondage.engine.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.numerics.statistics.Quantiles;

/**
 * Gathers a sounding from a multi-electrode line. Midpoints fall on and between electrodes by turns as the spacing
 * grows, so readings within half an electrode interval are taken.
 */
final class MidpointGather {
    private static final double ROUNDING = 1e-6;

    private MidpointGather() {}

    static Sounding gather(Sounding line, double x, Consumer<Finding> report) {
        double reach = electrodeInterval(line) / 2;
        List<Reading> near = line.readings().stream()
                .filter(reading -> Math.abs(midpoint(reading.geometry()) - x) <= reach + ROUNDING)
                .toList();
        String where = "centred within " + Numbers.text(reach) + " m of x = " + Numbers.text(x) + " m";
        if (near.isEmpty()) {
            DoubleSummaryStatistics all =
                    line.survey().stream().mapToDouble(MidpointGather::midpoint).summaryStatistics();
            throw new InputException("no reading of " + line.source() + " is " + where + "; its midpoints run from "
                    + Numbers.text(all.getMin()) + " to " + Numbers.text(all.getMax()) + " m");
        }
        report.accept(Finding.warning(
                        "gathered",
                        "gathered the " + near.size() + " of " + line.readings().size() + " readings that are " + where)
                .withValue("x", x)
                .withValue("reach", reach));
        return line.withReadings(near);
    }

    private static double midpoint(Geometry geometry) {
        return (geometry.current().centre().x() + geometry.potential().centre().x()) / 2;
    }

    /** Returns the median step between neighbouring electrodes, in metres. */
    private static double electrodeInterval(Sounding line) {
        double[] places = line.survey().stream()
                .flatMap(geometry -> Stream.of(geometry.current(), geometry.potential()))
                .flatMap(pair -> Stream.concat(pair.first().stream(), pair.second().stream()))
                .mapToDouble(Electrode::x)
                .distinct()
                .sorted()
                .toArray();
        double[] steps = new double[Math.max(1, places.length - 1)];
        for (int i = 1; i < places.length; i++) {
            steps[i - 1] = places[i] - places[i - 1];
        }
        return Quantiles.nearest(steps, 0.5);
    }
}
