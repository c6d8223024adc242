package org.sondage.charts.internal.sounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Fit;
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

    final List<Result> results;
    final Readings readings;
    final Axis apparentResistivity;
    final Axis resistivity;
    final Axis depth;
    private final List<Integer> series;
    private final @Nullable Earth truth;

    Contest(List<Result> results, List<Integer> series, @Nullable Earth truth) {
        if (series.size() != results.size()) {
            throw new IllegalArgumentException(results.size() + " results need as many series, not " + series.size());
        }
        this.series = List.copyOf(series);
        this.results = List.copyOf(results);
        this.truth = truth;
        readings = results.isEmpty()
                ? new Readings(Sounding.of("", "", List.of()), Double.NaN, List.of())
                : new Readings(
                        results.get(0).sounding(), results.get(0).recipe().assumedError(), List.of());
        List<Result> fitted = results.stream().filter(Result::isOk).toList();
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
                + (failed > 0 ? ", " + failed + " with no model" : "");
    }

    /** Returns the pen of a result: each colour comes solid first, then dashed, then dotted. */
    Pen pen(Theme theme, int index) {
        Pen pen = Pen.solid(theme.series(series.get(index)), 1.7);
        return switch (series.get(index) / COLOURS % 3) {
            case 0 -> pen;
            case 1 -> pen.dashed(5, 2.5f);
            default -> pen.dashed(1.7f, 2);
        };
    }

    /** Adds the response of one result, unless it has none or is of other readings. */
    void addFit(DataPlot plot, int index) {
        if (hasFit(index)) {
            Fit fit = results.get(index).fit();
            readings.addCurve(
                    plot,
                    fit.predicted(),
                    fit.segments(),
                    pen(plot.plot().canvas().theme(), index));
        }
    }

    boolean hasFit(int index) {
        Result result = results.get(index);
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
        for (int i = results.size() - 1; i >= 0; i--) {
            if (results.get(i).isOk()) {
                plot.model(results.get(i).earth(), pen(canvas.theme(), i));
            }
        }
        addTruth(plot, ModelPlot.truthPen(canvas.theme()));
        plot.plot().draw();
    }
}
