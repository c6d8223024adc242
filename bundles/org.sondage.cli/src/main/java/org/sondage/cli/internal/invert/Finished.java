package org.sondage.cli.internal.invert;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.sondage.api.engine.Result;
import org.sondage.api.io.DataSource;
import org.sondage.api.survey.Sounding;
import org.sondage.cli.internal.options.Remedies;
import org.sondage.json.Json;
import org.sondage.json.JsonTree;
import org.sondage.json.LayerSummary;
import org.sondage.json.ResultJson;

/** A result of a batch in the forms that are delivered, whether it was just computed or comes from the journal. */
record Finished(Result result, List<LayerSummary> layers, String json) {
    static Finished of(Result result) {
        return new Finished(result, result.isOk() ? LayerSummary.of(result.solution()) : List.of(), Json.line(json -> {
            json.writeStartObject();
            ResultJson.writeFields(json, result, ResultJson.Detail.SUMMARY, Remedies::say);
            json.writeEndObject();
        }));
    }

    static Finished parse(String json, Sounding sounding) {
        JsonNode node = JsonTree.parse(DataSource.of(Journal.NAME, json.getBytes(StandardCharsets.UTF_8)));
        return new Finished(ResultJson.read(node, sounding), LayerSummary.read(node), json);
    }
}
