package org.sondage.survey.internal.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.sondage.api.engine.Result;
import org.sondage.api.survey.Station;
import org.sondage.charts.MapQuantity;
import org.sondage.json.Json;
import org.sondage.survey.Survey;

/** The stations that have latitude and longitude, as points with their models (RFC 7946). */
public final class GeoJson {
    private GeoJson() {}

    public static boolean applies(Survey survey) {
        return survey.results().stream().anyMatch(GeoJson::isOnTheGlobe);
    }

    private static boolean isOnTheGlobe(Result result) {
        return result.sounding().station().latitude().isPresent();
    }

    public static void write(Survey survey, OutputStream out) throws IOException {
        Json.print(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), json -> {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeArrayFieldStart("features");
            for (Result result : survey.results()) {
                if (isOnTheGlobe(result)) {
                    writeFeature(json, result, survey.maps());
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    /** The elevation is a property, since a third coordinate would claim a height above the ellipsoid. */
    private static void writeFeature(JsonGenerator json, Result result, List<MapQuantity> maps) throws IOException {
        Station station = result.sounding().station();
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", "Point");
        Json.numbers(
                json,
                "coordinates",
                Math.IEEEremainder(station.longitude().orElseThrow(), 360),
                station.latitude().orElseThrow());
        json.writeEndObject();
        json.writeObjectFieldStart("properties");
        json.writeStringField("name", result.sounding().name());
        Json.number(json, "elevation", station.elevation());
        json.writeStringField("method", result.method());
        json.writeStringField("variant", result.variant());
        json.writeStringField("status", result.isOk() ? "ok" : "failed");
        if (result.isOk()) {
            Json.number(json, "rmsPercent", result.fit().rmsPercent());
            Json.number(json, "depthOfInvestigation", result.fit().depthOfInvestigation());
            Json.number(json, "resolvedDepth", result.fit().resolvedDepth());
            json.writeStringField(
                    "verdict",
                    result.verdict().map(verdict -> verdict.grade().words()).orElse(null));
            Json.numbers(json, "resistivities", result.earth().resistivities());
            Json.numbers(json, "thicknesses", result.earth().thicknesses());
        } else {
            json.writeStringField("message", result.message());
        }
        for (MapQuantity quantity : maps) {
            Json.number(json, quantity.key(), quantity.of(result));
        }
        json.writeEndObject();
        json.writeEndObject();
    }
}
