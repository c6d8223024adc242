package org.sondage.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Profile;
import org.sondage.api.earth.Quantity;
import org.sondage.api.io.DataSource;

/** A model as {@code {"layers": [...]}}. */
public final class EarthJson {
    private static final List<String> KEYS = List.of(
            "resistivity", "thickness", "profile", "rate", "power", "depths", "factors", "fixed", "bounds", "name");
    private static final int FUNCTION_SAMPLES = 1000;
    /** How deep a half-space that is graded by a function is sampled, in metres. */
    private static final double FUNCTION_REACH = 1e5;

    private EarthJson() {}

    /** Writes a model. A plugin's own function is written as a table of samples. */
    public static void write(JsonGenerator json, Earth earth) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("layers");
        for (Layer layer : earth.layers()) {
            json.writeStartObject();
            for (Quantity quantity : layer.quantities()) {
                json.writeNumberField(quantity.word(), layer.value(quantity));
            }
            if (layer.isGraded()) {
                writeProfile(json, layer);
            }
            writeConstraints(json, layer);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeProfile(JsonGenerator json, Layer layer) throws IOException {
        Profile profile = layer.profile();
        json.writeStringField("profile", (profile.hasRate() ? profile.shape() : Profile.Shape.SAMPLED).word());
        if (profile.hasRate()) {
            return;
        }
        double[] depths = profile.sampleDepths();
        if (profile.shape() == Profile.Shape.FUNCTION) {
            depths = new double[FUNCTION_SAMPLES + 1];
            Arrays.setAll(
                    depths,
                    i -> layer.isHalfSpace()
                            ? Math.expm1(Math.log1p(FUNCTION_REACH) * i / FUNCTION_SAMPLES)
                            : layer.thickness() * i / FUNCTION_SAMPLES);
        }
        Json.numbers(json, "depths", depths);
        Json.numbers(
                json,
                "factors",
                Arrays.stream(depths)
                        .map(depth -> depth == 0 ? 1 : profile.factor(depth))
                        .toArray());
    }

    private static void writeConstraints(JsonGenerator json, Layer layer) throws IOException {
        List<String> fixed = new ArrayList<>();
        List<Quantity> bounded = new ArrayList<>();
        for (Quantity quantity : layer.quantities()) {
            if (layer.isFixed(quantity)) {
                fixed.add(quantity.word());
            }
            if (layer.bounds(quantity).isPresent()) {
                bounded.add(quantity);
            }
        }
        if (!fixed.isEmpty()) {
            Json.texts(json, "fixed", fixed);
        }
        if (!bounded.isEmpty()) {
            json.writeObjectFieldStart("bounds");
            for (Quantity quantity : bounded) {
                Interval range = layer.bounds(quantity).orElseThrow();
                Json.numbers(json, quantity.word(), range.low(), range.high());
            }
            json.writeEndObject();
        }
    }

    /** Reads a model file, or the model of a file that holds one result. */
    public static Earth read(DataSource source) {
        JsonNode node = JsonTree.parse(source);
        try {
            if (node.path("results").size() > 1) {
                throw new InputException("it holds several results; name the model file of one");
            }
            JsonNode result = node.has("results") ? node.path("results").path(0) : node;
            return read(result.has("model") ? result.get("model") : result);
        } catch (InputException refused) {
            throw refused.at(source.name());
        }
    }

    /** Reads a model. */
    public static Earth read(JsonNode model) {
        if (!model.path("layers").isArray()) {
            throw new InputException(
                    "a model is {\"layers\": [{\"resistivity\": 50, \"thickness\": 5}, {\"resistivity\": 300}]}");
        }
        List<Layer> layers = new ArrayList<>();
        for (JsonNode layer : model.get("layers")) {
            try {
                layers.add(readLayer(layer));
            } catch (InputException refused) {
                throw refused.at("layer " + (layers.size() + 1));
            }
        }
        return Earth.of(layers);
    }

    private static Layer readLayer(JsonNode node) {
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            if (!KEYS.contains(field.getKey())) {
                throw new InputException(
                        "unknown key \"" + field.getKey() + "\"; the keys are " + String.join(", ", KEYS));
            }
        }
        Layer layer = Layer.of(
                        JsonTree.number(node, "resistivity"),
                        JsonTree.optionalNumber(node, "thickness").orElse(Double.POSITIVE_INFINITY))
                .withProfile(readProfile(node));
        if (!layer.profile().hasRate() && JsonTree.optionalNumber(node, "rate").orElse(0) != 0) {
            throw new InputException("\"rate\" needs the \"profile\" linear, binomial or exponential");
        }
        if (JsonTree.optionalNumber(node, "power").orElse(1) != layer.profile().power()) {
            throw new InputException("\"power\" needs the \"profile\" binomial");
        }
        for (String word : JsonTree.texts(node, "fixed")) {
            layer = layer.withFixed(quantity(word), true);
        }
        for (Map.Entry<String, JsonNode> bound : node.path("bounds").properties()) {
            layer = layer.withBounds(quantity(bound.getKey()), JsonTree.interval(node.get("bounds"), bound.getKey()));
        }
        return layer;
    }

    private static Profile readProfile(JsonNode node) {
        String shape = node.hasNonNull("profile") ? JsonTree.text(node, "profile") : "constant";
        return switch (shape.toLowerCase(Locale.ROOT)) {
            case "constant" -> Profile.constant();
            case "linear" -> Profile.linear(JsonTree.number(node, "rate"));
            case "binomial" -> Profile.binomial(JsonTree.number(node, "rate"), JsonTree.number(node, "power"));
            case "exponential" -> Profile.exponential(JsonTree.number(node, "rate"));
            case "sampled" -> Profile.sampled(JsonTree.numbers(node, "depths"), JsonTree.numbers(node, "factors"));
            default ->
                throw new InputException("unknown profile '" + shape
                        + "'; the known ones are constant, linear, binomial, exponential, sampled");
        };
    }

    private static Quantity quantity(String word) {
        return Arrays.stream(Quantity.values())
                .filter(quantity -> quantity.word().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "'" + word + "' cannot be fixed or bounded; name resistivity, thickness, rate or power"));
    }
}
