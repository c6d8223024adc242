package org.sondage.charts;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.survey.Sounding;
import org.sondage.geography.Point;
import org.sondage.geography.Positions;
import org.sondage.geography.Route;

/**
 * Where the stations of a survey lie on a plane, whether they make a line or cover an area, and their order along the
 * line. Stations are known by their index in the list given. Immutable.
 */
public final class StationLayout {
    /** What the positions come from. More may come, so give a switch over it a default. */
    public enum Basis {
        /** Projected coordinates, in metres. */
        PROJECTED,
        /** Latitude and longitude, as metres east and north of the middle of the survey. */
        GEOGRAPHIC,
        /** The order of the input and a spacing that the caller gave. */
        SPACING,
        /** The order of the input alone: distances count stations from 1, and are not metres. */
        ORDER
    }

    private final Positions positions;
    private final Route route;

    private StationLayout(Positions positions, Route route) {
        this.positions = positions;
        this.route = route;
    }

    /** Lays out stations by their coordinates or, if fewer than two have distinct ones, in the order given. */
    public static StationLayout of(List<Sounding> soundings) {
        Positions positions = Positions.of(soundings);
        return new StationLayout(positions, Route.find(positions));
    }

    /** Lays out stations in the order given, so many metres apart, whatever their coordinates. */
    public static StationLayout spaced(int stations, double spacing) {
        if (!(spacing > 0 && Double.isFinite(spacing))) {
            throw new InputException("the spacing of stations (" + Numbers.text(spacing) + " m) must be positive");
        }
        Positions positions = Positions.inOrder(stations, 0, spacing, Positions.Basis.SPACING, List.of());
        return new StationLayout(positions, Route.find(positions));
    }

    /**
     * Returns a copy whose line runs through these stations only, in this order.
     *
     * @throws IllegalArgumentException if one of them has no position
     */
    public StationLayout through(List<Integer> stations) {
        if (stations.stream().anyMatch(station -> position(station).isEmpty())) {
            throw new IllegalArgumentException("a line runs only through stations that have a position");
        }
        return new StationLayout(positions, Route.through(positions.points(), stations, route.isArea()));
    }

    /** Returns what the positions come from. */
    public Basis basis() {
        return switch (positions.basis()) {
            case PROJECTED -> Basis.PROJECTED;
            case GEOGRAPHIC -> Basis.GEOGRAPHIC;
            case SPACING -> Basis.SPACING;
            case ORDER -> Basis.ORDER;
        };
    }

    /** Returns whether the stations cover an area. Their line is then the longest axis of that area. */
    public boolean isArea() {
        return route.isArea();
    }

    /** Returns the stations of the line in their order along it. One with no position is not among them. */
    public List<Integer> order() {
        return route.order();
    }

    /** Returns how far along the line each station of {@link #order()} lies, in metres, never falling. */
    public double[] distances() {
        return route.distances();
    }

    /** Returns the metres east (x) and north (y) of a station, if it has a position. */
    public Optional<Point2D> position(int station) {
        Point point = positions.points().get(station);
        return point.isKnown() ? Optional.of(new Point2D.Double(point.east(), point.north())) : Optional.empty();
    }

    /** Returns what was assumed or left out. */
    public List<String> warnings() {
        return Finding.messages(findings(), Finding.Severity.WARNING);
    }

    /** Returns the same with codes. */
    public List<Finding> findings() {
        return positions.findings();
    }
}
