package org.sondage.charts.internal.sounding;

import java.awt.Color;
import java.awt.Dimension;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Equivalence;
import org.sondage.charts.Panel;
import org.sondage.charts.internal.plot.Axis;
import org.sondage.charts.internal.plot.Box;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.CanvasFigure;
import org.sondage.charts.internal.plot.Extent;
import org.sondage.charts.internal.plot.Legend;
import org.sondage.charts.internal.plot.Pen;

/** The readings, the fit, the residuals and the model of one result. */
public final class InterpretationFigure extends CanvasFigure {
    private final Result result;
    private final @Nullable Earth truth;
    private final Readings readings;
    private final @Nullable Percentiles percentiles;

    public InterpretationFigure(Result result, @Nullable Earth truth) {
        this.result = result;
        this.truth = truth;
        readings = new Readings(
                        result.sounding(),
                        result.recipe().assumedError(),
                        result.fit().segments())
                .withSetAside(result.fit().setAside());
        percentiles = result.solution().posterior().map(Percentiles::new).orElse(null);
    }

    @Override
    public String title() {
        return Captions.title(result.sounding());
    }

    @Override
    public Dimension preferredSize() {
        return new Dimension(900, 560);
    }

    @Override
    protected void paint(Canvas canvas, Box box) {
        Axis depth = depthAxis();
        Box body = legend(canvas, canvas.range(depth)).drawBelow(canvas.heading(box, title(), Captions.of(result)));
        Frames frames = Frames.within(body, readings.againstDepth());
        double[] predicted = result.fit().predicted();

        DataPlot data = new DataPlot(
                canvas, Panel.DATA, frames.data(), Frames.abscissa(readings), readings.ordinate(List.of(predicted)));
        readings.addCurve(data, predicted, result.fit().segments(), pen(canvas));
        readings.addTo(data);
        data.plot().draw();

        double[] residuals = readings.residuals(predicted);
        DataPlot misfit = Residuals.plot(canvas, frames.residuals(), readings, Residuals.largest(residuals));
        readings.addValues(misfit, residuals);
        misfit.plot().draw();

        paintModel(canvas, frames.model(), depth);
    }

    private List<Earth> models() {
        return truth == null ? List.of(result.earth()) : List.of(result.earth(), truth);
    }

    private Axis depthAxis() {
        Axis depth = ModelAxes.depth(
                readings.survey(), models(), result.fit().resolvedDepth().orElse(0));
        if (percentiles == null || !depth.logarithmic()) {
            return depth;
        }
        // The band of a posterior must fill the frame, or its end would look like certainty.
        double bottom = Math.min(depth.range().high(), percentiles.depths[percentiles.depths.length - 1]);
        double top = Math.max(depth.range().low(), percentiles.depths[0]);
        return top < bottom ? depth.withRange(new Interval(top, bottom)) : depth;
    }

    private void paintModel(Canvas canvas, Box frame, Axis depth) {
        Earth earth = result.earth();
        Extent resistivities = new Extent(true);
        models().forEach(model -> resistivities.add(ModelAxes.resistivities(model, depth)));
        // An unresolved layer may range over many decades; the band then runs out of the frame.
        Interval near = resistivities.range(0.2, 1);
        equivalent()
                .forEach(model ->
                        Arrays.stream(model.resistivities()).map(near::clamp).forEach(resistivities::add));
        if (percentiles != null) {
            Arrays.stream(percentiles.low).map(near::clamp).forEach(resistivities::add);
            Arrays.stream(percentiles.high).map(near::clamp).forEach(resistivities::add);
        }

        ModelPlot plot = new ModelPlot(canvas, Panel.MODEL, frame, ModelAxes.resistivity(resistivities), depth);
        if (percentiles != null) {
            plot.band(percentiles.low, percentiles.high, percentiles.depths, bandColour(canvas));
        } else if (!equivalent().isEmpty()) {
            plot.envelope(equivalent(), bandColour(canvas));
        }
        plot.model(earth, pen(canvas));
        if (truth != null) {
            plot.model(truth, ModelPlot.truthPen(canvas.theme()));
        }
        result.fit().resolvedDepth().ifPresent(plot::resolvedDepth);
        plot.values(earth);
        plot.marks(earth);
        plot.plot().draw();
    }

    private List<Earth> equivalent() {
        return result.solution().equivalence().map(Equivalence::models).orElse(List.of());
    }

    private Legend legend(Canvas canvas, Interval depthsShown) {
        Legend legend = new Legend(canvas);
        readings.describe(legend, canvas.theme());
        legend.line("Model and its response", pen(canvas));
        if (percentiles != null) {
            legend.area("5–95 % of the posterior", bandColour(canvas));
        } else if (equivalent().size() > 1) {
            legend.area("Range of the models that fit", bandColour(canvas));
        }
        if (truth != null) {
            legend.line(ModelPlot.TRUTH, ModelPlot.truthPen(canvas.theme()));
        }
        result.fit()
                .resolvedDepth()
                .ifPresent(depth -> ModelPlot.describeResolvedDepth(legend, canvas.theme(), depth, depthsShown));
        return legend;
    }

    private static Pen pen(Canvas canvas) {
        return Pen.solid(canvas.theme().series(0), 2);
    }

    private static Color bandColour(Canvas canvas) {
        return canvas.tint(canvas.theme().series(0), 0.2);
    }
}
