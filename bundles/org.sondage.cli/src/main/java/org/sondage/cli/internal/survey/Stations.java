package org.sondage.cli.internal.survey;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sondage.api.Settings;
import org.sondage.api.engine.Recipe;
import org.sondage.api.io.DataSource;
import org.sondage.cli.internal.options.Intake;
import org.sondage.io.project.Interpretation;
import org.sondage.io.project.Project;
import org.sondage.io.project.file.ProjectFile;
import org.sondage.survey.Surveys;

/**
 * The operands of a command as one project.
 *
 * @param stored the indices of the stations whose working model came from a project file
 * @param kept the settings of a project's section and report; those of its section only if it is taken whole and alone
 */
record Stations(Project project, Set<Integer> stored, Settings kept) {
    /** Takes the working models of project files, and the recipe of the first; other files give stations with no model. */
    static Stations of(Intake intake, Recipe otherwise) throws IOException {
        Map<DataSource, Optional<Project>> files = new LinkedHashMap<>();
        for (Intake.Place place : intake.places()) {
            DataSource file = place.file();
            if (file != null && !files.containsKey(file)) {
                files.put(file, ProjectFile.recognises(file) ? Optional.of(ProjectFile.read(file)) : Optional.empty());
            }
        }
        Recipe recipe = files.values().stream()
                .flatMap(Optional::stream)
                .findFirst()
                .map(Project::recipe)
                .orElse(otherwise);
        Set<Integer> stored = new HashSet<>();
        // The ids of a new project count from 0.
        Project project = Project.empty(recipe)
                .adding(intake.dataset().soundings())
                .changingAll(bare -> {
                    Intake.Place place = intake.places().get(bare.id());
                    Interpretation saved = files.getOrDefault(place.file(), Optional.empty())
                            .map(whole -> whole.interpretations().get(place.index()))
                            .orElse(bare);
                    if (saved.model().isEmpty()) {
                        return bare;
                    }
                    stored.add(bare.id());
                    return bare.withModel(saved.model().get())
                            .withResult(
                                    Interpretation.FIT,
                                    saved.result(Interpretation.FIT).orElse(null));
                });
        Settings kept = files.values().stream()
                .flatMap(Optional::stream)
                .findFirst()
                .map(first -> files.size() == 1
                                && first.interpretations().size()
                                        == intake.places().size()
                        ? Surveys.keptIn(first)
                        : first.viewSettings(Surveys.OF_REPORT))
                .orElse(Settings.none());
        return new Stations(project, stored, kept);
    }

    /** Returns the same stations with no models. */
    Stations withoutModels() {
        return new Stations(
                Project.empty(project.recipe())
                        .adding(project.interpretations().stream()
                                .map(Interpretation::sounding)
                                .toList()),
                Set.of(),
                kept);
    }
}
