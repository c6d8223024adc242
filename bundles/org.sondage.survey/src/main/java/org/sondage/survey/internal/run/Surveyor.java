package org.sondage.survey.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Progress;
import org.sondage.api.Remedy;
import org.sondage.api.Settings;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.ReadOptions;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.LineInversion;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.StationLayout;
import org.sondage.charts.SurveyFigures;
import org.sondage.io.project.Interpretation;
import org.sondage.io.project.Project;
import org.sondage.survey.Survey;

/** Places the stations of a project, fits them, and lays them out to be drawn. */
public record Surveyor(Engine engine) {
    public Project locate(Project project, DataSource coordinates, Consumer<Finding> findings) {
        Dataset listed = engine.read(
                coordinates,
                ReadOptions.none()
                        .surveyOnly()
                        .withTimeout(project.recipe().timeout().orElse(null)));
        listed.findings().forEach(finding -> findings.accept(finding.at(coordinates.name())));
        Iterator<Sounding> placed = Coordinates.apply(
                        soundings(project), listed.soundings(), coordinates.name(), findings)
                .iterator();
        return project.changingAll(station -> station.withSounding(placed.next()));
    }

    private static List<Sounding> soundings(Project project) {
        return project.interpretations().stream().map(Interpretation::sounding).toList();
    }

    public void validate(Project project, Settings settings) {
        Placement placement = Placement.of(settings, soundings(project), true, ignored -> {});
        if (!new MapChoice(settings).isEmpty() && !Placement.hasCoordinates(placement.layout())) {
            throw Placement.withoutCoordinates("a map");
        }
        settings.find(SurveySettings.COLOURS).ifPresent(Surveyor::colours);
    }

    private static Interval colours(String text) {
        Interval range = Interval.parse(SurveySettings.COLOURS.key(), text);
        if (!(range.low() > 0 && range.low() < range.high() && Double.isFinite(range.high()))) {
            throw new InputException("colours must be two positive resistivities, LOW:HIGH, not '" + text + "'");
        }
        return range;
    }

    public Project fitMissing(Project project, Recipe recipe, int threads, Progress progress) {
        List<Interpretation> open = project.interpretations().stream()
                .filter(station -> station.model().isEmpty()
                        && station.result(Interpretation.FIT).isEmpty())
                .toList();
        Map<Integer, Result> results = new HashMap<>();
        if (!open.isEmpty()) {
            engine.invertAll(
                    open.stream()
                            .map(station -> new Job(station.sounding(), recipe))
                            .toList(),
                    threads,
                    progress,
                    (result, index) -> results.put(open.get(index).id(), result));
        }
        return project.withFits(results);
    }

    public Map<Integer, Result> fitLine(
            Project project, Settings settings, Recipe recipe, int threads, Progress progress) {
        Placement placement = Placement.of(settings, soundings(project), true, ignored -> {});
        StationLayout layout = placement.layout();
        if (placement.area() && !placement.line()) {
            throw InputException.of(
                    Finding.error("no-line", "lateral constraints need a line, and these stations cover an area")
                            .withRemedy(Remedy.of("to pick a line", SurveySettings.THROUGH.key()))
                            .withRemedy(Remedy.of("to take them all", SurveySettings.AS.key())
                                    .withValue("line")));
        }
        if (layout.basis() == StationLayout.Basis.ORDER) {
            throw InputException.of(Placement.withDistances(Finding.error(
                    "no-distances", "lateral constraints need the distances between two or more stations")));
        }
        List<Interpretation> line =
                layout.order().stream().map(project.interpretations()::get).toList();
        List<Result> results = engine.invertLine(
                line.stream().map(Interpretation::sounding).toList(), layout.distances(), recipe, threads, progress);
        return IntStream.range(0, line.size())
                .boxed()
                .collect(Collectors.toMap(i -> line.get(i).id(), results::get));
    }

    public Survey layOut(Project project, Settings settings, boolean inOrderWillDo) {
        validate(project, settings);
        List<Finding> findings = new ArrayList<>();
        Placement placement = Placement.of(settings, soundings(project), inOrderWillDo, findings::add);
        List<Result> results = project.interpretations().stream()
                .map(station -> station.workingResult(engine, project.recipe()))
                .toList();
        SurveyFigures figures = SurveyFigures.of(results, placement.layout());
        figures = settings.find(SurveySettings.MAX_DEPTH)
                .map(figures::withDeepest)
                .orElse(figures);
        figures = settings.find(SurveySettings.COLOURS)
                .map(Surveyor::colours)
                .map(figures::withResistivities)
                .orElse(figures);
        MapChoice maps = new MapChoice(settings);
        Set<Integer> tied = IntStream.range(0, results.size())
                .filter(i -> engine.catalog()
                        .find(
                                LineInversion.class,
                                results.get(i).recipe().method().id())
                        .isPresent())
                .boxed()
                .collect(Collectors.toSet());
        return new Survey(
                results,
                placement.layout(),
                placement.line(),
                placement.area() ? maps.completed(results) : maps.named(),
                figures,
                tied,
                findings);
    }
}
