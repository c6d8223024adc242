package org.sondage.api.survey;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;

/** The current pair A, B or the potential pair M, N: two electrodes, one with a remote partner, or an ideal limit. */
public final class Dipole {
    private final @Nullable Electrode first;
    private final @Nullable Electrode second;
    private final double azimuth;

    private Dipole(@Nullable Electrode first, @Nullable Electrode second, double azimuth) {
        this.first = first;
        this.second = second;
        this.azimuth = azimuth;
    }

    /** Returns the pair A, B or M, N; one of the two may be null, for a remote electrode. */
    public static Dipole of(@Nullable Electrode first, @Nullable Electrode second) {
        if (first == null && second == null) {
            throw new InputException("both electrodes of a pair are remote");
        }
        return new Dipole(first, second, Double.NaN);
    }

    /**
     * Returns the limit of two surface electrodes that close in on a point.
     *
     * @param azimuth the direction from the first to the second, in radians from the x axis towards the y axis
     */
    public static Dipole ideal(Electrode centre, double azimuth) {
        if (centre.depth() != 0 || !Double.isFinite(azimuth)) {
            throw new InputException("an ideal dipole lies on the surface and has a finite azimuth");
        }
        return new Dipole(centre, centre, azimuth + 0.0);
    }

    /** Returns A or M, or nothing if it is remote. In the ideal limit it is the centre. */
    public Optional<Electrode> first() {
        return Optional.ofNullable(first);
    }

    /** Returns B or N, or nothing if it is remote. In the ideal limit it is the centre. */
    public Optional<Electrode> second() {
        return Optional.ofNullable(second);
    }

    /** Returns the direction in radians if this is an ideal limit. */
    public OptionalDouble idealAzimuth() {
        return isIdeal() ? OptionalDouble.of(azimuth) : OptionalDouble.empty();
    }

    /** Returns whether the two electrodes have closed in on a point. */
    public boolean isIdeal() {
        return !Double.isNaN(azimuth);
    }

    /** Returns the point midway between the electrodes that are not remote. */
    public Electrode centre() {
        if (first == null || second == null) {
            return Objects.requireNonNull(first == null ? second : first);
        }
        return new Electrode(
                (first.x() + second.x()) / 2, (first.y() + second.y()) / 2, (first.depth() + second.depth()) / 2);
    }

    /** Returns the distance between the electrodes in metres: 0 if ideal, infinite if one is remote. */
    public double length() {
        return first == null || second == null
                ? Double.POSITIVE_INFINITY
                : Math.hypot(first.offsetTo(second), first.depth() - second.depth());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dipole dipole
                && Objects.equals(first, dipole.first)
                && Objects.equals(second, dipole.second)
                && Double.compare(azimuth, dipole.azimuth) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(first, second, azimuth);
    }

    @Override
    public String toString() {
        return isIdeal() ? "ideal at " + first : first + " to " + second;
    }
}
