package org.sondage.charts.internal.sounding;

import java.util.Arrays;

/**
 * Joins points by cubics that add no maximum or minimum of their own: the slope at a point is the harmonic mean of the
 * two chords there, or zero where they differ in sign (Fritsch and Butland).
 */
final class MonotoneCubic {
    /** The points of a line. */
    static final class Points {
        final double[] x;
        final double[] y;

        private Points(int count) {
            x = new double[count];
            y = new double[count];
        }
    }

    private MonotoneCubic() {}

    /** Returns a line through two or more positive points of rising x, with so many steps from each to the next. */
    static Points onLogarithmicAxes(double[] x, double[] y, int steps) {
        double[] u = Arrays.stream(x).map(Math::log).toArray();
        double[] v = Arrays.stream(y).map(Math::log).toArray();
        int last = u.length - 1;
        double[] slopes = new double[u.length];
        for (int i = 0; i <= last; i++) {
            double before = chord(u, v, Math.max(0, i - 1));
            double after = chord(u, v, Math.min(last - 1, i));
            slopes[i] = before * after > 0 ? 2 * before * after / (before + after) : 0;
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
