package org.sondage.api.survey;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;

/** One measurement. Immutable. */
public final class Reading {
    private final Geometry geometry;
    private final double apparentResistivity;
    private final double relativeError;
    private final boolean masked;
    private final int line;
    private final double chargeability;

    private Reading(
            Geometry geometry,
            double apparentResistivity,
            double relativeError,
            boolean masked,
            int line,
            double chargeability) {
        this.chargeability = chargeability;
        this.geometry = geometry;
        this.apparentResistivity = apparentResistivity;
        this.relativeError = relativeError;
        this.masked = masked;
        this.line = line;
    }

    /** Returns a reading of this apparent resistivity in ohm·m. One that is not positive is kept, but never used. */
    public static Reading of(Geometry geometry, double apparentResistivity) {
        return new Reading(geometry, apparentResistivity, Double.NaN, false, 0, Double.NaN);
    }

    /** Returns a reading that is only planned: its apparent resistivity is NaN. */
    public static Reading planned(Geometry geometry) {
        return of(geometry, Double.NaN);
    }

    /** Returns where the electrodes stood. */
    public Geometry geometry() {
        return geometry;
    }

    /** Returns a copy whose electrodes stood elsewhere, with the same apparent resistivity. */
    public Reading withGeometry(Geometry other) {
        return new Reading(other, apparentResistivity, relativeError, masked, line, chargeability);
    }

    /** Returns the apparent resistivity in ohm·m, or NaN if the reading is only planned. */
    public double apparentResistivity() {
        return apparentResistivity;
    }

    /** Returns a copy with another apparent resistivity, in ohm·m. */
    public Reading withApparentResistivity(double value) {
        return new Reading(geometry, value, relativeError, masked, line, chargeability);
    }

    /** Returns the standard error as a fraction of the value, if one is stated. */
    public OptionalDouble relativeError() {
        return Double.isNaN(relativeError) ? OptionalDouble.empty() : OptionalDouble.of(relativeError);
    }

    /** Returns a copy with this standard error, a positive fraction of the value. */
    public Reading withRelativeError(double fraction) {
        if (!(fraction > 0 && Double.isFinite(fraction))) {
            throw new InputException("the error (" + Numbers.text(100 * fraction) + " %) must be positive");
        }
        return new Reading(geometry, apparentResistivity, fraction, masked, line, chargeability);
    }

    /** Returns the apparent chargeability, if measured, in {@link Sounding#chargeabilityUnit()}. It may be negative. */
    public OptionalDouble chargeability() {
        return Double.isNaN(chargeability) ? OptionalDouble.empty() : OptionalDouble.of(chargeability);
    }

    /** Returns a copy with this apparent chargeability, or with none for NaN. */
    public Reading withChargeability(double value) {
        if (Double.isInfinite(value)) {
            throw new InputException("the chargeability must be a finite number");
        }
        return new Reading(geometry, apparentResistivity, relativeError, masked, line, value);
    }

    /** Returns whether the reading is to be left out of fits. */
    public boolean isMasked() {
        return masked;
    }

    /** Returns a copy that is masked or not. */
    public Reading withMasked(boolean isMasked) {
        return new Reading(geometry, apparentResistivity, relativeError, isMasked, line, chargeability);
    }

    /** Returns whether the reading takes part in fits: it is positive and not masked. */
    public boolean isUsed() {
        return !masked && apparentResistivity > 0 && Double.isFinite(apparentResistivity);
    }

    /** Returns the line or row of the file that it came from, counted from 1, or 0 if there is none. */
    public int line() {
        return line;
    }

    /** Returns a copy that came from this line or row. */
    public Reading withLine(int number) {
        return new Reading(geometry, apparentResistivity, relativeError, masked, number, chargeability);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reading reading
                && geometry.equals(reading.geometry)
                && Double.compare(apparentResistivity, reading.apparentResistivity) == 0
                && Double.compare(relativeError, reading.relativeError) == 0
                && Double.compare(chargeability, reading.chargeability) == 0
                && masked == reading.masked
                && line == reading.line;
    }

    @Override
    public int hashCode() {
        return Objects.hash(geometry, apparentResistivity, masked);
    }

    /** Returns a few words that let a user find the reading, such as {@code AB/2 = 20 m (line 7)}. */
    @Override
    public String toString() {
        return geometry + (line > 0 ? " (line " + line + ")" : "");
    }
}
