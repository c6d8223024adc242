package org.sondage.charts.internal.sounding;

import org.sondage.charts.internal.plot.Axis;
import org.sondage.charts.internal.plot.Box;

/** The frames of data, residuals and model: residuals lie below the data, or beside data drawn against depth. */
record Frames(Box data, Box residuals, Box model) {
    private static final double GAP = 8;

    static Frames within(Box box, boolean againstDepth) {
        Box left = box.left(0.61 * box.width()).withinAxes();
        Box model = box.right(0.39 * box.width() - 14).withinAxes();
        if (againstDepth) {
            double width = 0.24 * left.width();
            return new Frames(left.inset(0, 0, 0, width + 2 * GAP), left.right(width), model);
        }
        double height = Math.max(48, 0.2 * left.height());
        return new Frames(left.inset(0, 0, height + GAP, 0), left.bottom(height), model);
    }

    /** Returns the abscissa of the data panel, whose numbers the residuals carry if they lie below. */
    static Axis abscissa(Readings readings) {
        return readings.againstDepth()
                ? readings.abscissa()
                : readings.abscissa().bare();
    }
}
