package org.sondage.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.engine.Fit;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Origin;
import org.sondage.api.engine.Result;
import org.sondage.api.engine.Verdict;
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
        writeFields(json, result, detail, Finding::message);
        json.writeEndObject();
    }

    /** Writes a result into the object that is open, so that the caller can add to it and word its remedies. */
    public static void writeFields(JsonGenerator json, Result result, Detail detail, Function<Finding, String> wording)
            throws IOException {
        json.writeStringField("sounding", result.sounding().name());
        json.writeStringField("source", result.sounding().source());
        json.writeStringField("method", result.recipe().method().id());
        json.writeStringField("label", result.method());
        json.writeStringField("status", result.isOk() ? "ok" : "failed");
        json.writeStringField("message", result.error().map(wording).orElse(""));
        if (result.isOk()) {
            writeFit(json, result.fit());
            if (result.verdict().isPresent()) {
                Verdict verdict = result.verdict().get();
                json.writeObjectFieldStart("verdict");
                json.writeStringField("grade", verdict.grade().words());
                json.writeStringField("reason", verdict.reason());
                json.writeStringField("advice", verdict.advice());
                json.writeEndObject();
            }
            SolutionJson.writeFields(json, result.solution(), detail == Detail.WHOLE);
        } else {
            json.writeBooleanField("badInput", result.status() == Result.Status.REFUSED);
            json.writeNullField("model");
            Json.numbers(json, "predicted");
            json.writeNullField("rmsPercent");
            json.writeNullField("chi2");
            json.writeNumberField("iterations", 0);
        }
        json.writeNumberField("seconds", result.seconds());
        if (result.forwardCalls().isPresent()) {
            json.writeNumberField("forwardCalls", result.forwardCalls().getAsLong());
        }
        FindingJson.writeFields(json, result.findings(), wording);
        json.writeFieldName("recipe");
        RecipeJson.write(json, result.recipe());
        Origin origin = result.origin();
        json.writeObjectFieldStart("origin");
        json.writeStringField("bundle", origin.bundle());
        json.writeStringField("version", origin.version());
        json.writeStringField("forward", origin.forwardModel());
        json.writeStringField("forwardVersion", origin.forwardVersion());
        json.writeStringField("inputDigest", origin.inputDigest());
        json.writeEndObject();
    }

    private static void writeFit(JsonGenerator json, Fit fit) throws IOException {
        Json.number(json, "rmsPercent", fit.rmsPercent());
        Json.number(json, "chi2", fit.chiSquared());
        Json.numbers(json, "predicted", fit.predicted());
        Json.number(json, "depthOfInvestigation", fit.depthOfInvestigation());
        Json.number(json, "resolvedDepth", fit.resolvedDepth());
        Json.indices(json, "setAside", fit.setAside());
        json.writeArrayFieldStart("segments");
        for (Segment segment : fit.segments()) {
            json.writeStartObject();
            json.writeNumberField("mn2", segment.halfMn());
            json.writeNumberField("factor", segment.factor());
            Json.indices(json, "readings", segment.readings());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Reads a result of this sounding, which must have the readings and masks that it was made with. */
    public static Result read(JsonNode node, Sounding sounding) {
        Job job = new Job(sounding, RecipeJson.read(node.path("recipe")));
        List<Finding> findings = FindingJson.read(node);
        Result result;
        if (JsonTree.text(node, "status").equals("ok")) {
            result = Result.of(job, SolutionJson.read(node, findings), readFit(node, job));
            JsonNode verdict = node.path("verdict");
            for (Verdict.Grade grade : Verdict.Grade.values()) {
                if (grade.words().equals(verdict.path("grade").asText())) {
                    result = result.withVerdict(
                            Verdict.of(grade, JsonTree.text(verdict, "reason"), JsonTree.text(verdict, "advice")));
                }
            }
        } else {
            Finding reason = findings.stream()
                    .filter(one -> one.severity() == Finding.Severity.ERROR)
                    .findFirst()
                    .orElseGet(() -> Finding.error(Finding.UNCLASSIFIED, JsonTree.text(node, "message")));
            result = node.path("badInput").asBoolean() ? Result.refusedFor(job, reason) : Result.failedFor(job, reason);
            findings = Stream.concat(Stream.of(reason), findings.stream())
                    .distinct()
                    .toList();
        }
        return result.withSeconds(JsonTree.number(node, "seconds"))
                .withForwardCalls(node.path("forwardCalls").asLong(-1))
                .withFindings(findings)
                .withOrigin(readOrigin(node));
    }

    /** Reads who made a result. */
    public static Origin readOrigin(JsonNode result) {
        JsonNode origin = result.path("origin");
        return Origin.of(
                        JsonTree.text(origin, "bundle"),
                        JsonTree.text(origin, "version"),
                        JsonTree.text(origin, "forward"),
                        JsonTree.text(origin, "inputDigest"))
                .withForwardVersion(origin.path("forwardVersion").asText(""));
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
                .withSetAside(JsonTree.list(node, "setAside", JsonNode::asInt))
                .withResolvedDepth(
                        JsonTree.optionalNumber(node, "resolvedDepth").orElse(Double.NaN))
                .withDepthOfInvestigation(
                        JsonTree.optionalNumber(node, "depthOfInvestigation").orElse(Double.NaN));
    }
}
