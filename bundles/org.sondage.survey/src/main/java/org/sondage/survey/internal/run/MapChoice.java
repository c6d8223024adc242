package org.sondage.survey.internal.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.engine.Result;
import org.sondage.charts.MapQuantity;

/** The maps that the settings ask for. Those of a kind that they do not name are chosen to suit the results. */
final class MapChoice {
    private static final Setting<String> RESISTIVITY_AT = Setting.text(
                    "resistivity-at", "map resistivity at these depths, in metres")
            .withPlaceholder("DEPTH,...")
            .repeatable();
    private static final Setting<String> DEPTH_TO = Setting.text(
                    "depth-to", "map the depth to a layer, or to where resistivity rises above or falls below a value")
            .withPlaceholder("N|last|above:OHM_M|below:OHM_M")
            .repeatable();
    private static final Setting<String> CONDUCTANCE_TO = Setting.text(
                    "conductance-to", "map the conductance down to these depths, in metres")
            .withPlaceholder("DEPTH,...")
            .repeatable();

    static final List<Setting<?>> SETTINGS = List.of(RESISTIVITY_AT, DEPTH_TO, CONDUCTANCE_TO);

    private final Map<String, MapQuantity> named = new LinkedHashMap<>();

    MapChoice(Settings settings) {
        depths(settings, RESISTIVITY_AT).map(MapQuantity::resistivityAt).forEach(this::add);
        items(settings, DEPTH_TO).map(MapChoice::depthTo).forEach(this::add);
        depths(settings, CONDUCTANCE_TO).map(MapQuantity::conductanceTo).forEach(this::add);
    }

    private void add(MapQuantity quantity) {
        named.putIfAbsent(quantity.key(), quantity);
    }

    private static Stream<String> items(Settings settings, Setting<String> setting) {
        return settings.all(setting).stream()
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .map(String::strip);
    }

    private static Stream<Double> depths(Settings settings, Setting<String> setting) {
        return items(settings, setting)
                .map(Setting.number(setting.key(), "").withUnit("m").withRange(0.001, 1e6)::parse);
    }

    private static MapQuantity depthTo(String text) {
        Setting<Double> resistivity =
                Setting.number(DEPTH_TO.key(), "").withUnit("ohm·m").withRange(1e-4, 1e9);
        if (text.equals("last")) {
            return MapQuantity.depthToLastLayer();
        }
        if (text.startsWith("above:") || text.startsWith("below:")) {
            double value = resistivity.parse(text.substring(text.indexOf(':') + 1));
            return text.startsWith("above:") ? MapQuantity.depthToMoreThan(value) : MapQuantity.depthToLessThan(value);
        }
        if (text.matches("[2-9]|[1-9]\\d{1,4}")) {
            return MapQuantity.depthToLayer(Integer.parseInt(text) - 1);
        }
        throw new InputException(
                "depth-to must be a layer's number from 2, last, above:OHM_M or below:OHM_M, not '" + text + "'");
    }

    boolean isEmpty() {
        return named.isEmpty();
    }

    /** Returns the maps named, and the usual ones of the other kinds. */
    List<MapQuantity> completed(List<Result> results) {
        Stream<MapQuantity> others = MapQuantity.usual(results).stream()
                .filter(usual -> named.values().stream().noneMatch(quantity -> quantity.kind() == usual.kind()));
        return Stream.concat(named.values().stream(), others)
                .sorted(Comparator.comparing(MapQuantity::kind))
                .toList();
    }

    List<MapQuantity> named() {
        return List.copyOf(named.values());
    }
}
