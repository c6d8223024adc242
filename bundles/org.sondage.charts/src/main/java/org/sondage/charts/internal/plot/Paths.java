package org.sondage.charts.internal.plot;

import java.awt.geom.Path2D;
import org.sondage.charts.Panel;
import org.sondage.charts.Scale;

/** Builds outlines in pixels. */
public final class Paths {
    /** Far outside any page, yet near enough for a dashed line to get there quickly. */
    private static final double FARTHEST_PIXEL = 20_000;

    private Paths() {}

    /** Returns the pixel of a value, which is finite for zero on a logarithmic scale and for infinity too. */
    public static double pixel(Scale scale, double value) {
        return Math.max(-FARTHEST_PIXEL, Math.min(FARTHEST_PIXEL, scale.toPixel(value)));
    }

    /** Continues a path to a point, or begins it there. */
    public static void extend(Path2D path, double x, double y) {
        if (path.getCurrentPoint() == null) {
            path.moveTo(x, y);
        } else {
            path.lineTo(x, y);
        }
    }

    /** Returns the line through these values. */
    public static Path2D through(Panel panel, double[] x, double[] y) {
        Path2D path = new Path2D.Double();
        for (int i = 0; i < x.length; i++) {
            extend(path, pixel(panel.x(), x[i]), pixel(panel.y(), y[i]));
        }
        return path;
    }

    /** Returns the area between two lines that share their y values. */
    public static Path2D between(Panel panel, double[] left, double[] right, double[] y) {
        Path2D path = through(panel, left, y);
        for (int i = y.length - 1; i >= 0; i--) {
            extend(path, pixel(panel.x(), right[i]), pixel(panel.y(), y[i]));
        }
        path.closePath();
        return path;
    }
}
