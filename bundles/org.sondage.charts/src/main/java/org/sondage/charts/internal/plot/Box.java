package org.sondage.charts.internal.plot;

import java.awt.geom.Rectangle2D;

/** A part of the page, in pixels, that is cut into smaller parts. */
public record Box(double x, double y, double width, double height) {
    /** The room for the ticks and label of a vertical axis. */
    public static final double Y_AXIS = 60;

    /** The room for the ticks and label of a horizontal axis. */
    public static final double X_AXIS = 40;

    public Box inset(double top, double left, double bottom, double right) {
        return new Box(x + left, y + top, width - left - right, height - top - bottom);
    }

    /** Returns the frame of a plot that has its axes within this box. */
    public Box withinAxes() {
        return inset(0, Y_AXIS, X_AXIS, 0);
    }

    public Box left(double pixels) {
        return new Box(x, y, pixels, height);
    }

    public Box right(double pixels) {
        return new Box(x + width - pixels, y, pixels, height);
    }

    public Box top(double pixels) {
        return new Box(x, y, width, pixels);
    }

    public Box bottom(double pixels) {
        return new Box(x, y + height - pixels, width, pixels);
    }

    public double maxX() {
        return x + width;
    }

    public double maxY() {
        return y + height;
    }

    public Rectangle2D rectangle() {
        return new Rectangle2D.Double(x, y, width, height);
    }
}
