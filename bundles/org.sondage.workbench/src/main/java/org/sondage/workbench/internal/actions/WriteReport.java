package org.sondage.workbench.internal.actions;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Progress;
import org.sondage.api.Settings;
import org.sondage.api.io.OutputFolder;
import org.sondage.io.project.Project;
import org.sondage.output.StagedFolder;
import org.sondage.survey.Survey;
import org.sondage.survey.Surveys;
import org.sondage.workbench.MenuAction;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.widgets.Remedies;
import org.sondage.workbench.internal.widgets.SettingsForm;
import org.sondage.workbench.internal.widgets.Widgets;

/** Writes the report and the tables of the working models, as they are. Nothing is fitted. */
@Component(service = MenuAction.class)
public final class WriteReport extends BuiltInAction {
    /** The name of the settings that the project keeps, and the command whose earlier files in a folder are replaced. */
    private static final String REPORT = Surveys.OF_REPORT;

    private final Surveys surveys;

    /** The files of a report, and what the user should know of them. */
    private record Written(List<Path> files, List<Finding> findings) {}

    @Activate
    public WriteReport(@Reference Surveys surveys) {
        super("write-report", "Write report…", "File", 25, "menu R", "Write a report and tables of the working models");
        this.surveys = surveys;
    }

    @Override
    public boolean isEnabled(Session session) {
        return !session.project().interpretations().isEmpty();
    }

    @Override
    public void perform(Session session, Settings settings) {
        Widgets.commitTyping();
        Settings kept = session.project().viewSettings(REPORT);
        Optional<Settings> cover = session.askSettings(
                "Write report", List.of(Surveys.TITLE, Surveys.SUBTITLE.withPlaceholder(SettingsForm.NONE)), kept);
        if (cover.isEmpty()) {
            return;
        }
        if (!cover.get().equals(kept)) {
            session.edit("Change report title", project -> project.withViewSettings(REPORT, cover.get()));
        }
        session.askFolder("Folder for the report", REPORT).ifPresent(folder -> {
            Project project = session.project();
            session.run(
                    "Writing the report",
                    progress -> write(project, folder, progress),
                    written -> tell(session, folder, written));
        });
    }

    private Written write(Project project, Path folder, Progress progress) {
        Survey survey = surveys.layOut(project, Surveys.keptIn(project), false);
        List<Finding> findings = new ArrayList<>(survey.findings());
        survey.results()
                .forEach(result -> result.error()
                        .ifPresent(reason ->
                                findings.add(reason.at(result.sounding().name() + " is reported with no model"))));

        Surveys.Cover cover = new Surveys.Cover(Surveys.keptIn(project), "", station -> "");
        try (StagedFolder staged =
                new StagedFolder(Files.createDirectories(folder), REPORT, sources(project), findings::add)) {
            OutputFolder output = staged.about(Surveys.SUBJECT);
            List<Path> files = new ArrayList<>(surveys.writeReport(survey, cover, output, progress, findings::add));
            files.addAll(surveys.writeTables(survey, output, findings::add));
            progress.checkCancelled();
            staged.deliver();
            return new Written(files, findings);
        } catch (IOException failure) {
            throw new InputException(folder + " cannot be written to: " + failure, failure);
        }
    }

    /** Returns the files that the readings came from, which may be tables of an earlier report. */
    private static List<Path> sources(Project project) {
        return project.interpretations().stream()
                .map(each -> new File(each.sounding().source()))
                .distinct()
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }

    private static void tell(Session session, Path folder, Written written) {
        written.findings().forEach(finding -> session.warn(Remedies.say(finding)));
        session.inform("Wrote the report in " + folder + ": "
                + written.files().stream()
                        .map(file -> String.valueOf(file.getFileName()))
                        .collect(Collectors.joining(", ")));
    }
}
