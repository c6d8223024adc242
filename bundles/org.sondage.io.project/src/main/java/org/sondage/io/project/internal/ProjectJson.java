package org.sondage.io.project.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Result;
import org.sondage.api.io.DataSource;
import org.sondage.api.survey.Sounding;
import org.sondage.io.project.Interpretation;
import org.sondage.io.project.Project;
import org.sondage.io.project.Trial;
import org.sondage.json.EarthJson;
import org.sondage.json.JsonTree;
import org.sondage.json.RecipeJson;
import org.sondage.json.ResultJson;
import org.sondage.json.SoundingJson;

/** A project as JSON. Raise {@link #VERSION} for any change that an earlier reader would lose or misread. */
public final class ProjectJson {
    private static final int VERSION = 2;

    private ProjectJson() {}

    public static void write(JsonGenerator json, Project project) throws IOException {
        json.writeStartObject();
        json.writeStringField("format", Signature.FORMAT);
        json.writeNumberField("version", versionOf(project));
        json.writeFieldName("recipe");
        RecipeJson.write(json, project.recipe());
        json.writeArrayFieldStart("trials");
        for (Trial trial : project.trials()) {
            json.writeStartObject();
            json.writeNumberField("number", trial.number());
            json.writeBooleanField("fromWorkingModel", trial.isFromWorkingModel());
            json.writeFieldName("recipe");
            RecipeJson.write(json, trial.recipe());
            json.writeEndObject();
        }
        json.writeEndArray();
        writeEarth(json, "sketch", project.sketch());
        json.writeObjectFieldStart("views");
        for (Map.Entry<String, Settings> view : project.viewSettings().entrySet()) {
            RecipeJson.writeSettings(json, view.getKey(), view.getValue());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("interpretations");
        for (Interpretation interpretation : project.interpretations()) {
            write(json, interpretation);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** Returns the lowest version that holds the project, so that earlier releases open what they can keep whole. */
    private static int versionOf(Project project) {
        return project.interpretations().stream()
                        .flatMap(part -> Stream.concat(
                                Stream.of(part.sounding()),
                                part.results().values().stream().map(Result::sounding)))
                        .anyMatch(sounding -> sounding.hasChargeability()
                                || !sounding.chargeabilityUnit().isEmpty()
                                || !sounding.direction().isEmpty())
                ? 2
                : 1;
    }

    private static void write(JsonGenerator json, Interpretation interpretation) throws IOException {
        json.writeStartObject();
        json.writeFieldName("sounding");
        SoundingJson.write(json, interpretation.sounding());
        writeEarth(json, "model", interpretation.model());
        writeEarth(json, "reference", interpretation.reference());
        json.writeObjectFieldStart("results");
        for (Map.Entry<String, Result> named : interpretation.results().entrySet()) {
            Result result = named.getValue();
            json.writeObjectFieldStart(named.getKey());
            ResultJson.writeFields(json, result, ResultJson.Detail.WHOLE, Finding::message);
            if (!result.sounding().equals(interpretation.sounding())) {
                json.writeFieldName("madeFrom");
                SoundingJson.write(json, result.sounding());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void writeEarth(JsonGenerator json, String name, Optional<Earth> earth) throws IOException {
        if (earth.isPresent()) {
            json.writeFieldName(name);
            EarthJson.write(json, earth.get());
        }
    }

    public static Project read(DataSource source) {
        JsonNode document = JsonTree.parse(source);
        try {
            return read(document);
        } catch (InputException refused) {
            throw refused.at(source.name());
        } catch (IllegalArgumentException | IndexOutOfBoundsException inconsistent) {
            throw new InputException(source.name() + " is damaged: " + inconsistent.getMessage(), inconsistent);
        }
    }

    private static Project read(JsonNode node) {
        requireKnownFormat(node);
        Project project = Project.empty(RecipeJson.read(node.path("recipe")))
                .withTrials(JsonTree.list(node, "trials", ProjectJson::readTrial));
        project = readEarth(node, "sketch").map(project::withSketch).orElse(project);
        for (Map.Entry<String, JsonNode> view : node.path("views").properties()) {
            project = project.withViewSettings(view.getKey(), RecipeJson.readSettings(view.getValue()));
        }
        List<JsonNode> parts = JsonTree.list(node, "interpretations", part -> part);
        List<Sounding> soundings = IntStream.range(0, parts.size())
                .mapToObj(
                        i -> inSounding(i, () -> SoundingJson.read(parts.get(i).path("sounding"))))
                .toList();
        // The ids of a new project count from 0.
        return project.adding(soundings)
                .changingAll(bare -> inSounding(bare.id(), () -> complete(bare, parts.get(bare.id()))));
    }

    private static void requireKnownFormat(JsonNode node) {
        if (!node.path("format").asText().equals(Signature.FORMAT)) {
            throw new InputException("not a project: it lacks \"format\": \"" + Signature.FORMAT + "\"");
        }
        double version = JsonTree.number(node, "version");
        if (version > VERSION) {
            throw new InputException("the project was saved by a newer Sondage (format version " + Numbers.text(version)
                    + "; this one reads up to " + VERSION + "). Update Sondage to open it; the file is left as it is");
        }
        if (version < 1 || !node.path("interpretations").isArray()) {
            throw new InputException("the project is damaged: it needs a version from 1 and a list of interpretations");
        }
    }

    private static <T> T inSounding(int index, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException refused) {
            throw refused.at("sounding " + (index + 1));
        }
    }

    private static Trial readTrial(JsonNode node) {
        return Trial.of((int) JsonTree.number(node, "number"), RecipeJson.read(node.path("recipe")))
                .withFromWorkingModel(node.path("fromWorkingModel").asBoolean());
    }

    private static Interpretation complete(Interpretation bare, JsonNode node) {
        Interpretation whole = readEarth(node, "model")
                .map(bare::withModel)
                .orElse(bare)
                .withReference(readEarth(node, "reference").orElse(null));
        for (Map.Entry<String, JsonNode> named : node.path("results").properties()) {
            JsonNode result = named.getValue();
            Sounding madeFrom = result.has("madeFrom") ? SoundingJson.read(result.get("madeFrom")) : bare.sounding();
            whole = whole.withResult(named.getKey(), ResultJson.read(result, madeFrom));
        }
        return whole;
    }

    private static Optional<Earth> readEarth(JsonNode node, String name) {
        return node.hasNonNull(name) ? Optional.of(EarthJson.read(node.get(name))) : Optional.empty();
    }
}
