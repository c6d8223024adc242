package org.sondage.io.project.internal;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.InputException;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.io.ReadRequest;
import org.sondage.api.io.SoundingReader;
import org.sondage.api.survey.Sounding;
import org.sondage.io.project.Interpretation;

/** Gives the command line the soundings of a project, with their masks. */
@Component
public final class ProjectReader implements SoundingReader {
    @Override
    public String id() {
        return "project";
    }

    @Override
    public String summary() {
        return "a project saved by the workbench (.sondage): its soundings, with their masks";
    }

    @Override
    public Match recognise(DataSource source) throws IOException {
        return Signature.isBorneBy(source) ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Dataset read(ReadRequest request) {
        List<Sounding> soundings = ProjectJson.read(request.source()).interpretations().stream()
                .map(Interpretation::sounding)
                .toList();
        if (soundings.isEmpty()) {
            throw new InputException(request.source().name() + " is a project with no soundings");
        }
        return Dataset.of(soundings, List.of());
    }
}
