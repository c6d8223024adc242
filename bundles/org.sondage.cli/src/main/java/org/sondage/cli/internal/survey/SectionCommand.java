package org.sondage.cli.internal.survey;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.command.Command;
import org.sondage.api.command.Invocation;
import org.sondage.api.engine.Engine;
import org.sondage.survey.Surveys;

/** {@code sondage section}. */
@Component
public final class SectionCommand implements Command {

    private final Engine engine;
    private final Surveys surveys;

    @Activate
    public SectionCommand(@Reference Engine engine, @Reference Surveys surveys) {
        this.engine = engine;
        this.surveys = surveys;
    }

    @Override
    public String id() {
        return "section";
    }

    @Override
    public String summary() {
        return "draw the section or the maps of a project's models, or invert a line or an area of soundings for them";
    }

    @Override
    public String operands() {
        return "FILE...";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "sondage section examples/valley.csv",
                "sondage section examples/valley.csv --lateral --layers 3 --out valley",
                "sondage section ves*.csv --spacing 250",
                "sondage section area.xlsx --coordinates gps.csv --resistivity-at 10,40 --depth-to above:300");
    }

    @Override
    public List<Setting<?>> settings() {
        return SurveyRun.settings(engine, surveys, List.of());
    }

    @Override
    public Outcome run(Invocation invocation) throws IOException {
        SurveyRun run = new SurveyRun(engine, surveys, invocation);
        if (run.stations().project().interpretations().size() < 2) {
            throw new InputException(
                    "a section needs two or more soundings, and there is one; 'sondage invert' draws it");
        }
        return run.run(true, surveys::writeFigures);
    }
}
