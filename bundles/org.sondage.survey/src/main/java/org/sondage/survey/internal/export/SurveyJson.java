package org.sondage.survey.internal.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.sondage.api.engine.Result;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;
import org.sondage.charts.MapQuantity;
import org.sondage.json.Json;
import org.sondage.json.ResultJson;
import org.sondage.survey.internal.run.Survey;

/** A survey as {@code --json} prints it. Stations, results and the values of maps keep the order of the input. */
public final class SurveyJson {
    private SurveyJson() {}

    public static void write(JsonGenerator json, Survey survey, List<Path> files) throws IOException {
        json.writeStartObject();
        json.writeStringField("positions", survey.layout().basis().name().toLowerCase(Locale.ROOT));
        json.writeArrayFieldStart("stations");
        double[] distances = survey.distances();
        for (int i = 0; i < distances.length; i++) {
            writeStation(json, survey.results().get(i).sounding(), distances[i]);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("line");
        for (int station : survey.line() ? survey.layout().order() : List.<Integer>of()) {
            json.writeNumber(station);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("maps");
        for (MapQuantity quantity : survey.maps()) {
            json.writeStartObject();
            json.writeStringField("key", quantity.key());
            json.writeStringField("title", quantity.title());
            json.writeStringField("unit", quantity.unit());
            Json.numbers(
                    json,
                    "values",
                    survey.results().stream().mapToDouble(quantity::of).toArray());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("results");
        for (Result result : survey.results()) {
            ResultJson.write(json, result, ResultJson.Detail.SUMMARY);
        }
        json.writeEndArray();
        Json.texts(json, "warnings", survey.warnings());
        if (!files.isEmpty()) {
            Json.texts(json, "files", files.stream().map(Path::toString).toList());
        }
        json.writeEndObject();
    }

    private static void writeStation(JsonGenerator json, Sounding sounding, double distance) throws IOException {
        Station station = sounding.station();
        json.writeStartObject();
        json.writeStringField("name", sounding.name());
        Json.number(json, "distance", distance);
        Json.number(json, "x", station.x());
        Json.number(json, "y", station.y());
        Json.number(json, "elevation", station.elevation());
        Json.number(json, "latitude", station.latitude());
        Json.number(json, "longitude", station.longitude());
        json.writeEndObject();
    }
}
