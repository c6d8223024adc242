package org.sondage.workbench.internal.comparison;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.Setting;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.io.DataSource;
import org.sondage.json.EarthJson;

/** Reads what is overlaid on the models: a model as JSON, or a log as rows of depth (m) and resistivity (ohm·m). */
final class BoreholeLog {
    /** What logging software writes for a missing value. */
    private static final double ABSENT = -999.25;

    private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[-+]?[.,]?\\d.*");
    private static final Setting<Double> NUMBER = Setting.number("value", "a depth or a resistivity");

    private BoreholeLog() {}

    /** Each resistivity holds from its depth down to the next, and the first up to the surface too. */
    static Earth read(DataSource source) throws IOException {
        String text = new String(source.head(Integer.MAX_VALUE), StandardCharsets.UTF_8).replace("\ufeff", "");
        if (text.stripLeading().startsWith("{")) {
            return EarthJson.read(source);
        }
        List<String> lines = text.lines().map(String::strip).toList();
        NavigableMap<Double, Double> samples = new TreeMap<>();
        for (int i = 0; i < lines.size(); i++) {
            try {
                if (STARTS_WITH_NUMBER.matcher(lines.get(i)).matches()) {
                    addSample(samples, lines.get(i));
                }
            } catch (InputException refused) {
                throw refused.at("line " + (i + 1) + " of " + source.name());
            }
        }
        if (samples.isEmpty()) {
            throw new InputException(source.name() + " holds neither a model nor rows of depth and resistivity");
        }
        List<Double> depths = List.copyOf(samples.keySet());
        double[] thicknesses = new double[depths.size() - 1];
        Arrays.setAll(thicknesses, i -> depths.get(i + 1) - (i == 0 ? 0 : depths.get(i)));
        return Earth.of(
                samples.values().stream().mapToDouble(Double::doubleValue).toArray(), thicknesses);
    }

    // A comma separates the cells only where nothing else does; elsewhere it is the decimal mark.
    private static void addSample(NavigableMap<Double, Double> samples, String line) {
        String[] cells = line.split("\\s*;\\s*|,?\\s+,?");
        if (cells.length == 1) {
            cells = line.split(",");
        }
        if (cells.length != 2) {
            throw new InputException("a log has two columns, depth (m) and resistivity (ohm·m), not " + cells.length);
        }
        double depth = NUMBER.parse(cells[0].replace(',', '.'));
        double resistivity = NUMBER.parse(cells[1].replace(',', '.'));
        if (depth < 0 || (!samples.isEmpty() && depth <= samples.lastKey())) {
            throw new InputException(
                    "the depth (" + Numbers.text(depth) + " m) must be positive down and grow from row to row");
        }
        if (resistivity != ABSENT) {
            samples.put(depth, Layer.halfSpace(resistivity).resistivity());
        }
    }
}
