package org.sondage.cli.internal.compare;

import static org.sondage.api.io.Table.cell;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sondage.api.Finding;
import org.sondage.api.Numbers;
import org.sondage.api.engine.Ranking;
import org.sondage.api.engine.Result;
import org.sondage.api.io.Table;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.Figures;
import org.sondage.cli.internal.options.Remedies;
import org.sondage.cli.internal.output.ResultText;
import org.sondage.cli.internal.output.TextTable;
import org.sondage.export.OutputFiles;
import org.sondage.export.ResultFiles;
import org.sondage.export.ResultTables;
import org.sondage.json.Json;
import org.sondage.json.ResultJson;
import org.sondage.output.FileNames;

/** The results of several methods on one sounding, in the order of their {@link Ranking}. */
final class Comparison {
    private final List<Result> results;
    private final List<Finding> onData;
    private final Ranking ranking;
    private final List<Result> ranked;
    private final Optional<Truth> truth;

    Comparison(List<Result> results, List<Finding> onData, Optional<Truth> truth) {
        this.results = results;
        this.truth = truth;
        this.onData = onData;
        ranking = Ranking.of(results);
        ranked = ranking.order().stream().map(results::get).toList();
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

    List<Finding> onData() {
        return onData;
    }

    /** Returns a result's warnings or its error, without those on the data, which every result shares. */
    List<Finding> ownFindings(Result result) {
        return result.findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE && !onData.contains(finding))
                .toList();
    }

    private static String grade(Result result) {
        return result.verdict().map(verdict -> verdict.grade().words()).orElse("");
    }

    private List<String> twins(int index) {
        return ranking.groupOf(index).stream()
                .filter(other -> other != index)
                .map(other -> results.get(other).method())
                .toList();
    }

    void print(PrintWriter out) {
        TextTable table = new TextTable(
                "rlrrrrrrll",
                "Rank",
                "Method",
                "RMS (%)",
                "chi²",
                "Layers",
                "Model error",
                "Forward calls",
                "Time (s)",
                "Verdict",
                "Warnings");
        for (int index : ranking.order()) {
            Result result = results.get(index);
            String seconds = String.format(Locale.ROOT, "%.2f", result.seconds());
            if (result.isOk()) {
                int warnings = ownFindings(result).size();
                table.add(
                        (twins(index).isEmpty() ? "" : "=") + ranking.rank(index),
                        result.label(),
                        Numbers.text(result.fit().rmsPercent(), 3),
                        Numbers.text(result.fit().chiSquared(), 3),
                        Integer.toString(result.earth().layerCount()),
                        truth.isPresent() ? String.format(Locale.ROOT, "%.3f", modelError(result)) : "",
                        Long.toString(result.forwardCalls().orElse(0)),
                        seconds,
                        grade(result),
                        warnings == 0 ? "none" : warnings + (ranking.disobeys(index) ? ", did not obey" : ""));
            } else {
                table.add("", result.label(), "", "", "", "", "", seconds, "", "failed");
            }
        }
        out.println(ResultText.heading(sounding()));
        table.print(out);
        if (ranking.groups().size() < results.size()) {
            out.println("  = marks models that are the same to rounding: one answer, and no independent agreement");
        }
        if (ranking.order().stream().anyMatch(ranking::disobeys)) {
            out.println(
                    "  Models that did not obey the layer count, a fixed value or a bound are ranked after those that did");
        }
        out.println();
    }

    /** Writes the results into the array that is open, in the order in which the methods were given. */
    void writeJson(JsonGenerator json) throws IOException {
        for (int index = 0; index < results.size(); index++) {
            Result result = results.get(index);
            json.writeStartObject();
            ResultJson.writeFields(json, result, ResultJson.Detail.SUMMARY, Remedies::say);
            json.writeNumberField("rank", ranking.rank(index));
            if (result.isOk()) {
                json.writeBooleanField("obeyed", !ranking.disobeys(index));
                Json.texts(json, "sameAs", twins(index));
            }
            if (truth.isPresent()) {
                Json.number(json, "modelError", modelError(result));
            }
            json.writeEndObject();
        }
    }

    /** Writes the figure, the ranking and the models, and returns the path of the figure. */
    Path save(OutputFiles files, String stem) throws IOException {
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (int index : ranking.order()) {
            Result result = results.get(index);
            boolean ok = result.isOk();
            rows.add(List.of(
                    cell(ranking.rank(index)),
                    cell(result.method()),
                    cell(ok ? result.fit().rmsPercent() : Double.NaN),
                    cell(ok ? result.fit().chiSquared() : Double.NaN),
                    cell(ok ? result.earth().layerCount() : Double.NaN),
                    cell(modelError(result)),
                    cell(result.seconds()),
                    cell(ok ? String.join("; ", result.warnings()) : "failed: " + result.message()),
                    cell(result.variant()),
                    cell(ok ? result.forwardCalls().orElse(0) : Double.NaN),
                    cell(!ok ? "" : ranking.disobeys(index) ? "no" : "yes"),
                    cell(String.join("; ", twins(index))),
                    cell(grade(result))));
        }
        List<String> header = List.of(
                "rank",
                "method",
                "rms_percent",
                "chi2",
                "layers",
                "model_error",
                "seconds",
                "warnings",
                "variant",
                "forward_calls",
                "obeyed",
                "same_as",
                "verdict");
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
