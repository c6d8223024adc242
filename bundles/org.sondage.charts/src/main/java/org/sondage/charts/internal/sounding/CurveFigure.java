package org.sondage.charts.internal.sounding;

import java.awt.Color;
import java.awt.Dimension;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.sondage.api.inversion.Curve;
import org.sondage.charts.internal.plot.Axis;
import org.sondage.charts.internal.plot.Box;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.CanvasFigure;
import org.sondage.charts.internal.plot.Extent;
import org.sondage.charts.internal.plot.Pen;
import org.sondage.charts.internal.plot.Plot;
import org.sondage.charts.internal.plot.Symbol;

/** One series that a method handed out. */
public final class CurveFigure extends CanvasFigure {
    private static final int MOST_POINTS_SHOWN = 60;

    private final Curve curve;

    public CurveFigure(Curve curve) {
        this.curve = curve;
    }

    @Override
    public String title() {
        String name = curve.name();
        return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    @Override
    public Dimension preferredSize() {
        return new Dimension(720, 460);
    }

    @Override
    protected void paint(Canvas canvas, Box box) {
        double[] x = drawable(curve.x(), curve.xAxis());
        double[] y = drawable(curve.y(), curve.yAxis());
        int hidden = (int) IntStream.range(0, x.length)
                .filter(i -> Double.isNaN(x[i] + y[i]))
                .count();
        String detail = hidden == 0 ? "" : Captions.count(hidden, "value") + " cannot be shown on these axes";
        Box frame = canvas.heading(box, title(), detail).withinAxes().inset(0, 12, 0, 0);
        Plot plot = new Plot(canvas, "curve", frame, axis("x", curve.xAxis(), x), axis("y", curve.yAxis(), y));
        Color colour = canvas.theme().series(0);
        plot.line(x, y, Pen.solid(colour, x.length > MOST_POINTS_SHOWN ? 1.3 : 1.8));
        if (x.length <= MOST_POINTS_SHOWN) {
            plot.points(x, y, new Symbol(Symbol.circle(2.3), colour, colour));
        }
        plot.draw();
    }

    private static double[] drawable(double[] values, Curve.Axis axis) {
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value) && (value > 0 || !axis.logarithmic()) ? value : Double.NaN)
                .toArray();
    }

    private static Axis axis(String name, Curve.Axis axis, double[] values) {
        Extent extent = new Extent(axis.logarithmic()).add(values);
        return axis.logarithmic()
                ? Axis.logarithmic(name, axis.label(), extent.range(0.04, 0.3))
                : Axis.linear(name, axis.label(), extent.range(0.04, 0));
    }
}
