package org.sondage.cli.internal.survey;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sondage.api.Setting;
import org.sondage.api.command.Command;
import org.sondage.api.command.Invocation;
import org.sondage.api.engine.Engine;
import org.sondage.survey.Surveys;

/** {@code sondage report}. */
@Component
public final class ReportCommand implements Command {

    private final Engine engine;
    private final Surveys surveys;

    @Activate
    public ReportCommand(@Reference Engine engine, @Reference Surveys surveys) {
        this.engine = engine;
        this.surveys = surveys;
    }

    @Override
    public String id() {
        return "report";
    }

    @Override
    public String summary() {
        return "write a report for a client, as HTML and PDF, on a project's models or on soundings that it inverts";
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
        return SurveyRun.settings(engine, surveys, List.of(Surveys.TITLE, Surveys.SUBTITLE));
    }

    @Override
    public Outcome run(Invocation invocation) throws IOException {
        SurveyRun run = new SurveyRun(engine, surveys, invocation);
        return run.run(false, (survey, folder) -> {
            Repetition repetition =
                    new Repetition(engine, invocation, survey, run.stations().stored());
            Surveys.Cover cover = new Surveys.Cover(run.settings(), repetition.whole(), repetition::of);
            return surveys.writeReport(survey, cover, folder, invocation.progress(), invocation::tell);
        });
    }
}
