package org.sondage.charts.internal.sounding;

import java.util.Arrays;

/**
 * Joins points by cubics. The slope at a point is that of the parabola through it and its neighbours, but at most three
 * times that of the gentler chord there, so that a sharp turn makes no wave.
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

    private Cubic() {}

    /** Returns a line through two or more positive points of rising x, with so many steps from each to the next. */
    static Points onLogarithmicAxes(double[] x, double[] y, int steps) {
        double[] u = Arrays.stream(x).map(Math::log).toArray();
        double[] v = Arrays.stream(y).map(Math::log).toArray();
        int last = u.length - 1;
        double[] slopes = new double[u.length];
        for (int i = 0; i <= last; i++) {
            double before = chord(u, v, Math.max(0, i - 1));
            double after = chord(u, v, Math.min(last - 1, i));
            double share = (u[i] - u[Math.max(0, i - 1)]) / (u[Math.min(last, i + 1)] - u[Math.max(0, i - 1)]);
            double limit = 3 * Math.min(Math.abs(before), Math.abs(after));
            slopes[i] = Math.max(-limit, Math.min(limit, before + share * (after - before)));
        }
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

    private static double chord(double[] u, double[] v, int i) {
        return (v[i + 1] - v[i]) / (u[i + 1] - u[i]);
    }
}
