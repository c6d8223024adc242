package org.sondage.charts.internal.sounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Fit;
import org.sondage.api.engine.Ranking;
import org.sondage.api.engine.Result;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.Panel;
import org.sondage.charts.Theme;
import org.sondage.charts.internal.plot.Axis;
import org.sondage.charts.internal.plot.Box;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.Legend;
import org.sondage.charts.internal.plot.Pen;

/** Several results for one sounding, on the axes that they share. */
final class Contest {
    private static final int COLOURS = 8;

    /**
     * What is drawn as one: a result, or several that are the same to rounding, of which the first gives the colour.
     *
     * @param indices those of the results in the list given
     */
    record Entry(Result result, List<Integer> indices, String label, int series) {}

    /** In the order of their first results. */
    final List<Entry> entries;

    final Readings readings;
    final Axis apparentResistivity;
    final Axis resistivity;
    final Axis depth;
    private final List<Result> results;
    private final @Nullable Earth truth;

    Contest(List<Result> results, List<Integer> series, @Nullable Earth truth) {
        if (series.size() != results.size()) {
            throw new IllegalArgumentException(results.size() + " results need as many series, not " + series.size());
        }
        Ranking ranking = Ranking.of(results);
        entries = ranking.groups().stream()
                .sorted(Comparator.comparing(group -> group.get(0)))
                .map(group -> new Entry(
                        results.get(group.get(0)),
                        group,
                        Captions.label(group.stream().map(results::get).toList(), ranking.disobeys(group.get(0))),
                        series.get(group.get(0))))
                .toList();
        this.results = List.copyOf(results);
        this.truth = truth;
        readings = results.isEmpty()
                ? new Readings(Sounding.of("", "", List.of()), Double.NaN, List.of())
                : new Readings(
                        results.get(0).sounding(), results.get(0).recipe().assumedError(), List.of());
        List<Result> fitted =
                entries.stream().map(Entry::result).filter(Result::isOk).toList();
        List<Earth> models = new ArrayList<>(fitted.stream().map(Result::earth).toList());
        apparentResistivity = readings.ordinate(
                fitted.stream().map(result -> result.fit().predicted()).toList());
        depth = ModelAxes.depth(readings.survey(), truth == null ? List.of() : List.of(truth), 0);
        double[] shown = readings.sizes();
        if (truth != null) {
            shown = DoubleStream.concat(Arrays.stream(shown), Arrays.stream(ModelAxes.resistivities(truth, depth)))
                    .toArray();
        }
        resistivity = ModelAxes.resistivity(models, depth, shown);
    }

    String title() {
        return results.isEmpty() ? "Comparison" : Captions.title(results.get(0).sounding());
    }

    String detail() {
        if (results.isEmpty()) {
            return "No results";
        }
        long failed = results.stream().filter(result -> !result.isOk()).count();
        return Captions.of(results.get(0).sounding())
                + Captions.SEPARATOR
                + Captions.count(results.size(), "method")
                + (failed > 0 ? ", " + failed + " with no model" : "")
                + (entries.size() < results.size() ? Captions.SEPARATOR + "equal models are drawn as one" : "");
    }

    /** Returns the pen of an entry: each colour comes solid first, then dashed, then dotted. */
    Pen pen(Theme theme, int index) {
        Pen pen = Pen.solid(theme.series(entries.get(index).series()), 1.7);
        return switch (entries.get(index).series() / COLOURS % 3) {
            case 0 -> pen;
            case 1 -> pen.dashed(5, 2.5f);
            default -> pen.dashed(1.7f, 2);
        };
    }

    /** Adds the response of one entry, unless it has none or is of other readings. */
    void addFit(DataPlot plot, int index) {
        if (hasFit(index)) {
            Fit fit = entries.get(index).result().fit();
            readings.addCurve(
                    plot,
                    fit.predicted(),
                    fit.segments(),
                    pen(plot.plot().canvas().theme(), index));
        }
    }

    boolean hasFit(int index) {
        Result result = entries.get(index).result();
        return result.isOk()
                && result.sounding().readings().size() == readings.survey().size();
    }

    void describeTruth(Legend legend, Theme theme) {
        if (truth != null) {
            legend.line(ModelPlot.TRUTH, ModelPlot.truthPen(theme));
        }
    }

    void addTruth(ModelPlot plot, Pen pen) {
        if (truth != null) {
            plot.model(truth, pen);
        }
    }

    /** Draws all the models in one frame, the first on top. */
    void paintModels(Canvas canvas, Box frame) {
        ModelPlot plot = new ModelPlot(canvas, Panel.MODEL, frame, resistivity, depth);
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (entries.get(i).result().isOk()) {
                plot.model(entries.get(i).result().earth(), pen(canvas.theme(), i));
            }
        }
        addTruth(plot, ModelPlot.truthPen(canvas.theme()));
        plot.plot().draw();
    }
}
