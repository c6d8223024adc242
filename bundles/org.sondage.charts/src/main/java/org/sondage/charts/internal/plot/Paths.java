package org.sondage.charts.internal.plot;

import java.awt.geom.Path2D;
import org.sondage.charts.Panel;

/** Builds outlines in pixels. */
public final class Paths {
    private Paths() {}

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
            extend(path, Plot.pixel(panel.x(), x[i]), Plot.pixel(panel.y(), y[i]));
        }
        return path;
    }

    /** Returns the area between two lines that share their y values. */
    public static Path2D between(Panel panel, double[] left, double[] right, double[] y) {
        Path2D path = through(panel, left, y);
        for (int i = y.length - 1; i >= 0; i--) {
            extend(path, Plot.pixel(panel.x(), right[i]), Plot.pixel(panel.y(), y[i]));
        }
        path.closePath();
        return path;
    }
}
