package org.sondage.geography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sondage.api.survey.Station;

/**
 * The plane that touches the WGS 84 ellipsoid in the middle of a survey. Distances on it are short by less than 1 in
 * 10⁴ within 80 km of the middle, at any latitude and across the 180th meridian.
 */
final class TangentPlane {
    private static final double SEMI_MAJOR_AXIS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

    private TangentPlane() {}

    /** Returns each station's metres east and north of the middle; one with no latitude has no place. */
    static List<Point> project(List<Station> stations) {
        List<double[]> places = stations.stream().map(TangentPlane::geocentric).toList();
        List<double[]> known =
                places.stream().filter(place -> !Double.isNaN(place[0])).toList();
        double[] middle = new double[3];
        Arrays.setAll(
                middle,
                axis -> known.stream()
                        .mapToDouble(place -> place[axis])
                        .average()
                        .orElse(0));
        double longitude = Math.atan2(middle[1], middle[0]);
        double latitude = Math.atan2(middle[2], (1 - ECCENTRICITY_SQUARED) * Math.hypot(middle[0], middle[1]));
        List<Point> points = new ArrayList<>();
        for (double[] place : places) {
            double x = place[0] - middle[0];
            double y = place[1] - middle[1];
            double outwards = Math.cos(longitude) * x + Math.sin(longitude) * y;
            points.add(new Point(
                    Math.cos(longitude) * y - Math.sin(longitude) * x,
                    Math.cos(latitude) * (place[2] - middle[2]) - Math.sin(latitude) * outwards));
        }
        return points;
    }

    private static double[] geocentric(Station station) {
        double latitude = Math.toRadians(station.latitude().orElse(Double.NaN));
        double longitude = Math.toRadians(station.longitude().orElse(Double.NaN));
        double sine = Math.sin(latitude);
        double normal = SEMI_MAJOR_AXIS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
        return new double[] {
            normal * Math.cos(latitude) * Math.cos(longitude),
            normal * Math.cos(latitude) * Math.sin(longitude),
            normal * (1 - ECCENTRICITY_SQUARED) * sine
        };
    }
}
