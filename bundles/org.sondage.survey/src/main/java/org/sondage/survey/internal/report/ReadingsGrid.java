package org.sondage.survey.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sondage.api.Numbers;
import org.sondage.api.engine.Result;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;

/** The table of a sounding's readings, with what the model gives for each. */
final class ReadingsGrid {
    private ReadingsGrid() {}

    static Grid of(Result result) {
        List<Reading> readings = result.sounding().readings();
        List<Geometry> survey = result.sounding().survey();
        Grid.Builder grid = new Grid.Builder(readings.size()).numeric("No.", i -> Integer.toString(i + 1));
        if (survey.stream().allMatch(Geometry::isSymmetric)) {
            grid.number("AB/2 (m)", 5, i -> survey.get(i).spacing())
                    .number(
                            "MN/2 (m)",
                            5,
                            i -> survey.get(i).isIdeal()
                                    ? Double.NaN
                                    : survey.get(i).potential().length() / 2);
        } else {
            grid.numeric("A (m)", i -> place(survey.get(i).current().first()))
                    .numeric("B (m)", i -> place(survey.get(i).current().second()))
                    .numeric("M (m)", i -> place(survey.get(i).potential().first()))
                    .numeric("N (m)", i -> place(survey.get(i).potential().second()));
        }
        grid.number("Measured (Ω·m)", 4, i -> readings.get(i).apparentResistivity())
                .fixed(
                        "Error (%)",
                        1, i -> 100 * readings.get(i).relativeError().orElse(Double.NaN));
        if (result.isOk()) {
            double[] predicted = result.fit().predicted();
            grid.number("Computed (Ω·m)", 4, i -> predicted[i])
                    .numeric(
                            "Misfit (%)",
                            i -> readings.get(i).isUsed()
                                    ? String.format(
                                            Locale.ROOT,
                                            "%.1f",
                                            Math.rint(1000
                                                                    * (predicted[i]
                                                                                    / readings.get(i)
                                                                                            .apparentResistivity()
                                                                            - 1))
                                                            / 10
                                                    + 0.0)
                                    : "unused")
                    .text("Remark", i -> result.fit().setAside().contains(i) ? "set aside" : "");
        }
        return grid.build();
    }

    /** Returns x, and y and depth where they are not 0. */
    private static String place(Optional<Electrode> electrode) {
        return electrode
                .map(at -> Numbers.text(at.x())
                        + (at.y() == 0 ? "" : ", y " + Numbers.text(at.y()))
                        + (at.depth() == 0 ? "" : ", depth " + Numbers.text(at.depth())))
                .orElse("remote");
    }
}
