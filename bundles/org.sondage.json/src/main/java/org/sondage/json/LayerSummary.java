package org.sondage.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.inversion.Equivalence;
import org.sondage.api.inversion.Solution;

/**
 * One row of a layer table, wherever it is shown.
 *
 * @param values what the layer has: the half-space has only a resistivity and a top
 * @param ranges the range of each value among equivalent models, if the method gave any
 */
public record LayerSummary(Map<Property, Double> values, Map<Property, Interval> ranges) {
    /** What a layer table says of a layer. */
    public enum Property {
        /** At the layer's top, in ohm·m. */
        RESISTIVITY("resistivity"),
        /** In metres. */
        THICKNESS("thickness"),
        /** The depth of the top, in metres. */
        TOP("top"),
        /** The depth of the bottom, in metres. */
        BOTTOM("bottom"),
        /** S, in siemens. */
        CONDUCTANCE("conductance"),
        /** T, in ohm·m². */
        TRANSVERSE_RESISTANCE("transverseResistance");

        private final String key;

        Property(String key) {
            this.key = key;
        }

        private double of(Earth earth, int index) {
            Layer layer = earth.layer(index);
            return switch (this) {
                case RESISTIVITY -> layer.resistivity();
                case THICKNESS -> layer.thickness();
                case TOP -> earth.top(index);
                case BOTTOM -> earth.top(index) + layer.thickness();
                case CONDUCTANCE -> layer.conductance();
                case TRANSVERSE_RESISTANCE -> layer.transverseResistance();
            };
        }
    }

    /** Returns a row for each layer of a solution. */
    public static List<LayerSummary> of(Solution solution) {
        Earth earth = solution.earth();
        Optional<Equivalence> equivalence =
                solution.equivalence().filter(models -> models.models().get(0).layerCount() == earth.layerCount());
        List<LayerSummary> rows = new ArrayList<>();
        for (int i = 0; i < earth.layerCount(); i++) {
            int index = i;
            LayerSummary row = new LayerSummary(new EnumMap<>(Property.class), new EnumMap<>(Property.class));
            for (Property property : Property.values()) {
                double value = property.of(earth, index);
                if (Double.isFinite(value)) {
                    row.values.put(property, value);
                    equivalence.ifPresent(
                            models -> row.ranges.put(property, models.rangeOf(model -> property.of(model, index))));
                }
            }
            rows.add(row);
        }
        return rows;
    }

    /** Returns a value, or NaN if the layer has none. */
    public double value(Property property) {
        return values.getOrDefault(property, Double.NaN);
    }

    /** Returns the range of a value among equivalent models. */
    public Optional<Interval> range(Property property) {
        return Optional.ofNullable(ranges.get(property));
    }

    void write(JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (Map.Entry<Property, Double> value : values.entrySet()) {
            json.writeNumberField(value.getKey().key, value.getValue());
            Interval range = ranges.get(value.getKey());
            if (range != null) {
                Json.numbers(json, value.getKey().key + "Range", range.low(), range.high());
            }
        }
        json.writeEndObject();
    }

    /** Reads the rows of a result, which keeps them even without its equivalent models. */
    public static List<LayerSummary> read(JsonNode result) {
        return JsonTree.list(result, "layers", node -> {
            LayerSummary row = new LayerSummary(new EnumMap<>(Property.class), new EnumMap<>(Property.class));
            for (Property property : Property.values()) {
                JsonTree.optionalNumber(node, property.key).ifPresent(value -> row.values.put(property, value));
                if (node.has(property.key + "Range")) {
                    row.ranges.put(property, JsonTree.interval(node, property.key + "Range"));
                }
            }
            return row;
        });
    }
}
