package org.sondage.survey.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.command.Command;
import org.sondage.api.command.Invocation;
import org.sondage.api.engine.Engine;
import org.sondage.api.io.Dataset;
import org.sondage.cli.options.DataOptions;
import org.sondage.cli.options.OutputFiles;
import org.sondage.survey.internal.run.Survey;
import org.sondage.survey.internal.run.SurveyFlags;
import org.sondage.survey.internal.run.Surveyor;

/** {@code sondage section}. */
@Component
public final class SectionCommand implements Command {
    private final Engine engine;

    @Activate
    public SectionCommand(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public String id() {
        return "section";
    }

    @Override
    public String summary() {
        return "invert a line or an area of soundings, and draw its section or its maps";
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
        return SurveyFlags.all(engine, List.of());
    }

    @Override
    public Outcome run(Invocation invocation) throws IOException {
        Dataset data = DataOptions.readBatch(engine, invocation);
        if (data.soundings().size() < 2) {
            throw new InputException(
                    "a section needs two or more soundings, and there is one; 'sondage invert' draws it");
        }
        Survey survey = new Surveyor(engine, invocation).interpret(data, true);
        Delivery delivery = new Delivery(engine.catalog(), invocation, survey);
        Optional<OutputFiles> folder = delivery.folder();
        if (folder.isPresent()) {
            for (Survey.Plate plate : survey.plates()) {
                delivery.saved(folder.get().figure(plate.stem(), "png", plate.figure()));
                delivery.saved(folder.get().figure(plate.stem(), "svg", plate.figure()));
            }
        }
        return delivery.finish();
    }
}
