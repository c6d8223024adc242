package org.sondage.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Curve;
import org.sondage.api.inversion.Solution;
import org.sondage.charts.Figures;
import org.sondage.json.EarthJson;
import org.sondage.json.ResultJson;
import org.sondage.output.FileNames;

/** The files of one result that has a model, each named by its stem and, after an underscore, its content. */
public final class ResultFiles {
    private ResultFiles() {}

    /** Writes the model, the fit, and the method's posterior and curves as tables. */
    public static void writeTables(OutputFiles files, String stem, Result result) throws IOException {
        files.json(stem + "_model", json -> EarthJson.write(json, result.earth()));
        files.table(stem + "_model", "csv", ResultTables.models(List.of(result)));
        files.json(stem + "_fit", json -> ResultJson.write(json, result, ResultJson.Detail.SUMMARY));
        files.table(stem + "_fit", "csv", ResultTables.fit(result));
        Solution solution = result.solution();
        if (solution.posterior().isPresent()) {
            files.table(
                    stem + "_posterior",
                    "csv",
                    ResultTables.posterior(solution.posterior().get()));
        }
        FileNames names = curveNames();
        for (Curve curve : solution.curves()) {
            files.table(stem + "_" + names.claim(curve.name()), "csv", ResultTables.curve(curve));
        }
    }

    /** Writes the figure of the interpretation and those of the posterior and the curves; returns the first's path. */
    public static Path writeFigures(OutputFiles files, String stem, Result result, @Nullable Earth truth)
            throws IOException {
        Solution solution = result.solution();
        if (solution.posterior().isPresent()) {
            files.figure(stem + "_posterior", Figures.posterior(result));
        }
        FileNames names = curveNames();
        for (Curve curve : solution.curves()) {
            files.figure(stem + "_" + names.claim(curve.name()), Figures.curve(curve));
        }
        return files.figure(stem, Figures.interpretation(result, truth));
    }

    private static FileNames curveNames() {
        return new FileNames("model", "fit", "posterior");
    }
}
