package org.sondage.workbench.internal.section;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sondage.api.Progress;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.MapQuantity;
import org.sondage.charts.StationLayout;
import org.sondage.charts.SurveyFigures;
import org.sondage.io.project.Interpretation;
import org.sondage.workbench.internal.model.Fitting;

/**
 * The soundings of a project, to be drawn together.
 *
 * @param spacing the metres between stations, if their coordinates are not to be used
 */
record Line(List<Interpretation> stations, Recipe recipe, Optional<Double> spacing) {
    /** The stations laid out, each with its working model as a result. */
    record Laid(StationLayout layout, SurveyFigures figures, List<MapQuantity> maps) {}

    StationLayout layout() {
        return spacing.map(metres -> StationLayout.spaced(stations.size(), metres))
                .orElseGet(() -> StationLayout.of(
                        stations.stream().map(Interpretation::sounding).toList()));
    }

    Laid layOut(Engine engine) {
        List<Result> results =
                stations.stream().map(each -> resultOf(each, engine)).toList();
        StationLayout layout = layout();
        return new Laid(
                layout, SurveyFigures.of(results, layout), layout.isArea() ? MapQuantity.usual(results) : List.of());
    }

    private Result resultOf(Interpretation station, Engine engine) {
        Sounding sounding = station.sounding();
        return Fitting.standingFit(station)
                .filter(fit -> fit.sounding().equals(sounding))
                .or(() -> station.model().map(model -> engine.judge(sounding, model, Fitting.byHand(recipe))))
                .orElseGet(() -> Result.refused(new Job(sounding, recipe), "it has no model yet"));
    }

    /** Inverts the stations that lie on the line together, and returns their results by the id of each. */
    Map<Integer, Result> invert(Engine engine, Recipe lateral, Progress progress) {
        StationLayout layout = layout();
        List<Interpretation> ordered =
                layout.order().stream().map(stations::get).toList();
        List<Result> results = engine.invertLine(
                ordered.stream().map(Interpretation::sounding).toList(),
                layout.distances(),
                lateral,
                Fitting.threads(),
                progress);
        return IntStream.range(0, results.size())
                .boxed()
                .collect(Collectors.toMap(i -> ordered.get(i).id(), results::get));
    }
}
