package org.sondage.api.survey;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The lengths that a field sheet gives for one reading. An {@link ElectrodeArray} says what they mean. Immutable. */
public final class Spacing {
    /** A column of the field sheet. */
    public enum Measure {
        /** The array's own main spacing in metres, where the sheet does not say which length it is. */
        MAIN,
        /** AB/2, in metres. */
        HALF_AB,
        /** MN/2, in metres. */
        HALF_MN,
        /** The electrode spacing or dipole length a, in metres. */
        A,
        /** The separation n, in multiples of a. */
        N
    }

    private final Map<Measure, Double> values;

    private Spacing(Map<Measure, Double> values) {
        this.values = values;
    }

    /** Returns a spacing of one measure. */
    public static Spacing of(Measure measure, double value) {
        return new Spacing(Map.of(measure, value));
    }

    /** Returns a copy with one more measure. */
    public Spacing with(Measure measure, double value) {
        Map<Measure, Double> copy = new EnumMap<>(values);
        copy.put(measure, value);
        return new Spacing(copy);
    }

    /** Returns a measure if it was given. */
    public OptionalDouble get(Measure measure) {
        Double value = values.get(measure);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns the first of these measures that was given. */
    public OptionalDouble first(Measure... measures) {
        for (Measure measure : measures) {
            if (values.containsKey(measure)) {
                return get(measure);
            }
        }
        return OptionalDouble.empty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Spacing spacing && values.equals(spacing.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
