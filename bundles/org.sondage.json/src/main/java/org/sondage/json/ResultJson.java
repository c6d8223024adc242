package org.sondage.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.sondage.api.InputException;
import org.sondage.api.engine.Fit;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Origin;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Segment;
import org.sondage.api.survey.Sounding;

/** A result as {@code sondage invert --json} prints it. The sounding is named, and not held. */
public final class ResultJson {
    /** How much of a result is written. */
    public enum Detail {
        /** Ranges and percentiles, without the models that they come from. */
        SUMMARY,
        /** Equivalent models and posterior samples too, so that nothing is lost. */
        WHOLE
    }

    private ResultJson() {}

    /** Writes a result. */
    public static void write(JsonGenerator json, Result result, Detail detail) throws IOException {
        json.writeStartObject();
        writeFields(json, result, detail);
        json.writeEndObject();
    }

    /** Writes a result into the object that is open, so that the caller can add to it. */
    public static void writeFields(JsonGenerator json, Result result, Detail detail) throws IOException {
        json.writeStringField("sounding", result.sounding().name());
        json.writeStringField("source", result.sounding().source());
        json.writeStringField("method", result.recipe().method().id());
        json.writeStringField("label", result.recipe().toString());
        json.writeStringField("status", result.isOk() ? "ok" : "failed");
        json.writeStringField("message", result.message());
        if (result.isOk()) {
            writeFit(json, result.fit());
            SolutionJson.writeFields(json, result.solution(), detail);
        } else {
            json.writeBooleanField("badInput", result.status() == Result.Status.REFUSED);
            json.writeNullField("model");
            Json.numbers(json, "predicted");
            json.writeNullField("rmsPercent");
            json.writeNullField("chi2");
            json.writeNumberField("iterations", 0);
        }
        json.writeNumberField("seconds", result.seconds());
        Json.texts(json, "warnings", result.warnings());
        json.writeFieldName("recipe");
        RecipeJson.write(json, result.recipe());
        Origin origin = result.origin();
        json.writeObjectFieldStart("origin");
        json.writeStringField("bundle", origin.bundle());
        json.writeStringField("version", origin.version());
        json.writeStringField("forward", origin.forwardModel());
        json.writeStringField("inputDigest", origin.inputDigest());
        json.writeEndObject();
    }

    private static void writeFit(JsonGenerator json, Fit fit) throws IOException {
        Json.number(json, "rmsPercent", fit.rmsPercent());
        Json.number(json, "chi2", fit.chiSquared());
        Json.numbers(json, "predicted", fit.predicted());
        Json.number(json, "depthOfInvestigation", fit.depthOfInvestigation());
        json.writeArrayFieldStart("segments");
        for (Segment segment : fit.segments()) {
            json.writeStartObject();
            json.writeNumberField("mn2", segment.halfMn());
            json.writeNumberField("factor", segment.factor());
            int[] indices =
                    segment.readings().stream().mapToInt(Integer::intValue).toArray();
            json.writeFieldName("readings");
            json.writeArray(indices, 0, indices.length);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Reads a result of this sounding, which must have the readings and masks that it was made with. */
    public static Result read(JsonNode node, Sounding sounding) {
        Job job = new Job(sounding, RecipeJson.read(node.path("recipe")));
        Result result;
        if (JsonTree.text(node, "status").equals("ok")) {
            result = Result.of(job, SolutionJson.read(node), readFit(node, job));
        } else if (node.path("badInput").asBoolean()) {
            result = Result.refused(job, JsonTree.text(node, "message"));
        } else {
            result = Result.failed(job, JsonTree.text(node, "message"));
        }
        JsonNode origin = node.path("origin");
        return result.withSeconds(JsonTree.number(node, "seconds"))
                .withWarnings(JsonTree.texts(node, "warnings"))
                .withOrigin(Origin.of(
                        JsonTree.text(origin, "bundle"),
                        JsonTree.text(origin, "version"),
                        JsonTree.text(origin, "forward"),
                        JsonTree.text(origin, "inputDigest")));
    }

    private static Fit readFit(JsonNode node, Job job) {
        double[] predicted = JsonTree.numbers(node, "predicted");
        if (predicted.length != job.sounding().readings().size()) {
            throw new InputException("a result predicts " + predicted.length + " readings of " + job.sounding());
        }
        List<Segment> segments = JsonTree.list(
                node,
                "segments",
                segment -> new Segment(
                        JsonTree.number(segment, "mn2"),
                        JsonTree.list(segment, "readings", JsonNode::asInt),
                        JsonTree.number(segment, "factor")));
        return Fit.of(job.sounding(), predicted, job.recipe().assumedError())
                .withSegments(segments)
                .withDepthOfInvestigation(
                        JsonTree.optionalNumber(node, "depthOfInvestigation").orElse(Double.NaN));
    }
}
