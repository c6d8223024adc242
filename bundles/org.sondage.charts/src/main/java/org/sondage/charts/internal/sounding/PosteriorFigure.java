package org.sondage.charts.internal.sounding;

import java.awt.Dimension;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import org.sondage.api.Interval;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Posterior;
import org.sondage.charts.Panel;
import org.sondage.charts.Theme;
import org.sondage.charts.internal.plot.Axis;
import org.sondage.charts.internal.plot.Box;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.CanvasFigure;
import org.sondage.charts.internal.plot.Extent;
import org.sondage.charts.internal.plot.Legend;
import org.sondage.charts.internal.plot.Pen;
import org.sondage.charts.internal.plot.Plot;

/** The density of resistivity with depth, the probability of an interface and that of each number of layers. */
public final class PosteriorFigure extends CanvasFigure {
    private final Result result;
    private final Posterior posterior;
    private final Percentiles percentiles;
    private final Axis resistivity;
    private final Axis depth;
    private final Density density;
    private final double[] interfaces;
    private final SortedMap<Integer, Double> layerCounts;

    public PosteriorFigure(Result result) {
        this.result = result;
        posterior = (result.isOk() ? result.solution().posterior() : Optional.<Posterior>empty())
                .orElseThrow(() -> new IllegalArgumentException(result.recipe() + " gave no posterior"));
        percentiles = new Percentiles(posterior);
        resistivity =
                ModelAxes.resistivity(new Extent(true).add(percentiles.low).add(percentiles.high));
        depth = Axis.logarithmic(
                        "depth",
                        "Depth (m)",
                        new Extent(true).add(percentiles.depths).range(0, 0.1))
                .downwards();
        density = new Density(posterior, resistivity.range());
        interfaces = posterior.interfaceProbability();
        layerCounts = posterior.layerCountProbability();
    }

    @Override
    public String title() {
        return Captions.title(result.sounding()) + ": posterior";
    }

    @Override
    public Dimension preferredSize() {
        return new Dimension(900, 560);
    }

    @Override
    protected void paint(Canvas canvas, Box box) {
        Theme theme = canvas.theme();
        Pen median = Pen.solid(theme.ink(), 1.6);
        Pen bounds = Pen.solid(theme.ink(), 1).dashed(4, 3);
        Pen representative = Pen.solid(theme.series(1), 1.6);
        Legend legend = new Legend(canvas);
        legend.area("Density of samples", canvas.tint(theme.series(0), 0.6));
        legend.line("Median", median);
        legend.line("5 % and 95 %", bounds);
        legend.line("Representative model", representative);
        result.fit()
                .resolvedDepth()
                .ifPresent(metres -> ModelPlot.describeResolvedDepth(legend, theme, metres, canvas.range(depth)));
        Box body = legend.drawBelow(canvas.heading(box, title(), detail()));

        Box left = body.left(0.72 * body.width()).withinAxes();
        ModelPlot plot = new ModelPlot(canvas, Panel.MODEL, left.left(0.72 * left.width()), resistivity, depth);
        density.addTo(plot.plot(), theme.series(0));
        plot.model(result.earth(), representative);
        plot.plot().line(percentiles.low, percentiles.depths, bounds);
        plot.plot().line(percentiles.high, percentiles.depths, bounds);
        plot.plot().line(percentiles.median, percentiles.depths, median);
        result.fit().resolvedDepth().ifPresent(plot::resolvedDepth);
        plot.plot().draw();

        paintInterfaces(canvas, left.right(0.28 * left.width() - 16));
        paintLayerCounts(canvas, body.right(0.28 * body.width() - 8).withinAxes());
    }

    private String detail() {
        List<String> parts = new ArrayList<>(List.of(result.label()));
        parts.add(Captions.count(posterior.samples().size(), "sample"));
        posterior.rHat().ifPresent(value -> parts.add(String.format(Locale.ROOT, "R-hat %.2f", value)));
        posterior.effectiveSampleSize().ifPresent(value -> parts.add("effective sample size " + Math.round(value)));
        return String.join(Captions.SEPARATOR, parts);
    }

    private void paintInterfaces(Canvas canvas, Box frame) {
        // The first value is that of the whole way from the surface, which lies above the frame.
        double most = Arrays.stream(interfaces).skip(1).max().orElse(0);
        Axis probability = Axis.linear("interface", "Interface (%)", new Interval(0, Math.max(1, 108 * most)));
        Plot plot = new Plot(canvas, "interfaces", frame, probability, depth.bare());
        Path2D bars = new Path2D.Double();
        for (int i = 1; i < interfaces.length; i++) {
            bars.append(bar(plot, 0, percentiles.depths[i - 1], 100 * interfaces[i], percentiles.depths[i]), false);
        }
        plot.fill(bars, canvas.theme().series(0));
        plot.small().draw();
    }

    private void paintLayerCounts(Canvas canvas, Box frame) {
        double most =
                layerCounts.values().stream().mapToDouble(part -> part).max().orElse(1);
        Interval counts = new Interval(layerCounts.firstKey() - 0.9, layerCounts.lastKey() + 0.9);
        Plot plot = new Plot(
                canvas,
                "layer-count",
                frame,
                Axis.linear("layer-count", "Number of layers", counts).with(Axis.Labels.WHOLE_NUMBERS),
                Axis.linear("probability", "Probability (%)", new Interval(0, 108 * most)));
        layerCounts.forEach((count, part) -> plot.fill(
                bar(plot, count - 0.4, 0, count + 0.4, 100 * part),
                canvas.theme().series(0)));
        plot.small().draw();
    }

    private static Rectangle2D bar(Plot plot, double x1, double y1, double x2, double y2) {
        Rectangle2D bar = new Rectangle2D.Double();
        bar.setFrameFromDiagonal(plot.x(x1), plot.y(y1), plot.x(x2), plot.y(y2));
        return bar;
    }
}
