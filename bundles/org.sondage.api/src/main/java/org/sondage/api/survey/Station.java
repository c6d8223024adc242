package org.sondage.api.survey;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;

/** Where a sounding was made, as far as that is known. Immutable. */
public final class Station {
    private static final Station UNKNOWN = new Station(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    private final double x;
    private final double y;
    private final double elevation;
    private final double latitude;
    private final double longitude;

    private Station(double x, double y, double elevation, double latitude, double longitude) {
        this.x = x;
        this.y = y;
        this.elevation = elevation;
        this.latitude = latitude;
        this.longitude = longitude;
    }

    /** Returns a station of which nothing is known. */
    public static Station unknown() {
        return UNKNOWN;
    }

    /** Returns a copy with projected coordinates in metres; y is 0 where only a distance along a line is known. */
    public Station withPosition(double easting, double northing) {
        return new Station(easting, northing, elevation, latitude, longitude);
    }

    /** Returns a copy with the elevation of the ground, in metres. */
    public Station withElevation(double metres) {
        return new Station(x, y, metres, latitude, longitude);
    }

    /** Returns a copy with WGS 84 coordinates, in degrees north and east. */
    public Station withLatitudeLongitude(double north, double east) {
        if (!(Math.abs(north) <= 90 && Math.abs(east) <= 360)) {
            throw new InputException("latitude " + Numbers.text(north) + " and longitude " + Numbers.text(east)
                    + " must be degrees, within ±90 and ±360");
        }
        return new Station(x, y, elevation, north, east);
    }

    /** Returns the easting, or the distance along the line, in metres. */
    public OptionalDouble x() {
        return known(x);
    }

    /** Returns the northing in metres. */
    public OptionalDouble y() {
        return known(y);
    }

    /** Returns the elevation of the ground in metres. */
    public OptionalDouble elevation() {
        return known(elevation);
    }

    /** Returns the latitude in degrees north. */
    public OptionalDouble latitude() {
        return known(latitude);
    }

    /** Returns the longitude in degrees east. */
    public OptionalDouble longitude() {
        return known(longitude);
    }

    private static OptionalDouble known(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    private double[] values() {
        return new double[] {x, y, elevation, latitude, longitude};
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Station station && Arrays.equals(values(), station.values());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values());
    }

    @Override
    public String toString() {
        return "x, y, elevation, latitude, longitude: " + Arrays.toString(values());
    }
}
