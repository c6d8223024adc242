package org.sondage.cli.internal.survey;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Remedy;
import org.sondage.api.Selection;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.command.Command;
import org.sondage.api.command.Invocation;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.LineInversion;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.OutputFolder;
import org.sondage.cli.internal.options.Assignments;
import org.sondage.cli.internal.options.DataOptions;
import org.sondage.cli.internal.options.Intake;
import org.sondage.cli.internal.options.RecipeOptions;
import org.sondage.cli.internal.options.Remedies;
import org.sondage.cli.internal.options.Selections;
import org.sondage.io.project.Project;
import org.sondage.json.Json;
import org.sondage.survey.Survey;
import org.sondage.survey.Surveys;

/** What {@code section} and {@code report} share: from flags and files to a survey, and from that to the terminal. */
final class SurveyRun {
    /** What a command writes beside the tables. */
    interface Extras {
        List<Path> write(Survey survey, OutputFolder folder) throws IOException;
    }

    private static final Setting<Path> COORDINATES = Setting.path(
                    "coordinates", "a table of station names with x and y, or latitude and longitude, and elevation")
            .withPlaceholder("FILE");
    private static final Setting<Boolean> LATERAL =
            Setting.flag("lateral", "invert the line as one, tying each model to its neighbours");
    private static final Setting<Boolean> REFIT = Setting.flag(
            "refit", "fit a project's stations afresh in place of its working models, as any flag on how to fit does");
    private static final String USUAL_LINE_INVERSION = "lateral";

    /** More would bury the summary; all are in the JSON and the report. */
    private static final int MOST_WARNINGS = 20;

    private final Engine engine;
    private final Surveys surveys;
    private final Invocation invocation;
    private final Settings flags;
    private final List<Finding> findings = new ArrayList<>();
    private Stations stations;

    /** Reads the operands. */
    SurveyRun(Engine engine, Surveys surveys, Invocation invocation) throws IOException {
        this.engine = engine;
        this.surveys = surveys;
        this.invocation = invocation;
        flags = invocation.settings();
        Intake intake = DataOptions.readBatch(engine, invocation);
        findings.addAll(intake.dataset().findings());
        stations = Stations.of(intake, engine.defaultRecipe());
    }

    /** Returns a command's own flags, then those of the survey, of inverting and of reading. */
    static List<Setting<?>> settings(Engine engine, Surveys surveys, List<Setting<?>> own) {
        List<Setting<?>> settings = new ArrayList<>(own);
        settings.add(COORDINATES);
        settings.addAll(surveys.settings());
        settings.addAll(List.of(REFIT, LATERAL, RecipeOptions.METHOD));
        settings.addAll(RecipeOptions.settings());
        settings.addAll(DataOptions.settings(engine));
        return settings;
    }

    /** Returns the flags, over the settings that a project keeps. A flag on where the stations lie overrules all of those. */
    Settings settings() {
        Settings kept = stations.kept();
        List<String> placing = List.of(COORDINATES.key(), "spacing", "through", "as");
        for (String key : placing.stream().anyMatch(flags.keys()::contains) ? placing : List.<String>of()) {
            kept = kept.withAll(key, List.of());
        }
        return flags.orElse(kept);
    }

    Stations stations() {
        return stations;
    }

    /** Fits what has no model, writes the files and shows the outcome. All flags are checked before any inversion. */
    Command.Outcome run(boolean inOrderWillDo, Extras extras) throws IOException {
        chooseModels();
        Project project = stations.project()
                .withRecipe(RecipeOptions.common(engine, stations.project().recipe(), flags));
        if (flags.has(COORDINATES)) {
            project = surveys.locate(project, DataSource.of(flags.get(COORDINATES)), this::tell);
        }
        Settings layout = settings().only(surveys.settings());
        surveys.validate(project, layout);
        // A folder that cannot be written is refused before any time is spent.
        invocation.output();
        Survey survey = surveys.layOut(fit(project, layout), layout, inOrderWillDo);
        if (survey.results().stream().allMatch(result -> result.status() == Result.Status.REFUSED)) {
            Result first = survey.results().get(0);
            throw InputException.of(first.error()
                    .orElseThrow()
                    .at("no sounding could be inverted; " + first.sounding().name()));
        }
        survey.findings().forEach(invocation::tell);
        return deliver(survey.after(findings), extras);
    }

    private void tell(Finding finding) {
        findings.add(finding);
        invocation.tell(finding);
    }

    private void chooseModels() {
        int stored = stations.stored().size();
        int all = stations.project().interpretations().size();
        if (stored == 0) {
            return;
        }
        if (flags.get(REFIT) || flags.get(LATERAL) || RecipeOptions.asksForFit(flags)) {
            stations = stations.withoutModels();
            tell(
                    Finding.note(
                            "refitted",
                            "Fitting afresh, as the flags ask: the project's working models and what is fixed in them are not used, and its file is not changed"));
        } else {
            tell(Finding.note(
                            "working-models",
                            "Using the project's working models"
                                    + (stored < all
                                            ? " at " + stored + " of " + all + " stations, and fitting the rest"
                                            : ""))
                    .withValue("stations", stored)
                    .withRemedy(Remedy.of("to fit all afresh", REFIT.key())));
        }
    }

    private Project fit(Project project, Settings layout) {
        int threads = RecipeOptions.threads(flags);
        Optional<Selection> named = flags.find(RecipeOptions.METHOD).map(Selections::one);
        if (flags.get(LATERAL)
                || named.flatMap(method -> engine.catalog().find(LineInversion.class, method.id()))
                        .isPresent()) {
            Assignments assignments = new Assignments(flags);
            Recipe recipe = RecipeOptions.assign(
                    engine,
                    project.recipe().withMethod(named.orElse(Selection.of(USUAL_LINE_INVERSION))),
                    LineInversion.class,
                    assignments);
            assignments.requireAllTaken();
            Project tied = project.withFits(surveys.fitLine(project, layout, recipe, threads, invocation.progress()));
            return surveys.fitMissing(tied, project.recipe(), threads, invocation.progress());
        }
        // A project whose method is not installed can still be drawn.
        return stations.stored().size() == project.interpretations().size()
                ? project
                : surveys.fitMissing(
                        project, RecipeOptions.recipe(engine, project.recipe(), flags), threads, invocation.progress());
    }

    private Command.Outcome deliver(Survey survey, Extras extras) throws IOException {
        Optional<OutputFolder> folder = (invocation.json()
                        ? invocation.output()
                        : Optional.of(invocation.outputOrNew()))
                .map(whole -> whole.about(Surveys.SUBJECT));
        List<Path> files = new ArrayList<>();
        if (folder.isPresent()) {
            if (survey.results().stream().noneMatch(Result::isOk)) {
                folder.get().markFailed();
            }
            // The tables come first, so that the models are safe whatever becomes of the figures.
            files.addAll(surveys.writeTables(survey, folder.get(), invocation::tell));
            files.addAll(extras.write(survey, folder.get()));
        }
        if (invocation.json()) {
            Json.print(invocation.out(), surveys.json(survey, files, Remedies::say));
        } else {
            StationText.print(invocation.out(), survey);
        }
        List<Finding> warnings = ofStations(survey, Finding.Severity.WARNING);
        warnings.stream().limit(MOST_WARNINGS).forEach(invocation::tell);
        if (warnings.size() > MOST_WARNINGS) {
            invocation.warn((warnings.size() - MOST_WARNINGS) + " more warnings are in the JSON of the results");
        }
        ofStations(survey, Finding.Severity.ERROR).forEach(invocation::tell);
        if (folder.isPresent() && survey.results().stream().anyMatch(Result::isOk)) {
            invocation.inform("Saved in " + folder.get().path() + ": "
                    + files.stream()
                            .map(file -> String.valueOf(file.getFileName()))
                            .collect(Collectors.joining(", ")));
        }
        return survey.results().stream().allMatch(Result::isOk) ? Command.Outcome.DONE : Command.Outcome.PARTLY_FAILED;
    }

    private List<Finding> ofStations(Survey survey, Finding.Severity severity) {
        List<Finding> all = new ArrayList<>();
        for (int i = 0; i < survey.results().size(); i++) {
            Result result = survey.results().get(i);
            for (Finding finding : result.findings()) {
                if (finding.severity() == severity) {
                    // Following a flag would fit a stored model afresh, so none is advised for it.
                    all.add((stations.stored().contains(i)
                                    ? Finding.of(severity, finding.code(), finding.message())
                                    : finding)
                            .at(result.sounding().name()));
                }
            }
        }
        return all;
    }
}
