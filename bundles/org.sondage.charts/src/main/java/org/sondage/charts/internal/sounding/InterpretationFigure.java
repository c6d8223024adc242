package org.sondage.charts.internal.sounding;

import java.awt.Color;
import java.awt.Dimension;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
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
                result.sounding(), result.recipe().assumedError(), result.fit().segments());
        percentiles = result.solution().posterior().map(Percentiles::new).orElse(null);
    }

    @Override
    public String title() {
        return result.sounding().name();
    }

    @Override
    public Dimension preferredSize() {
        return new Dimension(900, 560);
    }

    @Override
    protected void paint(Canvas canvas, Box box) {
        Box body = legend(canvas).drawBelow(canvas.heading(box, title(), Captions.of(result)));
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

        paintModel(canvas, frames.model());
    }

    private void paintModel(Canvas canvas, Box frame) {
        Earth earth = result.earth();
        List<Earth> models = truth == null ? List.of(earth) : List.of(earth, truth);
        Axis depth = ModelAxes.depth(
                readings.survey(), models, result.fit().depthOfInvestigation().orElse(0));
        Extent resistivities = new Extent(true);
        models.forEach(model -> resistivities.add(ModelAxes.resistivities(model, depth)));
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
        result.fit().depthOfInvestigation().ifPresent(plot::investigation);
        plot.values(earth);
        plot.marks(earth);
        plot.plot().draw();
    }

    private List<Earth> equivalent() {
        return result.solution().equivalence().map(Equivalence::models).orElse(List.of());
    }

    private Legend legend(Canvas canvas) {
        Legend legend = new Legend(canvas);
        readings.describe(legend, canvas.theme());
        legend.line("Model and its response", pen(canvas));
        if (percentiles != null) {
            legend.area("5–95 % of the posterior", bandColour(canvas));
        } else if (equivalent().size() > 1) {
            legend.area("Equivalent models", bandColour(canvas));
        }
        if (truth != null) {
            legend.line(ModelPlot.TRUTH, ModelPlot.truthPen(canvas.theme()));
        }
        result.fit()
                .depthOfInvestigation()
                .ifPresent(depth -> legend.line(
                        "Depth of investigation, " + Numbers.text(depth, 2) + " m",
                        ModelPlot.investigationPen(canvas.theme())));
        return legend;
    }

    private static Pen pen(Canvas canvas) {
        return Pen.solid(canvas.theme().series(0), 2);
    }

    private static Color bandColour(Canvas canvas) {
        return canvas.tint(canvas.theme().series(0), 0.2);
    }
}
