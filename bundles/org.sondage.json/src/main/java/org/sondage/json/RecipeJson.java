package org.sondage.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.sondage.api.Interval;
import org.sondage.api.Selection;
import org.sondage.api.Settings;
import org.sondage.api.earth.Parameter;
import org.sondage.api.engine.Recipe;
import org.sondage.api.inversion.Constraints;

/** A recipe as JSON. It needs no provider to be installed, so it reads whole when a plugin is missing. */
public final class RecipeJson {
    private RecipeJson() {}

    /** Writes a recipe. */
    public static void write(JsonGenerator json, Recipe recipe) throws IOException {
        json.writeStartObject();
        json.writeStringField("method", recipe.method().id());
        writeSettings(json, "settings", recipe.method().settings());
        if (recipe.forwardModel().isPresent()) {
            json.writeStringField("forward", recipe.forwardModel().get().id());
            writeSettings(json, "forwardSettings", recipe.forwardModel().get().settings());
        }
        writeConstraints(json, recipe.constraints());
        json.writeNumberField("error", recipe.assumedError());
        json.writeStringField("segments", recipe.segments().name().toLowerCase(Locale.ROOT));
        if (!recipe.segmentFactors().isEmpty()) {
            json.writeArrayFieldStart("segmentFactors");
            for (Map.Entry<Integer, Double> given : recipe.segmentFactors().entrySet()) {
                json.writeStartObject();
                json.writeNumberField("segment", given.getKey());
                json.writeNumberField("factor", given.getValue());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        if (recipe.hasIndependentErrors()) {
            json.writeBooleanField("independentErrors", true);
        }
        json.writeNumberField("seed", recipe.seed());
        if (recipe.timeout().isPresent()) {
            json.writeNumberField("timeout", recipe.timeout().get().toMillis() / 1e3);
        }
        json.writeEndObject();
    }

    private static void writeConstraints(JsonGenerator json, Constraints constraints) throws IOException {
        if (constraints.start().isPresent()) {
            json.writeFieldName("start");
            EarthJson.write(json, constraints.start().get());
        }
        if (constraints.kinds().contains(Constraints.Kind.LAYER_COUNT)) {
            json.writeNumberField("layers", constraints.layerCount().orElseThrow());
        }
        if (!constraints.fixed().isEmpty()) {
            json.writeObjectFieldStart("fix");
            for (Map.Entry<Parameter, Double> fixed : constraints.fixed().entrySet()) {
                json.writeNumberField(fixed.getKey().toString(), fixed.getValue());
            }
            json.writeEndObject();
        }
        if (!constraints.bounds().isEmpty()) {
            json.writeObjectFieldStart("bounds");
            for (Map.Entry<Parameter, Interval> bound : constraints.bounds().entrySet()) {
                Interval range = bound.getValue();
                Json.numbers(json, bound.getKey().toString(), range.low(), range.high());
            }
            json.writeEndObject();
        }
    }

    /** Writes settings as typed: a string for each key, or a list for one that was repeated. */
    public static void writeSettings(JsonGenerator json, String name, Settings settings) throws IOException {
        json.writeObjectFieldStart(name);
        for (String key : settings.keys()) {
            if (settings.texts(key).size() == 1) {
                json.writeStringField(key, settings.texts(key).get(0));
            } else {
                Json.texts(json, key, settings.texts(key));
            }
        }
        json.writeEndObject();
    }

    /** Reads a recipe. */
    public static Recipe read(JsonNode node) {
        Recipe recipe = Recipe.of(new Selection(JsonTree.text(node, "method"), readSettings(node.path("settings"))))
                .withConstraints(readConstraints(node))
                .withAssumedError(JsonTree.number(node, "error"))
                .withSegments(
                        JsonTree.text(node, "segments").equals("keep") ? Recipe.Segments.KEEP : Recipe.Segments.FIT)
                .withIndependentErrors(node.path("independentErrors").asBoolean())
                .withSeed(node.path("seed").asLong());
        for (JsonNode given : node.path("segmentFactors")) {
            recipe =
                    recipe.withSegmentFactor((int) JsonTree.number(given, "segment"), JsonTree.number(given, "factor"));
        }
        if (node.hasNonNull("forward")) {
            recipe = recipe.withForwardModel(
                    new Selection(JsonTree.text(node, "forward"), readSettings(node.path("forwardSettings"))));
        }
        OptionalDouble seconds = JsonTree.optionalNumber(node, "timeout");
        return seconds.isPresent()
                ? recipe.withTimeout(Duration.ofMillis(Math.round(1e3 * seconds.getAsDouble())))
                : recipe;
    }

    private static Constraints readConstraints(JsonNode node) {
        Constraints constraints = Constraints.none();
        for (Map.Entry<String, JsonNode> fixed : node.path("fix").properties()) {
            constraints = constraints.withFixed(
                    Parameter.parse(fixed.getKey()), JsonTree.number(node.get("fix"), fixed.getKey()));
        }
        for (Map.Entry<String, JsonNode> bound : node.path("bounds").properties()) {
            constraints = constraints.withBounds(
                    Parameter.parse(bound.getKey()), JsonTree.interval(node.get("bounds"), bound.getKey()));
        }
        if (node.hasNonNull("layers")) {
            constraints = constraints.withLayerCount((int) JsonTree.number(node, "layers"));
        }
        return node.hasNonNull("start") ? constraints.withStart(EarthJson.read(node.get("start"))) : constraints;
    }

    /** Reads settings. */
    public static Settings readSettings(JsonNode node) {
        Settings settings = Settings.none();
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            settings = field.getValue().isArray()
                    ? settings.withAll(field.getKey(), JsonTree.texts(node, field.getKey()))
                    : settings.with(field.getKey(), field.getValue().asText());
        }
        return settings;
    }
}
