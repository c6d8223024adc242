package org.sondage.charts.internal.sounding;

import java.util.Arrays;

/**
 * Joins points by a natural cubic spline. Its slope at a point is held near that of the gentler chord there, so that a
 * step between two close points makes no wave.
 */
final class Cubic {
    /** The points of a line. */
    static final class Points {
        final double[] x;
        final double[] y;

        private Points(int count) {
            x = new double[count];
            y = new double[count];
        }
    }

    private static final int SWEEPS = 12;

    /** The slope on logarithmic axes that is allowed beside a level chord, as near a rounded minimum. */
    private static final double SLACK = 0.8;

    private Cubic() {}

    /** Returns a line through two or more positive points of rising x, with so many steps from each to the next. */
    static Points onLogarithmicAxes(double[] x, double[] y, int steps) {
        double[] u = Arrays.stream(x).map(Math::log).toArray();
        double[] v = Arrays.stream(y).map(Math::log).toArray();
        int last = u.length - 1;
        double[] slopes = slopes(u, v);
        Points points = new Points(last * steps + 1);
        for (int k = 0; k < points.x.length; k++) {
            int i = Math.min(last - 1, k / steps);
            double t = k / (double) steps - i;
            double width = u[i + 1] - u[i];
            double bend = (1 - t) * slopes[i] - t * slopes[i + 1];
            points.x[k] = Math.exp(u[i] + t * width);
            points.y[k] = Math.exp(v[i] + (v[i + 1] - v[i]) * t * t * (3 - 2 * t) + width * t * (1 - t) * bend);
        }
        return points;
    }

    /** Each sweep at least halves the error, since the spline's equations are diagonally dominant. */
    private static double[] slopes(double[] u, double[] v) {
        int last = u.length - 1;
        double[] slopes = new double[u.length];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i <= last; i++) {
                int previous = Math.max(0, i - 1);
                int next = Math.min(last, i + 1);
                double before = chord(u, v, previous);
                double after = chord(u, v, next - 1);
                double weight = i == 0 ? 0 : i == last ? 1 : (u[next] - u[i]) / (u[next] - u[previous]);
                double slope =
                        (weight * (3 * before - slopes[previous]) + (1 - weight) * (3 * after - slopes[next])) / 2;
                double limit = 3 * Math.min(Math.abs(before), Math.abs(after)) + SLACK;
                slopes[i] = Math.max(-limit, Math.min(limit, slope));
            }
        }
        return slopes;
    }

    private static double chord(double[] u, double[] v, int i) {
        return (v[i + 1] - v[i]) / (u[i + 1] - u[i]);
    }
}
