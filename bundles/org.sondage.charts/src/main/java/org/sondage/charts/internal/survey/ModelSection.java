package org.sondage.charts.internal.survey;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Result;
import org.sondage.charts.Panel;
import org.sondage.charts.Theme;
import org.sondage.charts.internal.plot.Axis;
import org.sondage.charts.internal.plot.Box;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.Pen;
import org.sondage.charts.internal.plot.Plot;
import org.sondage.numerics.statistics.Quantiles;

/** Resistivity against distance and elevation or, where no station has an elevation, depth. */
final class ModelSection {
    private static final int LEVELS_SAMPLED = 30;

    /** With less room than this for each station, in pixels, models are not drawn as logs. */
    private static final double LEAST_ROOM_FOR_LOGS = 36;

    private final List<Result> fitted;
    private final double[] distances;
    private final List<Blend> blends = new ArrayList<>();
    private final Polyline ground;
    private final Polyline reach;
    private final double deepest;
    private final Axis vertical;
    private final ColourScale colours;

    ModelSection(Survey survey, List<Result> line, double[] allDistances) {
        int[] indices =
                IntStream.range(0, line.size()).filter(i -> line.get(i).isOk()).toArray();
        fitted = IntStream.of(indices).mapToObj(line::get).toList();
        distances = IntStream.of(indices).mapToDouble(i -> allDistances[i]).toArray();
        for (int i = 0; i < fitted.size(); i++) {
            blends.add(new Blend(
                    fitted.get(i).earth(),
                    fitted.get(Math.min(i + 1, fitted.size() - 1)).earth()));
        }
        double[] elevations = line.stream()
                .mapToDouble(result -> result.sounding().station().elevation().orElse(Double.NaN))
                .toArray();
        ground = new Polyline(allDistances, elevations);
        reach = new Polyline(
                distances,
                fitted.stream()
                        .mapToDouble(result -> result.fit().resolvedDepth().orElse(Double.NaN))
                        .toArray());
        deepest = survey.deepest() > 0 ? survey.deepest() : usualDepth(line);
        if (ground.isEmpty()) {
            vertical =
                    Axis.linear("depth", "Depth (m)", new Interval(0, deepest)).downwards();
        } else {
            double low = Quantiles.nearest(elevations, 0) - deepest;
            double high = Quantiles.nearest(elevations, 1);
            vertical = Axis.linear("elevation", "Elevation (m)", new Interval(low, high + 0.04 * (high - low)));
        }
        colours = survey.colours(fitted.stream()
                .flatMapToDouble(result -> IntStream.range(0, LEVELS_SAMPLED)
                        .mapToDouble(level -> Math.pow((level + 1.0) / LEVELS_SAMPLED, 1.5))
                        .map(part ->
                                result.earth().resistivityAt(part * Math.min(deepest, ModelMeasures.reach(result)))))
                .toArray());
    }

    /** Shows what four stations in five resolve, from a third of their longest spacing to all of it, unless that is mostly half-space. */
    private static double usualDepth(List<Result> line) {
        double seen = Quantiles.nearest(
                line.stream()
                        .mapToDouble(result -> Math.min(
                                Math.max(1.15 * ModelMeasures.reach(result), ModelMeasures.longestSpacing(result) / 3),
                                ModelMeasures.longestSpacing(result)))
                        .toArray(),
                0.8);
        double structure = Quantiles.nearest(
                line.stream()
                        .filter(Result::isOk)
                        .map(Result::earth)
                        .mapToDouble(earth -> earth.top(earth.layerCount() - 1))
                        .toArray(),
                0.9);
        if (structure > 0 && seen > 3 * structure) {
            return 1.6 * structure;
        }
        return seen > 0 ? seen : 10;
    }

    /** Returns the words for the resolved depth, or none if it is not known. */
    Optional<String> resolvedDepthLabel() {
        if (reach.isEmpty()) {
            return Optional.empty();
        }
        Interval shown = vertical.range();
        boolean within = Arrays.stream(distances).anyMatch(at -> shown.contains(level(at, reach.at(at))));
        return Optional.of("Resolved depth" + (within ? "; faded below" : ": deeper than shown"));
    }

    static Pen resolvedDepthPen(Theme theme) {
        return Pen.solid(theme.ink(), 1.1).dashed(5, 3);
    }

    /** Returns the value on the vertical axis of a depth below the ground at a distance. */
    private double level(double distance, double depth) {
        return ground.isEmpty() ? depth : ground.at(distance) - depth;
    }

    Plot paint(Canvas canvas, Box frame, Axis distance, double[] stations) {
        Plot plot = new Plot(canvas, "section", frame, distance, vertical).withoutGrid();
        if (!fitted.isEmpty()) {
            Raster.fill(plot, x -> {
                double position = Polyline.locate(distances, x);
                Blend blend = blends.get((int) position);
                double surface = ground.at(x);
                double trusted = reach.at(x);
                return y -> {
                    double depth = ground.isEmpty() ? y : surface - y;
                    return depth < 0
                            ? 0
                            : colours.argb(blend.logResistivity(position - (int) position, depth), depth > trusted);
                };
            });
        }
        Interval shown = plot.panel().x().range();
        double[] x = DoubleStream.concat(DoubleStream.of(shown.low(), shown.high()), Arrays.stream(stations))
                .sorted()
                .toArray();
        if (!ground.isEmpty()) {
            plot.line(
                    x,
                    Arrays.stream(x).map(ground::at).toArray(),
                    Pen.solid(canvas.theme().ink(), 1.3));
        }
        if (!reach.isEmpty()) {
            double[] y = Arrays.stream(x).map(at -> level(at, reach.at(at))).toArray();
            plot.line(x, y, resolvedDepthPen(canvas.theme()));
        }
        long visible = Arrays.stream(distances).filter(shown::contains).count();
        if (frame.width() >= LEAST_ROOM_FOR_LOGS * visible) {
            double width = Math.min(10, frame.width() / Math.max(1, visible) / 5);
            plot.above(graphics -> IntStream.range(0, fitted.size()).forEach(i -> paintLog(plot, i, width)));
        }
        plot.draw();
        colours.drawBeside(canvas, frame, "Resistivity (Ω·m)");
        return plot;
    }

    /** Outlines the model of one station, which tells what was inverted from what is interpolated. */
    private void paintLog(Plot plot, int index, double width) {
        Earth earth = fitted.get(index).earth();
        double distance = distances[index];
        double x = plot.x(distance);
        double top = plot.y(level(distance, 0));
        double bottom = plot.y(level(distance, ModelMeasures.reach(fitted.get(index))));
        Path2D outline = new Path2D.Double(new Rectangle2D.Double(x - width / 2, top, width, bottom - top));
        for (int i = 1; i < earth.layerCount() && earth.layerCount() <= Blend.FEW_LAYERS; i++) {
            double y = plot.y(level(distance, earth.top(i)));
            if (y < bottom) {
                outline.append(new Line2D.Double(x - width / 2, y, x + width / 2, y), false);
            }
        }
        // Light beside dark shows on either end of the colours.
        Pen.solid(new Color(0x70ffffff, true), 1.8).draw(plot.canvas().graphics(), outline);
        Pen.solid(new Color(0xb0000000, true), 0.6).draw(plot.canvas().graphics(), outline);
    }

    /** Returns how much steeper slopes look than they are. */
    static double exaggeration(Panel panel) {
        return Math.abs((panel.y().toPixel(1) - panel.y().toPixel(0))
                / (panel.x().toPixel(1) - panel.x().toPixel(0)));
    }
}
