package org.sondage.geography;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sondage.api.Finding;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;

/** The place of each station on a plane, from the kind of coordinates that places most of them. */
public record Positions(List<Point> points, Basis basis, List<Finding> findings) {
    /** What the places come from. */
    public enum Basis {
        PROJECTED,
        GEOGRAPHIC,
        /** The order of the input and a spacing in metres. */
        SPACING,
        /** The order of the input alone, which counts stations from 1. */
        ORDER
    }

    private static final int MOST_NAMES_LISTED = 8;

    /** Soundings are not made this close, in metres, so coordinates that span less must be degrees. */
    private static final double SMALLEST_SURVEY = 0.5;

    public static Positions of(List<Sounding> soundings) {
        List<Station> stations = soundings.stream().map(Sounding::station).toList();
        List<Point> projected = stations.stream()
                .map(station -> station.x().isPresent()
                        ? new Point(station.x().getAsDouble(), station.y().orElse(0))
                        : Point.UNKNOWN)
                .toList();
        List<Point> geographic = TangentPlane.project(stations);
        if (placed(projected) == 0 && placed(geographic) == 0) {
            Finding warning = Finding.warning(
                    "no-coordinates",
                    "the stations have no coordinates that tell them apart, so they stand in the order "
                            + "of the input, not to scale");
            return inOrder(stations.size(), 1, 1, Basis.ORDER, stations.size() > 1 ? List.of(warning) : List.of());
        }
        List<Finding> warnings = new ArrayList<>();
        boolean useProjected = placed(projected) >= placed(geographic);
        if (useProjected && looksLikeDegrees(projected)) {
            useProjected = false;
            if (placed(geographic) < placed(projected)) {
                warnings.add(Finding.warning(
                        "degrees-assumed",
                        "x and y span less than " + SMALLEST_SURVEY + " m, so they are taken for degrees of "
                                + "longitude and latitude; name the columns longitude and latitude to confirm this"));
                geographic = TangentPlane.project(
                        projected.stream().map(Positions::inDegrees).toList());
            }
        }
        List<Point> points = useProjected ? projected : geographic;
        List<String> unplaced = IntStream.range(0, points.size())
                .filter(i -> !points.get(i).isKnown())
                .mapToObj(i -> soundings.get(i).name())
                .toList();
        if (!unplaced.isEmpty()) {
            warnings.add(Finding.warning(
                            "stations-unplaced",
                            "left out of sections and maps for lack of "
                                    + (useProjected ? "x and y" : "latitude and longitude") + ": " + list(unplaced))
                    .withValue("stations", unplaced.size()));
        }
        warnOfSharedPlaces(soundings, points, warnings);
        return new Positions(points, useProjected ? Basis.PROJECTED : Basis.GEOGRAPHIC, List.copyOf(warnings));
    }

    public static Positions inOrder(int count, double first, double step, Basis basis, List<Finding> warnings) {
        List<Point> points = IntStream.range(0, count)
                .mapToObj(i -> new Point(first + i * step, 0))
                .toList();
        return new Positions(points, basis, warnings);
    }

    /** Returns how many stations have a place, or 0 if they all have the same. */
    private static long placed(List<Point> points) {
        List<Point> known = points.stream().filter(Point::isKnown).toList();
        return known.stream().distinct().limit(2).count() < 2 ? 0 : known.size();
    }

    private static boolean looksLikeDegrees(List<Point> points) {
        List<Point> known = points.stream().filter(Point::isKnown).toList();
        return known.stream().anyMatch(point -> point.north() != 0)
                && known.stream()
                        .allMatch(point -> Math.abs(point.east()) <= 360
                                && Math.abs(point.north()) <= 90
                                && point.distanceTo(known.get(0)) < SMALLEST_SURVEY);
    }

    private static Station inDegrees(Point point) {
        return point.isKnown()
                ? Station.unknown().withLatitudeLongitude(point.north(), point.east())
                : Station.unknown();
    }

    private static void warnOfSharedPlaces(List<Sounding> soundings, List<Point> points, List<Finding> warnings) {
        Map<Point, String> firstAt = new HashMap<>();
        List<String> pairs = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            String name = soundings.get(i).name();
            String first = points.get(i).isKnown() ? firstAt.putIfAbsent(points.get(i), name) : null;
            if (first != null) {
                pairs.add(first + " and " + name);
            }
        }
        if (!pairs.isEmpty()) {
            warnings.add(Finding.warning("shared-coordinates", "stations share their coordinates: " + list(pairs))
                    .withValue("pairs", pairs.size()));
        }
    }

    private static String list(List<String> names) {
        int shown = Math.min(MOST_NAMES_LISTED, names.size());
        return String.join(", ", names.subList(0, shown))
                + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
    }
}
