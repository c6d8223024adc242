package org.sondage.charts;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** Something drawn that a user can point at. Immutable. */
public final class Mark {
    /** What a mark stands for. More may come, so give a switch over it a default. */
    public enum Kind {
        /** A reading, by its index in the sounding. */
        READING,
        /** The resistivity of a layer, by the layer's index. */
        RESISTIVITY,
        /** The bottom of a layer, by the layer's index. */
        BOUNDARY,
        /** A station, by the index of its result in the list given. */
        STATION,
        /** A result of a comparison, by its index in the list given. */
        RESULT
    }

    private final Kind kind;
    private final int index;
    private final Rectangle2D bounds;

    private Mark(Kind kind, int index, Rectangle2D bounds) {
        this.kind = kind;
        this.index = index;
        this.bounds = bounds.getBounds2D();
    }

    /** Returns a mark that covers these pixels; a point or a line has no width or no height. */
    public static Mark of(Kind kind, int index, Rectangle2D bounds) {
        return new Mark(kind, index, bounds);
    }

    /** Returns what it stands for. */
    public Kind kind() {
        return kind;
    }

    /** Returns which one it is, counted from 0. */
    public int index() {
        return index;
    }

    /** Returns the pixels that it covers. One thing may have several marks, such as a reading and its residual. */
    public Rectangle2D bounds() {
        return bounds.getBounds2D();
    }

    double distanceTo(Point2D point) {
        double across = Math.max(0, Math.abs(point.getX() - bounds.getCenterX()) - bounds.getWidth() / 2);
        double down = Math.max(0, Math.abs(point.getY() - bounds.getCenterY()) - bounds.getHeight() / 2);
        return Math.hypot(across, down);
    }
}
