package org.sondage.survey.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sondage.api.command.Command;
import org.sondage.api.command.Invocation;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Result;
import org.sondage.api.io.Table;
import org.sondage.api.io.TableWriter;
import org.sondage.cli.options.OutputFiles;
import org.sondage.cli.options.ResultTables;
import org.sondage.json.Json;
import org.sondage.survey.internal.export.GeoJson;
import org.sondage.survey.internal.export.StationTable;
import org.sondage.survey.internal.export.SurveyJson;
import org.sondage.survey.internal.report.Overview;
import org.sondage.survey.internal.run.Survey;

/** What both commands hand over: the tables, the summary or the JSON, the warnings and the exit status. */
final class Delivery {
    /** More would bury the summary; all are in the JSON and the report. */
    private static final int MOST_WARNINGS = 20;

    private final Catalog catalog;
    private final Invocation invocation;
    private final Survey survey;
    private final Optional<OutputFiles> folder;
    private final List<Path> files = new ArrayList<>();

    /** Writes the tables at once, so that the models are safe whatever becomes of the figures. */
    Delivery(Catalog catalog, Invocation invocation, Survey survey) throws IOException {
        this.catalog = catalog;
        this.invocation = invocation;
        this.survey = survey;
        folder = (invocation.json() ? invocation.outputFolder() : Optional.of(invocation.outputFolderOrNew()))
                .map(path -> new OutputFiles(catalog, path));
        if (folder.isPresent()) {
            export(folder.get());
        }
    }

    /** Returns where files go; with {@code --json} alone none is written. */
    Optional<OutputFiles> folder() {
        return folder;
    }

    void saved(Path file) {
        files.add(file);
    }

    private void export(OutputFiles output) throws IOException {
        for (Table table : List.of(ResultTables.models(survey.results()), StationTable.of(survey))) {
            for (String extension : List.of("csv", "xlsx")) {
                if (catalog.find(TableWriter.class, extension).isPresent()) {
                    saved(output.table(table.name(), extension, table));
                } else {
                    invocation.warn(
                            "there is no " + table.name() + "." + extension + ", since its writer is not installed");
                }
            }
        }
        saved(output.json("survey", json -> SurveyJson.write(json, survey, List.of())));
        if (GeoJson.applies(survey)) {
            saved(output.file("stations.geojson", out -> GeoJson.write(survey, out)));
        }
    }

    Command.Outcome finish() throws IOException {
        if (invocation.json()) {
            Json.print(invocation.out(), json -> SurveyJson.write(json, survey, files));
        } else {
            Overview.stations(survey).print(invocation.out());
        }
        List<String> warnings = survey.results().stream()
                .flatMap(result ->
                        result.warnings().stream().map(text -> result.sounding().name() + ": " + text))
                .toList();
        warnings.stream().limit(MOST_WARNINGS).forEach(invocation::warn);
        if (warnings.size() > MOST_WARNINGS) {
            invocation.warn((warnings.size() - MOST_WARNINGS) + " more warnings are in the JSON of the results");
        }
        List<Result> failed =
                survey.results().stream().filter(result -> !result.isOk()).toList();
        failed.forEach(
                result -> invocation.inform("failed: " + result.sounding().name() + ": " + result.message()));
        folder.ifPresent(output -> invocation.inform("Saved in " + output.folder() + ": "
                + files.stream().map(file -> String.valueOf(file.getFileName())).collect(Collectors.joining(", "))));
        return failed.isEmpty() ? Command.Outcome.DONE : Command.Outcome.PARTLY_FAILED;
    }
}
