package org.sondage.cli.internal.output;

import static org.sondage.cli.internal.output.TextTable.printable;

import java.io.PrintWriter;
import java.util.List;
import org.sondage.api.Finding;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Fit;
import org.sondage.api.engine.Result;
import org.sondage.api.engine.Verdict;
import org.sondage.api.inversion.Posterior;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.cli.internal.options.Remedies;
import org.sondage.json.LayerSummary;
import org.sondage.json.LayerSummary.Property;

/** A result for the terminal. */
public final class ResultText {
    /** A model with more layers is a sampled profile, and is shown at this many depths. */
    private static final int MOST_ROWS = 15;

    private ResultText() {}

    /** Returns a line that introduces a sounding. */
    public static String heading(Sounding sounding) {
        long unused = sounding.readings().size()
                - sounding.readings().stream().filter(Reading::isUsed).count();
        return printable("Sounding " + sounding.name()
                + (sounding.source().isEmpty() ? "" : " of " + sounding.source()) + ": " + sounding.array() + ", "
                + sounding.readings().size() + " readings" + (unused > 0 ? " (" + unused + " masked)" : ""));
    }

    /** Returns a result that has a model as one line. */
    public static String line(Result result) {
        return printable(result.sounding().name() + ": " + shape(result.earth()) + ", " + misfit(result.fit())
                + result.verdict()
                        .map(verdict -> ", " + verdict.grade().words())
                        .orElse(""));
    }

    /** Prints the misfit, the verdict, the layer table and the notes of a result that has a model. */
    public static void print(PrintWriter out, Result result, List<LayerSummary> layers) {
        out.println(heading(result.sounding()));
        out.println(printable("Method " + result.label() + ": " + shape(result.earth()) + ", " + misfit(result.fit())));
        result.verdict().ifPresent(verdict -> out.println(printable("Verdict " + verdict)));
        out.println();
        if (result.verdict()
                .filter(verdict -> verdict.grade() == Verdict.Grade.NOT_LAYERED)
                .isPresent()) {
            out.println("  The layers would mislead, and are not listed; the files and --json hold them.");
            out.println();
            return;
        }
        table(result.earth(), layers).print(out);
        if (layers.size() > MOST_ROWS) {
            out.println("  (some of " + layers.size() + " layers; the files and --json hold them all)");
        }
        result.solution().posterior().ifPresent(posterior -> {
            out.println();
            percentiles(posterior).print(out);
        });
        out.println();
        result.fit()
                .resolvedDepth()
                .ifPresent(depth -> out.println(
                        depth > 0
                                ? "  - resolved to a depth of about " + Numbers.text(depth, 2) + " m"
                                : "  - no depth is well resolved"));
        result.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.NOTE)
                .forEach(note -> out.println(printable("  - " + Remedies.say(note))));
        if (!result.solution().chosen().keys().isEmpty()) {
            out.println(printable("  - chosen: " + result.solution().chosen()));
        }
        out.println();
    }

    private static String shape(Earth earth) {
        int count = earth.layerCount();
        return count
                + (count == 1 ? " layer" : " layers")
                + (count > MOST_ROWS ? "" : ", curve type " + earth.curveType());
    }

    private static String misfit(Fit fit) {
        return "misfit " + Numbers.text(fit.rmsPercent(), 3) + " % RMS (chi² " + Numbers.text(fit.chiSquared(), 3)
                + ")";
    }

    private static TextTable table(Earth earth, List<LayerSummary> layers) {
        TextTable table = new TextTable(
                "rrlrlrlrrl",
                "Layer",
                "Resistivity (ohm·m)",
                "range",
                "Thickness (m)",
                "range",
                "Depth to base (m)",
                "range",
                "S (S)",
                "T (ohm·m²)",
                "Profile");
        boolean few = layers.size() <= MOST_ROWS;
        for (int i : spread(layers.size())) {
            LayerSummary layer = layers.get(i);
            table.add(
                    Integer.toString(i + 1),
                    value(layer, Property.RESISTIVITY),
                    range(layer, Property.RESISTIVITY),
                    i == layers.size() - 1 ? "half-space" : value(layer, Property.THICKNESS),
                    range(layer, Property.THICKNESS),
                    value(layer, Property.BOTTOM),
                    range(layer, Property.BOTTOM),
                    few ? value(layer, Property.CONDUCTANCE) : "",
                    few ? value(layer, Property.TRANSVERSE_RESISTANCE) : "",
                    earth.layer(i).isGraded() ? earth.layer(i).profile().toString() : "");
        }
        return table;
    }

    private static TextTable percentiles(Posterior posterior) {
        TextTable table = new TextTable("rrrr", "Depth (m)", "5 %", "Median (ohm·m)", "95 %");
        double[] depths = posterior.depths();
        double[] low = posterior.percentile(5);
        double[] median = posterior.percentile(50);
        double[] high = posterior.percentile(95);
        for (int i : spread(depths.length)) {
            table.add(
                    Numbers.text(depths[i], 3),
                    Numbers.text(low[i], 3),
                    Numbers.text(median[i], 3),
                    Numbers.text(high[i], 3));
        }
        return table;
    }

    /** Returns the indices of the rows to show, the first and the last among them. */
    private static int[] spread(int count) {
        int[] indices = new int[Math.min(count, MOST_ROWS)];
        for (int row = 1; row < indices.length; row++) {
            indices[row] = (int) ((long) row * (count - 1) / (indices.length - 1));
        }
        return indices;
    }

    private static String value(LayerSummary layer, Property property) {
        double value = layer.value(property);
        return Double.isNaN(value) ? "" : Numbers.text(value, 3);
    }

    private static String range(LayerSummary layer, Property property) {
        return layer.range(property)
                .map(range -> range.low() == range.high()
                        ? "fixed"
                        : Numbers.text(range.low(), 3) + "–" + Numbers.text(range.high(), 3))
                .orElse("");
    }
}
