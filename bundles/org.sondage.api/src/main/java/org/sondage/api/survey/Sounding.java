package org.sondage.api.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The readings made at one station, in the order of the input. Immutable. */
public final class Sounding {
    private final String name;
    private final String array;
    private final List<Reading> readings;
    private final Station station;
    private final String source;
    private final List<String> warnings;

    private Sounding(
            String name, String array, List<Reading> readings, Station station, String source, List<String> warnings) {
        this.name = name;
        this.array = array;
        this.readings = List.copyOf(readings);
        this.station = station;
        this.source = source;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns a sounding with a name, the id of its array and its readings. */
    public static Sounding of(String name, String array, List<Reading> readings) {
        return new Sounding(name, array, readings, Station.unknown(), "", List.of());
    }

    /** Returns the name, which is the user's text and may hold anything. */
    public String name() {
        return name;
    }

    /** Returns a copy with another name. */
    public Sounding withName(String newName) {
        return new Sounding(newName, array, readings, station, source, warnings);
    }

    /** Returns the id of the array. It labels the sounding; methods go by each reading's geometry. */
    public String array() {
        return array;
    }

    /** Returns all readings, masked ones too. */
    public List<Reading> readings() {
        return readings;
    }

    /** Returns a copy with other readings. */
    public Sounding withReadings(List<Reading> newReadings) {
        return new Sounding(name, array, newReadings, station, source, warnings);
    }

    /** Returns the geometry of each reading. */
    public List<Geometry> survey() {
        Geometry[] survey = new Geometry[readings.size()];
        for (int i = 0; i < survey.length; i++) {
            survey[i] = readings.get(i).geometry();
        }
        return List.of(survey);
    }

    /** Returns where the sounding was made. */
    public Station station() {
        return station;
    }

    /** Returns a copy made at another station. */
    public Sounding withStation(Station newStation) {
        return new Sounding(name, array, readings, newStation, source, warnings);
    }

    /** Returns the name of the file that it came from, or an empty string. */
    public String source() {
        return source;
    }

    /** Returns a copy that came from this file. */
    public Sounding withSource(String file) {
        return new Sounding(name, array, readings, station, file, warnings);
    }

    /** Returns what reading the file found wrong with this sounding, such as columns that contradict each other. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns a copy with one more warning. */
    public Sounding withWarning(String warning) {
        List<String> more = new ArrayList<>(warnings);
        more.add(warning);
        return new Sounding(name, array, readings, station, source, more);
    }

    /** Returns the SHA-256 digest of the geometries, values, errors and masks, in hexadecimal. */
    public String digest() {
        return ReadingDigest.of(readings);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sounding sounding
                && name.equals(sounding.name)
                && array.equals(sounding.array)
                && readings.equals(sounding.readings)
                && station.equals(sounding.station)
                && source.equals(sounding.source)
                && warnings.equals(sounding.warnings);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, array, readings);
    }

    @Override
    public String toString() {
        return name + " (" + array + ", " + readings.size() + " readings)";
    }
}
