package org.sondage.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.sondage.api.Finding;
import org.sondage.api.Remedy;

/** Findings as {@code [{"code", "severity", "message"}]}, each with the values, indices and remedies that it has. */
public final class FindingJson {
    private FindingJson() {}

    /** Writes {@code findings}, and {@code warnings} as a host words them, into the object that is open. */
    public static void writeFields(JsonGenerator json, List<Finding> findings, Function<Finding, String> wording)
            throws IOException {
        Json.texts(
                json,
                "warnings",
                findings.stream()
                        .filter(one -> one.severity() == Finding.Severity.WARNING)
                        .map(wording)
                        .toList());
        json.writeArrayFieldStart("findings");
        for (Finding finding : findings) {
            write(json, finding);
        }
        json.writeEndArray();
    }

    private static void write(JsonGenerator json, Finding finding) throws IOException {
        json.writeStartObject();
        json.writeStringField("code", finding.code());
        json.writeStringField("severity", word(finding.severity()));
        json.writeStringField("message", finding.message());
        if (!finding.values().isEmpty()) {
            json.writeObjectFieldStart("values");
            for (Map.Entry<String, Double> value : finding.values().entrySet()) {
                Json.number(json, value.getKey(), value.getValue());
            }
            json.writeEndObject();
        }
        if (!finding.readings().isEmpty()) {
            Json.indices(json, "readings", finding.readings());
        }
        if (!finding.layers().isEmpty()) {
            Json.indices(json, "layers", finding.layers());
        }
        if (!finding.remedies().isEmpty()) {
            json.writeArrayFieldStart("remedies");
            for (Remedy remedy : finding.remedies()) {
                json.writeStartObject();
                json.writeStringField("purpose", remedy.purpose());
                json.writeStringField("provider", remedy.provider().orElse(null));
                json.writeStringField("setting", remedy.setting());
                json.writeStringField("value", remedy.value().orElse(null));
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static String word(Finding.Severity severity) {
        return severity.name().toLowerCase(Locale.ROOT);
    }

    /** Reads the findings of an object. Release 1.0 wrote only {@code warnings} and {@code notes}, as plain text. */
    static List<Finding> read(JsonNode parent) {
        if (parent.has("findings")) {
            return JsonTree.list(parent, "findings", FindingJson::readOne);
        }
        List<Finding> findings = new ArrayList<>(Finding.warnings(JsonTree.texts(parent, "warnings")));
        JsonTree.texts(parent, "notes").forEach(note -> findings.add(Finding.note(Finding.UNCLASSIFIED, note)));
        return findings;
    }

    private static Finding readOne(JsonNode node) {
        String weight = JsonTree.text(node, "severity");
        Finding.Severity severity = Arrays.stream(Finding.Severity.values())
                .filter(known -> word(known).equals(weight))
                .findFirst()
                .orElse(Finding.Severity.WARNING);
        Finding finding = Finding.of(severity, JsonTree.text(node, "code"), JsonTree.text(node, "message"))
                .withReadings(JsonTree.list(node, "readings", JsonNode::asInt))
                .withLayers(JsonTree.list(node, "layers", JsonNode::asInt));
        for (Map.Entry<String, JsonNode> value : node.path("values").properties()) {
            finding = finding.withValue(
                    value.getKey(),
                    JsonTree.optionalNumber(node.get("values"), value.getKey()).orElse(Double.NaN));
        }
        for (JsonNode remedy : node.path("remedies")) {
            finding = finding.withRemedy(Remedy.ofProvider(
                            remedy.path("purpose").asText(""),
                            remedy.path("provider").asText(""),
                            JsonTree.text(remedy, "setting"))
                    .withValue(remedy.path("value").asText("")));
        }
        return finding;
    }
}
