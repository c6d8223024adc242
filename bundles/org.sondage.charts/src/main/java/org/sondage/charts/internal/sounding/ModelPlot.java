package org.sondage.charts.internal.sounding;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.charts.Mark;
import org.sondage.charts.Scale;
import org.sondage.charts.Theme;
import org.sondage.charts.internal.plot.Axis;
import org.sondage.charts.internal.plot.Box;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.Canvas.Align;
import org.sondage.charts.internal.plot.LabelPlaces;
import org.sondage.charts.internal.plot.Legend;
import org.sondage.charts.internal.plot.Paths;
import org.sondage.charts.internal.plot.Pen;
import org.sondage.charts.internal.plot.Plot;
import org.sondage.charts.internal.plot.Type;

/** A plot of resistivity against depth. */
final class ModelPlot {
    static final String TRUTH = "Known model";

    private static final double LABEL_HEIGHT = 13;

    private final Plot plot;
    private final Canvas canvas;
    private final LabelPlaces places;

    ModelPlot(Canvas canvas, String name, Box frame, Axis resistivity, Axis depth) {
        this.canvas = canvas;
        plot = new Plot(canvas, name, frame, resistivity, depth);
        places = new LabelPlaces(frame.inset(0, 2, 0, 2).rectangle());
    }

    static Pen truthPen(Theme theme) {
        return Pen.solid(theme.ink(), 1.5).dashed(6, 3);
    }

    static void describeResolvedDepth(Legend legend, Theme theme, double depth, Interval shown) {
        String label = depth > 0 ? "Resolved depth, " + Numbers.text(depth, 2) + " m" : "No depth is resolved";
        legend.line(label + (depth > shown.high() ? " (deeper than shown)" : ""), resolvedDepthPen(theme));
    }

    private static Pen resolvedDepthPen(Theme theme) {
        return Pen.solid(theme.faintInk(), 1.2).dashed(2, 3);
    }

    Plot plot() {
        return plot;
    }

    void model(Earth earth, Pen pen) {
        Scale depth = plot.panel().y();
        Trace trace = Trace.of(earth, depth.range(), depth.isLogarithmic());
        plot.line(trace.resistivities(), trace.depths(), pen);
        places.avoid(Paths.through(plot.panel(), trace.resistivities(), trace.depths()));
    }

    void band(double[] low, double[] high, double[] depths, Color colour) {
        plot.fill(Paths.between(plot.panel(), low, high, depths), colour);
    }

    /** Adds the band that the models span at each depth. */
    void envelope(List<Earth> models, Color colour) {
        Interval shown = plot.panel().y().range();
        TreeSet<Double> levels = new TreeSet<>();
        for (Earth model : models) {
            for (double depth :
                    Trace.of(model, shown, plot.panel().y().isLogarithmic()).depths()) {
                // Half a pixel is fine enough, and bounds the work for any number of models.
                levels.add(Math.rint(2 * plot.y(depth)) / 2);
            }
        }
        double[] pixels = levels.stream().mapToDouble(level -> level).toArray();
        int count = 2 * (pixels.length - 1);
        double[] depths = new double[count];
        double[] low = new double[count];
        double[] high = new double[count];
        for (int i = 0; i < count; i++) {
            double pixel = pixels[(i + 1) / 2];
            double inside = plot.panel().y().toValue(pixel + (i % 2 == 0 ? 0.26 : -0.26));
            depths[i] = plot.panel().y().toValue(pixel);
            low[i] = Double.POSITIVE_INFINITY;
            for (Earth model : models) {
                double resistivity = model.resistivityAt(inside);
                low[i] = Math.min(low[i], resistivity);
                high[i] = Math.max(high[i], resistivity);
            }
        }
        if (count > 0) {
            band(low, high, depths, colour);
        }
    }

    /** Veils what lies below the resolved depth. */
    void resolvedDepth(double depth) {
        Rectangle2D frame = plot.panel().area();
        double y = depth > 0 ? Math.max(frame.getMinY() - 1, plot.y(depth)) : frame.getMinY() - 1;
        Line2D line = new Line2D.Double(frame.getMinX(), y, frame.getMaxX(), y);
        places.avoid(line);
        plot.above(graphics -> {
            graphics.setPaint(Canvas.translucent(canvas.theme().background(), 0.55));
            graphics.fill(new Rectangle2D.Double(frame.getX(), y, frame.getWidth(), frame.getMaxY() - y));
            resolvedDepthPen(canvas.theme()).draw(graphics, line);
        });
    }

    /** Gives the layers and boundaries of a model their marks. */
    void marks(Earth earth) {
        Scale depth = plot.panel().y();
        for (int i = 0; i < earth.layerCount(); i++) {
            Layer layer = earth.layer(i);
            double from = Math.max(depth.range().low(), earth.top(i));
            double to = Math.min(depth.range().high(), earth.top(i) + layer.thickness());
            if (from < to) {
                double[] depths = Trace.spread(from, to, depth.isLogarithmic(), layer.isGraded() ? 16 : 1);
                for (int k = 1; k < depths.length; k++) {
                    double upper = layer.resistivityAt(depths[k - 1] - earth.top(i));
                    double lower = layer.resistivityAt(depths[k] - earth.top(i));
                    mark(Mark.Kind.RESISTIVITY, i, upper, depths[k - 1], lower, depths[k]);
                }
            }
            if (!layer.isHalfSpace()) {
                double bottom = earth.top(i + 1);
                double above = layer.resistivityAt(layer.thickness());
                mark(Mark.Kind.BOUNDARY, i, above, bottom, earth.layer(i + 1).resistivity(), bottom);
            }
        }
    }

    private void mark(Mark.Kind kind, int index, double rho1, double depth1, double rho2, double depth2) {
        canvas.mark(plot.panel(), kind, index, plot.x(rho1), plot.y(depth1), plot.x(rho2), plot.y(depth2));
    }

    /** Writes the resistivity of each uniform layer and the depth of each boundary, where there is room. */
    void values(Earth earth) {
        if (earth.layerCount() <= ModelAxes.FEW_LAYERS) {
            plot.above(graphics -> {
                for (int i = 0; i < earth.layerCount(); i++) {
                    writeResistivity(earth, i);
                }
                for (int i = 1; i < earth.layerCount(); i++) {
                    writeDepth(earth, i);
                }
            });
        }
    }

    private void writeResistivity(Earth earth, int index) {
        Layer layer = earth.layer(index);
        Rectangle2D frame = plot.panel().area();
        double top = Math.max(frame.getMinY(), plot.y(earth.top(index)));
        double bottom = Math.min(frame.getMaxY(), plot.y(earth.top(index) + layer.thickness()));
        if (!layer.isGraded() && bottom > top) {
            String text = Numbers.text(layer.resistivity(), 3) + " Ω·m";
            double width = canvas.width(Type.SMALL, text);
            double x = plot.x(layer.resistivity());
            Box[] choices = DoubleStream.of(0.5, 0.25, 0.75)
                    .map(part -> top + part * (bottom - top) - LABEL_HEIGHT / 2)
                    .boxed()
                    .flatMap(y -> Stream.of(label(x + 6, y, width), label(x - 6 - width, y, width)))
                    .toArray(Box[]::new);
            write(text, canvas.theme().ink(), choices);
        }
    }

    private void writeDepth(Earth earth, int index) {
        Layer upper = earth.layer(index - 1);
        double one = plot.x(upper.resistivityAt(upper.thickness()));
        double other = plot.x(earth.layer(index).resistivity());
        String text = Numbers.text(earth.top(index), 3) + " m";
        double width = canvas.width(Type.SMALL, text);
        double y = plot.y(earth.top(index));
        write(
                text,
                canvas.theme().faintInk(),
                label((one + other - width) / 2, y - LABEL_HEIGHT - 2, width),
                label((one + other - width) / 2, y + 2, width),
                label(Math.max(one, other) + 6, y - LABEL_HEIGHT / 2, width),
                label(Math.min(one, other) - 6 - width, y - LABEL_HEIGHT / 2, width));
    }

    private static Box label(double x, double y, double width) {
        return new Box(x, y, width, LABEL_HEIGHT);
    }

    private void write(String text, Color colour, Box... choices) {
        places.take(choices)
                .ifPresent(box -> canvas.text(Type.SMALL, colour, text, box.x(), box.maxY() - 3, Align.LEFT));
    }
}
