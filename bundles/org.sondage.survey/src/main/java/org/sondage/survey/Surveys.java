package org.sondage.survey;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.osgi.annotation.versioning.ProviderType;
import org.sondage.api.Finding;
import org.sondage.api.Progress;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.OutputFolder;
import org.sondage.io.project.Project;
import org.sondage.json.Json;

/** Makes the sections, maps, tables and reports of a project, for any host. Bad input is an {@code InputException}. */
@ProviderType
public interface Surveys {
    /** The title of a report. */
    Setting<String> TITLE = Setting.text("title", "the title of the report").withDefault("Resistivity sounding report");

    /** The line under it. */
    Setting<String> SUBTITLE =
            Setting.text("subtitle", "a line under the title, such as the client, the site or the author");

    /** The names under which a project keeps the settings of its section and of its report. */
    String OF_SECTION = "section";

    String OF_REPORT = "report";

    /** The subject of a survey's files in an output folder. */
    String SUBJECT = "survey";

    /** Returns the settings of its section and of its report that a project keeps, so that every host draws the same. */
    static Settings keptIn(Project project) {
        Settings section = project.viewSettings(OF_SECTION);
        // Projects have it under the name of the workbench's field.
        return section.withAll("max-depth", section.texts("depth")).orElse(project.viewSettings(OF_REPORT));
    }

    /** Returns what a user may say of how the stations lie and what is drawn. The other methods take these values. */
    List<Setting<?>> settings();

    /** Returns the project with the coordinates that a table of station names gives, and tells what was assumed. */
    Project locate(Project project, DataSource coordinates, Consumer<Finding> findings);

    /** Refuses settings that do not suit the project, so that a host can ask before it spends time on fitting. */
    void validate(Project project, Settings settings);

    /** Returns the project with a fit, or the reason why there is none, for each station that has no working model. */
    Project fitMissing(Project project, Recipe recipe, int threads, Progress progress);

    /** Inverts the stations on the line together by a line inversion, and returns the result of each by its id. */
    Map<Integer, Result> fitLine(Project project, Settings settings, Recipe recipe, int threads, Progress progress);

    /**
     * Lays out the working models as they are. Nothing is fitted.
     *
     * @param inOrderWillDo whether stations with no coordinates make a line, in the order of the project
     */
    Survey layOut(Project project, Settings settings, boolean inOrderWillDo);

    /** Writes the tables of models and stations, and returns the files. It tells of any that cannot be written. */
    List<Path> writeTables(Survey survey, OutputFolder folder, Consumer<Finding> findings) throws IOException;

    /** Writes the section and the maps, and returns the files. */
    List<Path> writeFigures(Survey survey, OutputFolder folder) throws IOException;

    /** Writes the report as HTML and PDF, and returns the files. It tells if there can be no PDF. */
    List<Path> writeReport(
            Survey survey, Cover cover, OutputFolder folder, Progress progress, Consumer<Finding> findings)
            throws IOException;

    /** Returns the survey as JSON, with the files that were written and its remedies as the host words them. */
    Json.Content json(Survey survey, List<Path> files, Function<Finding, String> wording);

    /**
     * What a host adds to a report.
     *
     * @param words the values of {@link #TITLE} and {@link #SUBTITLE}
     * @param command what repeats the whole report, or an empty string
     * @param commandOfStation what repeats the result of the station with an index, or an empty string
     */
    record Cover(Settings words, String command, IntFunction<String> commandOfStation) {}
}
