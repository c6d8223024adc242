package org.sondage.io.internal.build;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Numbers;
import org.sondage.api.survey.Station;
import org.sondage.io.internal.table.Coordinate;
import org.sondage.io.internal.table.GridColumn;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.words.Role;

/** Finds where each sounding of a block was made. */
final class Stations {
    /** A hand-held receiver wanders by less than this many metres. */
    private static final double WANDER = 50;

    private static final double METRES_PER_DEGREE = 111_000;

    private final List<GridColumn> columns = new ArrayList<>();

    private final @Nullable GridColumn latitude;
    private final @Nullable GridColumn longitude;

    Stations(Block block, Notes notes) {
        latitude = block.first(Role.LATITUDE);
        longitude = block.first(Role.LONGITUDE);
        for (Role role : List.of(Role.X, Role.Y, Role.ELEVATION, Role.LATITUDE, Role.LONGITUDE)) {
            // Half of a place is none, except for x, which may be a distance along a line.
            boolean alone = switch (role) {
                case Y -> block.first(Role.X) == null;
                case LATITUDE -> longitude == null;
                case LONGITUDE -> latitude == null;
                default -> false;
            };
            GridColumn column = alone ? null : block.take(role);
            if (column != null) {
                columns.add(column);
                if (!column.lastText().isEmpty()
                        && Double.isNaN(Coordinate.parse(column.lastText(), column.heading()))) {
                    notes.add(
                            "coordinates-unused",
                            Notes.quote(column.lastText()) + " under " + Notes.quote(column.title())
                                    + " is not a coordinate, and is not used");
                }
            }
        }
    }

    /** Adds the coordinates on a row to those known, and returns whether it lies far from them. */
    boolean collect(int row, Map<Role, Double> known) {
        boolean moved = false;
        boolean noFix =
                latitude != null && longitude != null && latitude.written(row) == 0 && longitude.written(row) == 0;
        for (int i = 0; i < columns.size(); i++) {
            GridColumn column = columns.get(i);
            Role role = column.role();
            if (noFix && column.written(row) == 0) {
                continue;
            }
            Double first = known.get(role);
            double value = first == null && !column.text(row).isEmpty()
                    ? Coordinate.parse(column.text(row), column.heading())
                    : column.value(row, 1);
            if (first == null && !Double.isNaN(value)) {
                known.put(role, value);
            } else if (first != null && role != Role.ELEVATION) {
                moved |= Math.abs(value - first) * (role == Role.X || role == Role.Y ? 1 : METRES_PER_DEGREE) > WANDER;
            }
        }
        return moved;
    }

    Map<Role, Double> none() {
        return columns.isEmpty() ? Map.of() : new EnumMap<>(Role.class);
    }

    /** Returns a station with these coordinates, where it has none of its own. */
    static Station locate(Station station, Map<Role, Double> coordinates, Notes notes) {
        Double x = coordinates.get(Role.X);
        Double elevation = coordinates.get(Role.ELEVATION);
        Double latitude = coordinates.get(Role.LATITUDE);
        Double longitude = coordinates.get(Role.LONGITUDE);
        Station located = station;
        if (x != null && station.x().isEmpty()) {
            located = located.withPosition(x, coordinates.getOrDefault(Role.Y, 0.0));
        }
        if (elevation != null && station.elevation().isEmpty()) {
            located = located.withElevation(elevation);
        }
        // A receiver with no fix writes 0 for both.
        if (latitude != null
                && longitude != null
                && (latitude != 0 || longitude != 0)
                && station.latitude().isEmpty()) {
            if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360) {
                located = located.withLatitudeLongitude(latitude, longitude);
            } else {
                notes.add(
                        "coordinates-unused",
                        "latitude " + Numbers.text(latitude, 10) + " and longitude " + Numbers.text(longitude, 10)
                                + " are not degrees, and are not used");
            }
        }
        return located;
    }
}
