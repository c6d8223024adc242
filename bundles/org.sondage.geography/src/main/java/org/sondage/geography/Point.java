package org.sondage.geography;

/** A place on a plane, in metres. */
public record Point(double east, double north) {
    static final Point UNKNOWN = new Point(Double.NaN, Double.NaN);

    public boolean isKnown() {
        return !Double.isNaN(east + north);
    }

    public double distanceTo(Point other) {
        double across = east - other.east;
        double up = north - other.north;
        return Math.sqrt(across * across + up * up);
    }
}
