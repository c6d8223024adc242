package org.sondage.geography;

import java.util.List;

/**
 * The direction in which points spread most, turned to run from the first point towards the last.
 *
 * @param azimuth in radians from east towards north
 * @param relativeWidth the standard deviation across the axis over that along it
 */
record PrincipalAxis(Point centre, double azimuth, double relativeWidth) {
    static PrincipalAxis of(List<Point> points) {
        Point centre = new Point(
                points.stream().mapToDouble(Point::east).average().orElse(0),
                points.stream().mapToDouble(Point::north).average().orElse(0));
        double difference = 0;
        double product = 0;
        double sum = 0;
        for (Point point : points) {
            double x = point.east() - centre.east();
            double y = point.north() - centre.north();
            difference += x * x - y * y;
            product += 2 * x * y;
            sum += x * x + y * y;
        }
        double anisotropy = Math.hypot(difference, product);
        double width = Math.sqrt(Math.max(0, sum - anisotropy) / (sum + anisotropy));
        PrincipalAxis axis = new PrincipalAxis(centre, Math.atan2(product, difference) / 2, width);
        return axis.along(points.get(0)) <= axis.along(points.get(points.size() - 1))
                ? axis
                : new PrincipalAxis(centre, axis.azimuth + Math.PI, width);
    }

    double along(Point point) {
        return (point.east() - centre.east()) * Math.cos(azimuth)
                + (point.north() - centre.north()) * Math.sin(azimuth);
    }
}
