package org.sondage.charts.internal.survey;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.Arrays;
import org.sondage.api.Interval;
import org.sondage.charts.Scale;
import org.sondage.charts.internal.plot.Box;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.Canvas.Align;
import org.sondage.charts.internal.plot.ColourMap;
import org.sondage.charts.internal.plot.Extent;
import org.sondage.charts.internal.plot.Pen;
import org.sondage.charts.internal.plot.Plot;
import org.sondage.charts.internal.plot.Ticks;
import org.sondage.charts.internal.plot.Type;
import org.sondage.numerics.statistics.Quantiles;

/** Colours for values, linear or logarithmic, and the bar that explains them. */
final class ColourScale {
    /** The width that a bar takes with its numbers and label, in pixels. */
    static final double WIDTH = 84;

    /** Enough steps to look smooth; more would only swell the files. */
    private static final int CLASSES = 96;

    /** This part of the values at either end may lie beyond the scale. */
    private static final double OUTLYING = 0.02;

    private static final double FADED = 0.3;

    private final Interval range;
    private final boolean logarithmic;
    private final double origin;
    private final double span;
    private final int[] colours = new int[CLASSES];

    private ColourScale(Interval range, boolean logarithmic) {
        this.range = range;
        this.logarithmic = logarithmic;
        origin = level(range.low());
        span = level(range.high()) - origin;
        Arrays.setAll(colours, i -> ColourMap.at(i / (CLASSES - 1.0)).getRGB());
    }

    static ColourScale spanning(Interval resistivities) {
        return new ColourScale(resistivities, true);
    }

    static ColourScale fitting(double[] values, boolean logarithmic) {
        Interval range = new Extent(logarithmic)
                .add(Quantiles.nearest(
                        Arrays.stream(values).filter(Double::isFinite).toArray(), OUTLYING))
                .add(Quantiles.nearest(
                        Arrays.stream(values).filter(Double::isFinite).toArray(), 1 - OUTLYING))
                .range(0.02, logarithmic ? 0.3 : 1);
        return new ColourScale(new Interval(Math.max(0, range.low()), range.high()), logarithmic);
    }

    /** Returns the number in which a value is interpolated: its natural logarithm on a logarithmic scale. */
    double level(double value) {
        return logarithmic ? Math.log(value) : value;
    }

    /** Returns the colour of a level as ARGB. A faded one lets the page show through, and NaN is clear. */
    int argb(double level, boolean faded) {
        if (Double.isNaN(level)) {
            return 0;
        }
        int colour = colours[(int) Math.max(0, Math.min(CLASSES - 1, CLASSES * (level - origin) / span))];
        return faded ? (colour & 0xffffff) | ((int) (255 * FADED) << 24) : colour;
    }

    /** Draws the bar to the right of a frame. */
    void drawBeside(Canvas canvas, Box frame, String label) {
        if (frame.height() < Plot.SMALLEST_FRAME) {
            return;
        }
        Box bar = new Box(Math.rint(frame.maxX()) + 12, Math.rint(frame.y()), 13, Math.rint(frame.height()));
        Graphics2D graphics = canvas.graphics();
        for (int i = 0; i < CLASSES; i++) {
            graphics.setPaint(new Color(colours[i]));
            graphics.fill(bar.top(bar.height() * (CLASSES - i) / CLASSES).rectangle());
        }
        Pen edge = Pen.solid(canvas.theme().faintInk(), 0.8);
        edge.draw(graphics, bar.rectangle());
        Scale scale = Scale.of("colour", range, logarithmic, bar.maxY(), bar.y());
        double widest = 0;
        for (Ticks.Tick tick : Ticks.of(scale, false, text -> 15)) {
            double y = scale.toPixel(tick.value());
            edge.draw(
                    graphics,
                    new Line2D.Double(bar.maxX(), y, bar.maxX() + (tick.label().isEmpty() ? 2 : 4), y));
            if (!tick.label().isEmpty()) {
                canvas.text(Type.SMALL, canvas.theme().ink(), tick.label(), bar.maxX() + 6, y + 4, Align.LEFT);
                widest = Math.max(widest, canvas.width(Type.SMALL, tick.label()));
            }
        }
        String shown = canvas.shorten(Type.BODY, label, bar.height() + Box.X_AXIS);
        double x = bar.maxX() + 22 + Math.max(24, widest);
        canvas.turnedText(Type.BODY, canvas.theme().ink(), shown, x, bar.y() + bar.height() / 2, Align.CENTRE);
    }
}
