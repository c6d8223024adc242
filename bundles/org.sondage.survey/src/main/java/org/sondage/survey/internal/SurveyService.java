package org.sondage.survey.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sondage.api.Finding;
import org.sondage.api.Progress;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.OutputFolder;
import org.sondage.api.io.Table;
import org.sondage.api.io.TableWriter;
import org.sondage.charts.FigureFormat;
import org.sondage.charts.PagedFormat;
import org.sondage.export.OutputFiles;
import org.sondage.export.ResultTables;
import org.sondage.io.project.Project;
import org.sondage.json.Json;
import org.sondage.survey.Survey;
import org.sondage.survey.Surveys;
import org.sondage.survey.internal.export.GeoJson;
import org.sondage.survey.internal.export.StationTable;
import org.sondage.survey.internal.export.SurveyJson;
import org.sondage.survey.internal.report.HtmlReport;
import org.sondage.survey.internal.report.PagedReport;
import org.sondage.survey.internal.report.Report;
import org.sondage.survey.internal.run.SurveySettings;
import org.sondage.survey.internal.run.Surveyor;

/** The survey service. It only wires the parts that do the work. */
@Component
public final class SurveyService implements Surveys {
    private final Catalog catalog;
    private final Surveyor surveyor;

    @Activate
    public SurveyService(@Reference Engine engine) {
        catalog = engine.catalog();
        surveyor = new Surveyor(engine);
    }

    @Override
    public List<Setting<?>> settings() {
        return SurveySettings.all();
    }

    @Override
    public Project locate(Project project, DataSource coordinates, Consumer<Finding> findings) {
        return surveyor.locate(project, coordinates, findings);
    }

    @Override
    public void validate(Project project, Settings settings) {
        surveyor.validate(project, settings);
    }

    @Override
    public Project fitMissing(Project project, Recipe recipe, int threads, Progress progress) {
        return surveyor.fitMissing(project, recipe, threads, progress);
    }

    @Override
    public Map<Integer, Result> fitLine(
            Project project, Settings settings, Recipe recipe, int threads, Progress progress) {
        return surveyor.fitLine(project, settings, recipe, threads, progress);
    }

    @Override
    public Survey layOut(Project project, Settings settings, boolean inOrderWillDo) {
        return surveyor.layOut(project, settings, inOrderWillDo);
    }

    @Override
    public List<Path> writeTables(Survey survey, OutputFolder folder, Consumer<Finding> findings) throws IOException {
        OutputFiles output = new OutputFiles(catalog, folder);
        List<Path> files = new ArrayList<>();
        for (Table table : List.of(ResultTables.models(survey.results()), StationTable.of(survey))) {
            for (String extension : List.of("csv", "xlsx")) {
                if (catalog.find(TableWriter.class, extension).isPresent()) {
                    files.add(output.table(table.name(), extension, table));
                } else {
                    findings.accept(Finding.warning(
                            "writer-missing",
                            "there is no " + table.name() + "." + extension + ", since its writer is not installed"));
                }
            }
        }
        files.add(output.json("survey", json(survey, List.of(), Finding::message)));
        if (GeoJson.applies(survey)) {
            files.add(folder.write("stations.geojson", out -> GeoJson.write(survey, out)));
        }
        return files;
    }

    @Override
    public List<Path> writeFigures(Survey survey, OutputFolder folder) throws IOException {
        OutputFiles output = new OutputFiles(catalog, folder);
        List<Path> files = new ArrayList<>();
        for (Survey.Plate plate : survey.plates()) {
            files.add(output.figure(plate.stem(), "png", plate.figure()));
            files.add(output.figure(plate.stem(), "svg", plate.figure()));
        }
        return files;
    }

    @Override
    public List<Path> writeReport(
            Survey survey, Cover cover, OutputFolder folder, Progress progress, Consumer<Finding> findings)
            throws IOException {
        FigureFormat svg = catalog.require(FigureFormat.class, "svg").provider();
        Report report = new Report(cover, survey);
        List<Path> files = new ArrayList<>();
        files.add(folder.write("report.html", out -> new HtmlReport(svg, out).write(report, progress)));
        if (catalog.find(FigureFormat.class, "pdf").map(Catalog.Entry::provider).orElse(null)
                instanceof PagedFormat paged) {
            files.add(folder.write("report.pdf", out -> PagedReport.write(report, paged, out, progress)));
        } else {
            findings.accept(Finding.warning(
                    "writer-missing", "there is no PDF of the report, since the figure format pdf is not installed"));
        }
        return files;
    }

    @Override
    public Json.Content json(Survey survey, List<Path> files, Function<Finding, String> wording) {
        return json -> SurveyJson.write(json, survey, files, wording);
    }
}
