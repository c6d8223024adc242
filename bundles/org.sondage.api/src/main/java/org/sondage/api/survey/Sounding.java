package org.sondage.api.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;

/** The readings made at one station, in the order of the input. Immutable. */
public final class Sounding {
    private final String name;
    private final String array;
    private final List<Reading> readings;
    private final Station station;
    private final String source;
    private final List<Finding> findings;
    private final String chargeabilityUnit;
    private final String direction;

    private Sounding(
            String name,
            String array,
            List<Reading> readings,
            Station station,
            String source,
            List<Finding> findings,
            String chargeabilityUnit,
            String direction) {
        this.chargeabilityUnit = chargeabilityUnit;
        this.direction = direction;
        this.name = name;
        this.array = array;
        this.readings = List.copyOf(readings);
        this.station = station;
        this.source = source;
        this.findings = List.copyOf(findings);
    }

    /** Returns a sounding with a name, the id of its array and its readings. */
    public static Sounding of(String name, String array, List<Reading> readings) {
        return new Sounding(name, array, readings, Station.unknown(), "", List.of(), "", "");
    }

    /** Returns the name, which is the user's text and may hold anything. */
    public String name() {
        return name;
    }

    /** Returns what to call it where it is alone in its file: its name or, if that is just {@code 1}, the file's. */
    public String title() {
        String file = source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
        int dot = file.lastIndexOf('.');
        return !name.equals("1") || file.isEmpty() ? name : dot > 0 ? file.substring(0, dot) : file;
    }

    /** Returns a copy with another name. */
    public Sounding withName(String newName) {
        return new Sounding(newName, array, readings, station, source, findings, chargeabilityUnit, direction);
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
        return new Sounding(name, array, newReadings, station, source, findings, chargeabilityUnit, direction);
    }

    /** Returns the geometry of each reading. */
    public List<Geometry> survey() {
        Geometry[] survey = new Geometry[readings.size()];
        for (int i = 0; i < survey.length; i++) {
            survey[i] = readings.get(i).geometry();
        }
        return List.of(survey);
    }

    /** Returns whether any reading has a chargeability. */
    public boolean hasChargeability() {
        for (Reading reading : readings) {
            if (reading.chargeability().isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the unit of the chargeabilities, such as {@code mV/V}, {@code %} or {@code ms}; empty if not stated. */
    public String chargeabilityUnit() {
        return chargeabilityUnit;
    }

    /** Returns a copy whose chargeabilities are in this unit. They are not converted. */
    public Sounding withChargeabilityUnit(String unit) {
        return new Sounding(name, array, readings, station, source, findings, unit, direction);
    }

    /** Returns the direction of the traverse as the crew wrote it, such as {@code N-S} or {@code 45}; empty if none. */
    public String direction() {
        return direction;
    }

    /** Returns a copy whose traverse runs in this direction. */
    public Sounding withDirection(String text) {
        return new Sounding(name, array, readings, station, source, findings, chargeabilityUnit, text);
    }

    /** Returns where the sounding was made. */
    public Station station() {
        return station;
    }

    /** Returns a copy made at another station. */
    public Sounding withStation(Station newStation) {
        return new Sounding(name, array, readings, newStation, source, findings, chargeabilityUnit, direction);
    }

    /** Returns the name of the file that it came from, or an empty string. */
    public String source() {
        return source;
    }

    /** Returns a copy that came from this file. */
    public Sounding withSource(String file) {
        return new Sounding(name, array, readings, station, file, findings, chargeabilityUnit, direction);
    }

    /** Returns what reading the file found wrong with this sounding, such as columns that contradict each other. */
    public List<String> warnings() {
        return Finding.messages(findings, Finding.Severity.WARNING);
    }

    /** Returns a copy with one more warning. */
    public Sounding withWarning(String warning) {
        return withFinding(Finding.warning(Finding.UNCLASSIFIED, warning));
    }

    /** Returns the {@link #warnings()} with their codes. */
    public List<Finding> findings() {
        return findings;
    }

    /** Returns a copy with one more finding. */
    public Sounding withFinding(Finding finding) {
        List<Finding> more = new ArrayList<>(findings);
        more.add(finding);
        return new Sounding(name, array, readings, station, source, more, chargeabilityUnit, direction);
    }

    /** Returns the SHA-256 digest of the geometries, values, errors, masks and chargeabilities, in hexadecimal. */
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
                && chargeabilityUnit.equals(sounding.chargeabilityUnit)
                && direction.equals(sounding.direction)
                && findings.equals(sounding.findings);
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
