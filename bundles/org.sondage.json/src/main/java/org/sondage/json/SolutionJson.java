package org.sondage.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sondage.api.Finding;
import org.sondage.api.earth.Earth;
import org.sondage.api.inversion.Curve;
import org.sondage.api.inversion.Equivalence;
import org.sondage.api.inversion.Posterior;
import org.sondage.api.inversion.Solution;

/** The fields of a result that come from the method. */
final class SolutionJson {
    private SolutionJson() {}

    static void writeFields(JsonGenerator json, Solution solution, boolean whole) throws IOException {
        json.writeFieldName("model");
        EarthJson.write(json, solution.earth());
        json.writeStringField("curveType", solution.earth().curveType());
        json.writeArrayFieldStart("layers");
        for (LayerSummary layer : LayerSummary.of(solution)) {
            layer.write(json);
        }
        json.writeEndArray();
        json.writeNumberField("iterations", solution.iterations());
        if (solution.variant().isPresent()) {
            json.writeStringField("variant", solution.variant().get());
        }
        Json.texts(json, "notes", solution.notes());
        RecipeJson.writeSettings(json, "chosen", solution.chosen());
        json.writeArrayFieldStart("curves");
        for (Curve curve : solution.curves()) {
            json.writeStartObject();
            json.writeStringField("name", curve.name());
            writeAxis(json, "x", curve.xAxis(), curve.x());
            writeAxis(json, "y", curve.yAxis(), curve.y());
            json.writeEndObject();
        }
        json.writeEndArray();
        if (solution.posterior().isPresent()) {
            writePosterior(json, solution.posterior().get(), whole);
        }
        if (whole) {
            Json.texts(json, "methodWarnings", solution.warnings());
            writeModels(
                    json,
                    "equivalentModels",
                    solution.equivalence().map(Equivalence::models).orElse(List.of()));
        }
    }

    private static void writeAxis(JsonGenerator json, String name, Curve.Axis axis, double[] values)
            throws IOException {
        json.writeObjectFieldStart(name);
        json.writeStringField("label", axis.label());
        json.writeBooleanField("logarithmic", axis.logarithmic());
        Json.numbers(json, "values", values);
        json.writeEndObject();
    }

    private static void writePosterior(JsonGenerator json, Posterior posterior, boolean whole) throws IOException {
        json.writeObjectFieldStart("posterior");
        Json.numbers(json, "depths", posterior.depths());
        Json.numbers(json, "p05", posterior.percentile(5));
        Json.numbers(json, "p50", posterior.percentile(50));
        Json.numbers(json, "p95", posterior.percentile(95));
        Json.numbers(json, "interfaceProbability", posterior.interfaceProbability());
        json.writeObjectFieldStart("layerCountProbability");
        for (Map.Entry<Integer, Double> count :
                posterior.layerCountProbability().entrySet()) {
            json.writeNumberField(count.getKey().toString(), count.getValue());
        }
        json.writeEndObject();
        json.writeNumberField("bedding", posterior.bedding());
        Json.number(json, "rHat", posterior.rHat());
        Json.number(json, "effectiveSampleSize", posterior.effectiveSampleSize());
        if (whole) {
            writeModels(json, "samples", posterior.samples());
        }
        json.writeEndObject();
    }

    private static void writeModels(JsonGenerator json, String name, List<Earth> models) throws IOException {
        json.writeArrayFieldStart(name);
        for (Earth model : models) {
            json.writeRawValue(Json.line(compact -> EarthJson.write(compact, model)));
        }
        json.writeEndArray();
    }

    /** Reads a solution, and picks its own among the findings of its result. */
    static Solution read(JsonNode node, List<Finding> findings) {

        Solution solution = Solution.of(EarthJson.read(node.path("model")))
                .withIterations(node.path("iterations").asInt())
                .withChosen(RecipeJson.readSettings(node.path("chosen")))
                .withVariant(node.path("variant").asText(""))
                .withFindings(Stream.concat(
                                JsonTree.texts(node, "notes").stream()
                                        .map(note -> among(findings, Finding.note(Finding.UNCLASSIFIED, note))),
                                Finding.warnings(JsonTree.texts(node, "methodWarnings")).stream()
                                        .map(warning -> among(findings, warning)))
                        .toList());
        for (Curve curve : JsonTree.list(node, "curves", SolutionJson::readCurve)) {
            solution = solution.withCurve(curve);
        }
        List<Earth> equivalent = JsonTree.list(node, "equivalentModels", EarthJson::read);
        if (!equivalent.isEmpty()) {
            solution = solution.withEquivalence(Equivalence.of(equivalent));
        }
        JsonNode posterior = node.path("posterior");
        List<Earth> samples = JsonTree.list(posterior, "samples", EarthJson::read);
        return samples.isEmpty()
                ? solution
                : solution.withPosterior(Posterior.of(samples, JsonTree.numbers(posterior, "depths"))
                        .withBedding(posterior.path("bedding").asDouble())
                        .withDiagnostics(
                                JsonTree.optionalNumber(posterior, "rHat").orElse(Double.NaN),
                                JsonTree.optionalNumber(posterior, "effectiveSampleSize")
                                        .orElse(Double.NaN)));
    }

    private static Finding among(List<Finding> findings, Finding plain) {
        return findings.stream()
                .filter(one ->
                        one.severity() == plain.severity() && one.message().equals(plain.message()))
                .findFirst()
                .orElse(plain);
    }

    private static Curve readCurve(JsonNode node) {
        JsonNode x = node.path("x");
        JsonNode y = node.path("y");
        return Curve.of(
                JsonTree.text(node, "name"),
                readAxis(x),
                JsonTree.numbers(x, "values"),
                readAxis(y),
                JsonTree.numbers(y, "values"));
    }

    private static Curve.Axis readAxis(JsonNode node) {
        return new Curve.Axis(
                JsonTree.text(node, "label"), node.path("logarithmic").asBoolean());
    }
}
