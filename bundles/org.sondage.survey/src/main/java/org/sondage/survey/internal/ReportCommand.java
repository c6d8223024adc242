package org.sondage.survey.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sondage.api.Setting;
import org.sondage.api.command.Command;
import org.sondage.api.command.Invocation;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Engine;
import org.sondage.charts.FigureFormat;
import org.sondage.charts.PagedFormat;
import org.sondage.cli.options.DataOptions;
import org.sondage.cli.options.OutputFiles;
import org.sondage.survey.internal.report.HtmlReport;
import org.sondage.survey.internal.report.PagedReport;
import org.sondage.survey.internal.report.Repetition;
import org.sondage.survey.internal.report.Report;
import org.sondage.survey.internal.run.Survey;
import org.sondage.survey.internal.run.SurveyFlags;
import org.sondage.survey.internal.run.Surveyor;

/** {@code sondage report}. */
@Component
public final class ReportCommand implements Command {
    private static final Setting<String> TITLE = Setting.text("title", "the title of the report");
    private static final Setting<String> SUBTITLE =
            Setting.text("subtitle", "a line under the title, such as the client, the site or the author");

    private final Engine engine;

    @Activate
    public ReportCommand(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public String id() {
        return "report";
    }

    @Override
    public String summary() {
        return "invert soundings and write a report for a client, as HTML and PDF";
    }

    @Override
    public String operands() {
        return "FILE...";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "sondage report examples/marajo.csv",
                "sondage report examples/valley.csv --lateral --title 'Valley aquifer' --out valley");
    }

    @Override
    public List<Setting<?>> settings() {
        return SurveyFlags.all(engine, List.of(TITLE, SUBTITLE));
    }

    @Override
    public Outcome run(Invocation invocation) throws IOException {
        FigureFormat svg = engine.catalog().require(FigureFormat.class, "svg").provider();
        Survey survey = new Surveyor(engine, invocation).interpret(DataOptions.readBatch(engine, invocation), false);
        Delivery delivery = new Delivery(engine.catalog(), invocation, survey);
        Optional<OutputFiles> folder = delivery.folder();
        if (folder.isPresent()) {
            Report report = new Report(
                    invocation.settings().find(TITLE).orElse("Resistivity sounding report"),
                    invocation.settings().find(SUBTITLE).orElse(""),
                    survey,
                    new Repetition(engine, invocation, survey));
            delivery.saved(folder.get()
                    .file("report.html", out -> new HtmlReport(svg, out).write(report, invocation.progress())));
            FigureFormat pdf = engine.catalog()
                    .find(FigureFormat.class, "pdf")
                    .map(Catalog.Entry::provider)
                    .orElse(null);
            if (pdf instanceof PagedFormat paged) {
                delivery.saved(folder.get()
                        .file("report.pdf", out -> PagedReport.write(report, paged, out, invocation.progress())));
            } else {
                invocation.warn("there is no PDF of the report, since the figure format pdf is not installed");
            }
        }
        return delivery.finish();
    }
}
