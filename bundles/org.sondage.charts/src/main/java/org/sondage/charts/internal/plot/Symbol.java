package org.sondage.charts.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** The marker of a point: a shape about the origin, with its fill and its edge. */
public record Symbol(Shape shape, Color fill, Color edge) {
    public static Shape circle(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    /** Returns one of five shapes of about equal weight, which then repeat. */
    public static Shape numbered(int index, double radius) {
        return switch (index % 5) {
            case 0 -> circle(radius);
            case 1 -> polygon(4, 45, 1.25 * radius);
            case 2 -> polygon(3, -90, 1.4 * radius);
            case 3 -> polygon(4, 0, 1.3 * radius);
            default -> polygon(5, -90, 1.2 * radius);
        };
    }

    public static Shape downwardTriangle(double radius) {
        return polygon(3, 90, 1.4 * radius);
    }

    public static Shape cross(double radius) {
        Path2D path = new Path2D.Double();
        path.moveTo(-radius, -radius);
        path.lineTo(radius, radius);
        path.moveTo(-radius, radius);
        path.lineTo(radius, -radius);
        return path;
    }

    private static Shape polygon(int corners, double firstDegrees, double radius) {
        Path2D path = new Path2D.Double();
        for (int i = 0; i < corners; i++) {
            double angle = Math.toRadians(firstDegrees + 360.0 * i / corners);
            Paths.extend(path, radius * Math.cos(angle), radius * Math.sin(angle));
        }
        path.closePath();
        return path;
    }
}
