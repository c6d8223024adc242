package org.sondage.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.survey.Dipole;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;

/** A sounding as {@code sondage read --json} prints it. Nothing is lost in writing and reading it. */
public final class SoundingJson {
    private SoundingJson() {}

    /** Writes a sounding. */
    public static void write(JsonGenerator json, Sounding sounding) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", sounding.name());
        json.writeStringField("array", sounding.array());
        json.writeStringField("source", sounding.source());
        writeStationFields(json, sounding.station());
        if (!sounding.direction().isEmpty()) {
            json.writeStringField("direction", sounding.direction());
        }
        if (!sounding.chargeabilityUnit().isEmpty()) {
            json.writeStringField("chargeabilityUnit", sounding.chargeabilityUnit());
        }
        json.writeArrayFieldStart("readings");
        for (Reading reading : sounding.readings()) {
            json.writeStartObject();
            Json.number(json, "rhoa", reading.apparentResistivity());
            writeGeometryFields(json, reading.geometry());
            Json.number(json, "error", reading.relativeError());
            Json.number(json, "chargeability", reading.chargeability());
            if (reading.isMasked()) {
                json.writeBooleanField("masked", true);
            }
            if (reading.line() > 0) {
                json.writeNumberField("line", reading.line());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        FindingJson.writeFields(json, sounding.findings(), Finding::message);
        json.writeEndObject();
    }

    /** Writes what is known of a station into the object that is open. */
    public static void writeStationFields(JsonGenerator json, Station station) throws IOException {
        Json.number(json, "x", station.x());
        Json.number(json, "y", station.y());
        Json.number(json, "elevation", station.elevation());
        Json.number(json, "latitude", station.latitude());
        Json.number(json, "longitude", station.longitude());
    }

    /** Writes the electrodes into the object that is open. An ideal pair is its centre twice, with an azimuth. */
    public static void writeGeometryFields(JsonGenerator json, Geometry geometry) throws IOException {
        if (geometry.isSymmetric()) {
            json.writeNumberField("ab2", geometry.spacing());
            json.writeNumberField("mn2", geometry.potential().length() / 2);
        }
        writeElectrode(json, "a", geometry.current().first());
        writeElectrode(json, "b", geometry.current().second());
        writeElectrode(json, "m", geometry.potential().first());
        writeElectrode(json, "n", geometry.potential().second());
        Json.number(json, "abAzimuth", geometry.current().idealAzimuth());
        Json.number(json, "mnAzimuth", geometry.potential().idealAzimuth());
    }

    private static void writeElectrode(JsonGenerator json, String name, Optional<Electrode> electrode)
            throws IOException {
        if (electrode.isPresent()) {
            Electrode place = electrode.get();
            Json.numbers(json, name, place.x(), place.y(), place.depth());
        } else {
            json.writeNullField(name);
        }
    }

    /** Reads a sounding. */
    public static Sounding read(JsonNode node) {
        Sounding sounding = Sounding.of(
                        JsonTree.text(node, "name"),
                        JsonTree.text(node, "array"),
                        JsonTree.list(node, "readings", SoundingJson::readReading))
                .withSource(node.path("source").asText(""))
                .withDirection(node.path("direction").asText(""))
                .withChargeabilityUnit(node.path("chargeabilityUnit").asText(""))
                .withStation(readStation(node));
        for (Finding finding : FindingJson.read(node)) {
            sounding = sounding.withFinding(finding);
        }
        return sounding;
    }

    private static Station readStation(JsonNode node) {
        Station station = Station.unknown()
                .withPosition(orNaN(node, "x"), orNaN(node, "y"))
                .withElevation(orNaN(node, "elevation"));
        return node.hasNonNull("latitude")
                ? station.withLatitudeLongitude(JsonTree.number(node, "latitude"), JsonTree.number(node, "longitude"))
                : station;
    }

    private static double orNaN(JsonNode node, String name) {
        return JsonTree.optionalNumber(node, name).orElse(Double.NaN);
    }

    private static Reading readReading(JsonNode node) {
        Geometry geometry = Geometry.of(readDipole(node, "a", "b"), readDipole(node, "m", "n"));
        Reading reading = Reading.of(geometry, orNaN(node, "rhoa"))
                .withMasked(node.path("masked").asBoolean())
                .withChargeability(orNaN(node, "chargeability"))
                .withLine(node.path("line").asInt());
        OptionalDouble error = JsonTree.optionalNumber(node, "error");
        return error.isPresent() ? reading.withRelativeError(error.getAsDouble()) : reading;
    }

    private static Dipole readDipole(JsonNode node, String first, String second) {
        Electrode electrode = readElectrode(node, first);
        OptionalDouble azimuth = JsonTree.optionalNumber(node, first + second + "Azimuth");
        return electrode != null && azimuth.isPresent()
                ? Dipole.ideal(electrode, azimuth.getAsDouble())
                : Dipole.of(electrode, readElectrode(node, second));
    }

    private static @Nullable Electrode readElectrode(JsonNode node, String name) {
        double[] place = JsonTree.numbers(node, name);
        if (place.length != 0 && place.length != 3) {
            throw new InputException("\"" + name + "\" must be [x, y, depth] or null");
        }
        return place.length == 0 ? null : new Electrode(place[0], place[1], place[2]);
    }
}
