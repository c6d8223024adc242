package org.sondage.charts;

import java.awt.geom.Rectangle2D;

/** One framed plot of a figure, as it was drawn. Immutable. */
public final class Panel {
    /** The name of the panel of readings and computed curves. */
    public static final String DATA = "data";

    /** The name of the panel of residuals. */
    public static final String RESIDUALS = "residuals";

    /** The name of the panel of resistivity (x, in ohm·m) against depth (y, in metres). */
    public static final String MODEL = "model";

    private final String name;
    private final Rectangle2D area;
    private final Scale x;
    private final Scale y;

    private Panel(String name, Rectangle2D area, Scale x, Scale y) {
        this.name = name;
        this.area = area.getBounds2D();
        this.x = x;
        this.y = y;
    }

    /** Returns a panel with its frame in pixels and its two scales. */
    public static Panel of(String name, Rectangle2D area, Scale x, Scale y) {
        return new Panel(name, area, x, y);
    }

    /** Returns the name, which is unique in its figure. */
    public String name() {
        return name;
    }

    /** Returns the frame, in pixels. */
    public Rectangle2D area() {
        return area.getBounds2D();
    }

    /** Returns the horizontal scale. */
    public Scale x() {
        return x;
    }

    /** Returns the vertical scale. */
    public Scale y() {
        return y;
    }
}
