package org.sondage.spark;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Result;
import org.sondage.api.io.DataSource;
import org.sondage.api.survey.Sounding;
import org.sondage.json.Json;
import org.sondage.json.JsonTree;
import org.sondage.json.RecipeJson;
import org.sondage.json.ResultJson;
import org.sondage.json.SoundingJson;

/** Jobs and results as they travel between driver and executors, with no digit lost. */
final class Messages {
    private Messages() {}

    static String of(Job job) {
        return Json.line(json -> {
            json.writeStartObject();
            json.writeFieldName("sounding");
            SoundingJson.write(json, job.sounding());
            json.writeFieldName("recipe");
            RecipeJson.write(json, job.recipe());
            json.writeEndObject();
        });
    }

    static Job job(String message) {
        JsonNode node = parse(message);
        return new Job(SoundingJson.read(node.path("sounding")), RecipeJson.read(node.path("recipe")));
    }

    static String of(Result result) {
        return Json.line(json -> ResultJson.write(json, result, ResultJson.Detail.WHOLE));
    }

    static Result result(String message, Sounding sounding) {
        return ResultJson.read(parse(message), sounding);
    }

    private static JsonNode parse(String message) {
        return JsonTree.parse(DataSource.of("a message", message.getBytes(StandardCharsets.UTF_8)));
    }
}
