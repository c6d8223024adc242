package org.sondage.charts.internal.sounding;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.sondage.charts.Mark;
import org.sondage.charts.internal.plot.Axis;
import org.sondage.charts.internal.plot.Box;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.Extent;
import org.sondage.charts.internal.plot.Pen;
import org.sondage.charts.internal.plot.Plot;
import org.sondage.charts.internal.plot.Symbol;

/** A plot of one value for each reading: upwards against spacing, or across against depth. */
final class DataPlot {
    /** With more runs than this, as on a multi-electrode line, lines would be a tangle. */
    private static final int MOST_BRANCHES = 16;

    private static final int STEPS_BETWEEN_READINGS = 4;

    private final Plot plot;
    private final boolean againstDepth;

    DataPlot(Canvas canvas, String name, Box frame, Axis abscissa, Axis ordinate) {
        againstDepth = abscissa.reversed();
        plot = againstDepth
                ? new Plot(canvas, name, frame, ordinate, abscissa)
                : new Plot(canvas, name, frame, abscissa, ordinate);
    }

    static Axis apparentResistivity(Extent values) {
        return Axis.logarithmic("apparent-resistivity", "Apparent resistivity (Ω·m)", values.range(0.1, 0.8));
    }

    Plot plot() {
        return plot;
    }

    Point2D pixel(double along, double value) {
        return againstDepth
                ? new Point2D.Double(plot.x(value), plot.y(along))
                : new Point2D.Double(plot.x(along), plot.y(value));
    }

    void points(int[] indices, double[] along, double[] values, Symbol symbol) {
        double[] first = IntStream.of(indices).mapToDouble(i -> along[i]).toArray();
        double[] second = IntStream.of(indices).mapToDouble(i -> values[i]).toArray();
        plot.points(againstDepth ? second : first, againstDepth ? first : second, symbol);
    }

    void markReadings(double[] along, double[] values) {
        for (int i = 0; i < along.length; i++) {
            Point2D at = pixel(along[i], values[i]);
            plot.canvas().mark(plot.panel(), Mark.Kind.READING, i, at.getX(), at.getY(), at.getX(), at.getY());
        }
    }

    /** Adds a bar with caps from each low to each high value that is a number. */
    void bars(double[] along, double[] low, double[] high, Pen pen) {
        Path2D path = new Path2D.Double();
        double capX = againstDepth ? 0 : 2.5;
        double capY = againstDepth ? 2.5 : 0;
        for (int i = 0; i < along.length; i++) {
            if (!Double.isNaN(low[i] + high[i])) {
                Point2D from = pixel(along[i], low[i]);
                Point2D to = pixel(along[i], high[i]);
                path.append(new Line2D.Double(from, to), false);
                for (Point2D end : List.of(from, to)) {
                    path.moveTo(end.getX() - capX, end.getY() - capY);
                    path.lineTo(end.getX() + capX, end.getY() + capY);
                }
            }
        }
        plot.below(graphics -> pen.draw(graphics, path));
    }

    /** Returns the strip of the panel between two values. */
    Rectangle2D strip(double low, double high) {
        Rectangle2D frame = plot.panel().area();
        return againstDepth
                ? new Rectangle2D.Double(plot.x(low), frame.getY(), plot.x(high) - plot.x(low), frame.getHeight())
                : new Rectangle2D.Double(frame.getX(), plot.y(high), frame.getWidth(), plot.y(low) - plot.y(high));
    }

    void line(double[] along, double[] values, Pen pen) {
        plot.line(againstDepth ? values : along, againstDepth ? along : values, pen);
    }

    static boolean isTangle(List<int[]> branches) {
        return branches.size() > MOST_BRANCHES;
    }

    /** Adds computed apparent resistivities as a line. Negative ones are drawn by their size, dotted. */
    void curve(List<int[]> branches, double[] along, double[] values, Pen pen) {
        double[] sizes = IntStream.range(0, values.length)
                .mapToDouble(i -> Math.abs(values[i]))
                .toArray();
        IntStream.Builder lone = IntStream.builder();
        for (int[] branch : branches) {
            if (isTangle(branches)) {
                IntStream.of(branch).forEach(lone);
                continue;
            }
            for (int start = 0, end; start < branch.length; start = end) {
                double sign = Math.signum(values[branch[start]]);
                end = start + 1;
                while (end < branch.length && Math.signum(values[branch[end]]) == sign) {
                    end++;
                }
                int[] run = IntStream.range(start, end).map(i -> branch[i]).toArray();
                if (run.length == 1) {
                    lone.add(run[0]);
                } else if (sign != 0) {
                    run(run, along, sizes, sign > 0 ? pen : pen.dashed(2, 3));
                }
            }
        }
        Symbol dash = new Symbol(
                againstDepth ? new Rectangle2D.Double(-1, -5, 2, 10) : new Rectangle2D.Double(-5, -1, 10, 2),
                pen.colour(),
                pen.colour());
        points(lone.build().toArray(), along, sizes, dash);
    }

    private void run(int[] run, double[] along, double[] sizes, Pen pen) {
        double[] x = IntStream.of(run).mapToDouble(i -> along[i]).toArray();
        double[] y = IntStream.of(run).mapToDouble(i -> sizes[i]).toArray();
        if (againstDepth) {
            // Against depth a curve has corners at the interfaces, which must not be rounded.
            line(x, y, pen);
        } else {
            Cubic.Points smooth = Cubic.onLogarithmicAxes(x, y, STEPS_BETWEEN_READINGS);
            line(smooth.x, smooth.y, pen);
        }
    }
}
