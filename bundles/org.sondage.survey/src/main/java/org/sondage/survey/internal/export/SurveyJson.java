package org.sondage.survey.internal.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.sondage.api.Finding;
import org.sondage.api.engine.Result;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.MapQuantity;
import org.sondage.json.FindingJson;
import org.sondage.json.Json;
import org.sondage.json.ResultJson;
import org.sondage.json.SoundingJson;
import org.sondage.survey.Survey;

/** A survey as JSON. Stations, results and the values of maps keep the order of the input. */
public final class SurveyJson {
    private SurveyJson() {}

    public static void write(JsonGenerator json, Survey survey, List<Path> files, Function<Finding, String> wording)
            throws IOException {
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
            json.writeStartObject();
            ResultJson.writeFields(json, result, ResultJson.Detail.SUMMARY, wording);
            json.writeEndObject();
        }
        json.writeEndArray();
        FindingJson.writeFields(json, survey.findings(), wording);
        if (!files.isEmpty()) {
            Json.texts(json, "files", files.stream().map(Path::toString).toList());
        }
        json.writeEndObject();
    }

    private static void writeStation(JsonGenerator json, Sounding sounding, double distance) throws IOException {

        json.writeStartObject();
        json.writeStringField("name", sounding.name());
        Json.number(json, "distance", distance);
        SoundingJson.writeStationFields(json, sounding.station());
        json.writeEndObject();
    }
}
