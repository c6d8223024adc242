package org.sondage.charts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Result;
import org.sondage.charts.internal.survey.ModelMeasures;
import org.sondage.charts.internal.survey.UsualMaps;

/** A number that each station's model gives, to be mapped. Depths are metres below the ground. Immutable. */
public final class MapQuantity {
    /** What kind of number it is. More may come, so give a switch over it a default. */
    public enum Kind {
        /** A resistivity in ohm·m. */
        RESISTIVITY,
        /** A depth in metres. */
        DEPTH,
        /** A conductance in siemens. */
        CONDUCTANCE
    }

    private final Kind kind;
    private final String title;
    private final String key;
    private final ToDoubleFunction<Earth> value;

    /** The depth that the data must reach, or NaN if that is the value itself. */
    private final double depth;

    private MapQuantity(Kind kind, String title, String key, double depth, ToDoubleFunction<Earth> value) {
        this.kind = kind;
        this.title = title;
        this.key = key;
        this.depth = depth;
        this.value = value;
    }

    /** Returns the resistivity at a depth. */
    public static MapQuantity resistivityAt(double depth) {
        String metres = Numbers.text(depth);
        return new MapQuantity(
                Kind.RESISTIVITY,
                "Resistivity at " + metres + " m depth",
                "resistivity-at-" + metres + "m",
                depth,
                earth -> earth.resistivityAt(depth));
    }

    /** Returns the conductance S = ∫σ dz from the surface to a depth. */
    public static MapQuantity conductanceTo(double depth) {
        String metres = Numbers.text(depth);
        return new MapQuantity(
                Kind.CONDUCTANCE,
                "Conductance of the top " + metres + " m",
                "conductance-to-" + metres + "m",
                depth,
                earth -> ModelMeasures.conductance(earth, depth));
    }

    /** Returns the depth to the top of the layer with this index, counted from 0. */
    public static MapQuantity depthToLayer(int index) {
        return depthTo(
                "layer " + (index + 1),
                "layer-" + (index + 1),
                earth -> index < earth.layerCount() ? earth.top(index) : Double.NaN);
    }

    /** Returns the depth to the top of the half-space. */
    public static MapQuantity depthToLastLayer() {
        return depthTo(
                "the deepest layer",
                "deepest-layer",
                earth -> earth.layerCount() > 1 ? earth.top(earth.layerCount() - 1) : Double.NaN);
    }

    /** Returns the first depth at which resistivity rises past a value in ohm·m, or 0 if it is never lower. */
    public static MapQuantity depthToMoreThan(double resistivity) {
        String text = Numbers.text(resistivity);
        return depthTo(
                "resistivity over " + text + " Ω·m",
                "above-" + text + "-ohm-m",
                new UsualMaps.Threshold(resistivity, true)::depthIn);
    }

    /** Returns the first depth at which resistivity falls past a value in ohm·m, or 0 if it is never higher. */
    public static MapQuantity depthToLessThan(double resistivity) {
        String text = Numbers.text(resistivity);
        return depthTo(
                "resistivity under " + text + " Ω·m",
                "below-" + text + "-ohm-m",
                new UsualMaps.Threshold(resistivity, false)::depthIn);
    }

    private static MapQuantity depthTo(String what, String key, ToDoubleFunction<Earth> value) {
        return new MapQuantity(Kind.DEPTH, "Depth to " + what, "depth-to-" + key, Double.NaN, value);
    }

    /** Returns maps that suit these results: resistivity at three depths, the depth to a layer, and conductance. */
    public static List<MapQuantity> usual(List<Result> results) {
        return UsualMaps.of(results).map(MapQuantity::chosen).orElse(List.of());
    }

    private static List<MapQuantity> chosen(UsualMaps usual) {
        List<MapQuantity> maps = new ArrayList<>();
        usual.depths().forEach(depth -> maps.add(resistivityAt(depth)));
        maps.add(usual.boundary()
                .map(past -> past.rising() ? depthToMoreThan(past.resistivity()) : depthToLessThan(past.resistivity()))
                .orElseGet(MapQuantity::depthToLastLayer));
        maps.add(conductanceTo(Collections.max(usual.depths())));
        return List.copyOf(maps);
    }

    /** Returns what kind of number it is. */
    public Kind kind() {
        return kind;
    }

    /** Returns the words for it, such as {@code Resistivity at 10 m depth}. */
    public String title() {
        return title;
    }

    /** Returns a name for files and columns, such as {@code resistivity-at-10m}. */
    public String key() {
        return key;
    }

    /** Returns the symbol of its unit. */
    public String unit() {
        return switch (kind) {
            case RESISTIVITY -> "Ω·m";
            case DEPTH -> "m";
            case CONDUCTANCE -> "S";
        };
    }

    /** Returns the value at a station, or NaN if it has no model or no such layer. */
    public double of(Result result) {
        return result.isOk() ? value.applyAsDouble(result.earth()) : Double.NaN;
    }

    /** Returns whether there is a value that lies within the station's resolved depth. */
    public boolean isResolved(Result result) {
        double found = of(result);
        return !Double.isNaN(found) && ModelMeasures.isSeen(result, Double.isNaN(depth) ? found : depth);
    }
}
