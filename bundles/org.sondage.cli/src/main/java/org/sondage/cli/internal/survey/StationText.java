package org.sondage.cli.internal.survey;

import java.io.PrintWriter;
import java.util.Locale;
import org.sondage.api.Numbers;
import org.sondage.api.engine.Result;
import org.sondage.cli.internal.output.TextTable;
import org.sondage.survey.Survey;

/** The stations of a survey for the terminal, a line each. */
final class StationText {
    /** With more layers than this a model is a sampled profile, which has no curve type. */
    private static final int FEW_LAYERS = 10;

    private StationText() {}

    static void print(PrintWriter out, Survey survey) {
        TextTable table = new TextTable(
                "lrlrlrrl",
                "Station",
                "Distance (m)",
                "Method",
                "Layers",
                "Type",
                "RMS (%)",
                "Resolved to (m)",
                "Verdict");
        double[] distances = survey.distances();
        boolean mixed = survey.results().stream().map(Result::label).distinct().count() > 1;
        for (int i = 0; i < distances.length; i++) {
            Result result = survey.results().get(i);
            boolean ok = result.isOk();
            table.add(
                    result.sounding().name(),
                    Double.isNaN(distances[i]) ? "" : Numbers.text(Math.rint(10 * distances[i]) / 10, 9),
                    mixed ? result.label() : "",
                    ok ? Integer.toString(result.earth().layerCount()) : "no model",
                    ok && result.earth().layerCount() <= FEW_LAYERS
                            ? result.earth().curveType()
                            : "",
                    ok ? String.format(Locale.ROOT, "%.1f", result.fit().rmsPercent()) : "",
                    ok
                            ? result.fit().resolvedDepth().stream()
                                    .mapToObj(depth -> Numbers.text(depth, 2))
                                    .findAny()
                                    .orElse("")
                            : "",
                    result.verdict().map(verdict -> verdict.grade().words()).orElse(""));
        }
        table.print(out);
    }
}
