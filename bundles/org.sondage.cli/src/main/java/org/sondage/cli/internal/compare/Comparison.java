package org.sondage.cli.internal.compare;

import static org.sondage.api.io.Table.cell;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sondage.api.Numbers;
import org.sondage.api.engine.Result;
import org.sondage.api.io.Table;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.Figures;
import org.sondage.cli.internal.output.ResultFiles;
import org.sondage.cli.internal.output.ResultText;
import org.sondage.cli.internal.output.TextTable;
import org.sondage.cli.options.FileNames;
import org.sondage.cli.options.OutputFiles;
import org.sondage.cli.options.ResultTables;
import org.sondage.json.Json;
import org.sondage.json.ResultJson;

/** The results of several methods on one sounding, ranked by chi². */
final class Comparison {
    private final List<Result> results;
    private final List<Result> ranked;
    private final Optional<Truth> truth;

    Comparison(List<Result> results, Optional<Truth> truth) {
        this.results = results;
        this.truth = truth;
        ranked = results.stream()
                .sorted(Comparator.comparingDouble(
                        result -> result.isOk() ? result.fit().chiSquared() : Double.POSITIVE_INFINITY))
                .toList();
    }

    Sounding sounding() {
        return results.get(0).sounding();
    }

    List<Result> results() {
        return results;
    }

    private double modelError(Result result) {
        return result.isOk() && truth.isPresent() ? truth.get().errorOf(result.earth()) : Double.NaN;
    }

    /** Prints the table; warnings on the data, which every result shares, are not counted against a method. */
    void print(PrintWriter out, List<String> dataWarnings) {
        TextTable table = new TextTable(
                "rlrrrrrl", "Rank", "Method", "RMS (%)", "chi²", "Layers", "Model error", "Time (s)", "Warnings");
        for (Result result : ranked) {
            String label = result.recipe().toString();
            String seconds = String.format(Locale.ROOT, "%.2f", result.seconds());
            if (result.isOk()) {
                long warnings = result.warnings().stream()
                        .filter(text -> !dataWarnings.contains(text))
                        .count();
                table.add(
                        Integer.toString(ranked.indexOf(result) + 1),
                        label,
                        Numbers.text(result.fit().rmsPercent(), 3),
                        Numbers.text(result.fit().chiSquared(), 3),
                        Integer.toString(result.earth().layerCount()),
                        truth.isPresent() ? String.format(Locale.ROOT, "%.3f", modelError(result)) : "",
                        seconds,
                        warnings == 0 ? "none" : Long.toString(warnings));
            } else {
                table.add("", label, "", "", "", "", seconds, "failed");
            }
        }
        out.println(ResultText.heading(sounding()));
        table.print(out);
        out.println();
    }

    /** Writes the results into the array that is open, in the order in which the methods were given. */
    void writeJson(JsonGenerator json) throws IOException {
        for (Result result : results) {
            json.writeStartObject();
            ResultJson.writeFields(json, result, ResultJson.Detail.SUMMARY);
            json.writeNumberField("rank", ranked.indexOf(result) + 1);
            if (truth.isPresent()) {
                Json.number(json, "modelError", modelError(result));
            }
            json.writeEndObject();
        }
    }

    /** Writes the figure, the ranking and the models, and returns the path of the figure. */
    Path save(OutputFiles files, String stem) throws IOException {
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (Result result : ranked) {
            boolean ok = result.isOk();
            rows.add(List.of(
                    cell(rows.size() + 1),
                    cell(result.recipe().toString()),
                    cell(ok ? result.fit().rmsPercent() : Double.NaN),
                    cell(ok ? result.fit().chiSquared() : Double.NaN),
                    cell(ok ? result.earth().layerCount() : Double.NaN),
                    cell(modelError(result)),
                    cell(result.seconds()),
                    cell(ok ? String.join("; ", result.warnings()) : "failed: " + result.message())));
        }
        List<String> header =
                List.of("rank", "method", "rms_percent", "chi2", "layers", "model_error", "seconds", "warnings");
        files.table(stem + "_comparison", "csv", new Table("comparison", header, rows));
        files.table(stem + "_models", "csv", ResultTables.models(ranked));
        return files.figure(
                stem + "_comparison",
                Figures.comparison(ranked, truth.map(Truth::earth).orElse(null)));
    }

    /** Writes each method's own tables and, if asked, its figures. */
    void saveMethods(OutputFiles files, String stem, boolean figures) throws IOException {
        FileNames names = new FileNames("comparison", "models");
        for (Result result : results) {
            String own = stem + "_" + names.claim(result.recipe().method().id());
            if (result.isOk()) {
                ResultFiles.writeTables(files, own, result);
                if (figures) {
                    ResultFiles.writeFigures(
                            files, own, result, truth.map(Truth::earth).orElse(null));
                }
            }
        }
    }
}
