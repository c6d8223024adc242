package org.sondage.survey.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sondage.api.Finding;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Layer;
import org.sondage.api.engine.Result;
import org.sondage.api.engine.Verdict;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;
import org.sondage.charts.Figures;
import org.sondage.json.LayerSummary;

/** What a report says of one sounding. */
final class SoundingPages {
    /** With more layers than this a model is a sampled profile. */
    static final int FEW_LAYERS = 10;

    private static final int MOST_LAYERS_LISTED = 40;

    private SoundingPages() {}

    static List<Block> of(Result result) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(place(result.sounding()))));
        result.verdict().ifPresent(verdict -> blocks.add(new Block.Paragraph(Plain.sentence("Verdict " + verdict))));
        if (!result.sounding().readings().isEmpty()) {
            blocks.add(new Block.Picture(Figures.interpretation(result, null)));
        }
        List<String> alerts = new ArrayList<>();
        if (result.isOk()) {
            result.solution()
                    .posterior()
                    .ifPresent(posterior -> blocks.add(new Block.Picture(Figures.posterior(result))));
            if (!is(result, Verdict.Grade.NOT_LAYERED)) {
                addModel(blocks, result);
            }
        } else {
            alerts.add(Plain.sentence("No model: " + result.message()));
        }
        result.warnings().forEach(warning -> alerts.add(Plain.sentence(warning)));
        if (!alerts.isEmpty()) {
            blocks.add(new Block.Heading("Warnings"));
            blocks.add(new Block.Bullets(alerts, true));
        }
        if (!result.sounding().readings().isEmpty()) {
            blocks.add(new Block.Heading("Readings"));
            blocks.add(ReadingsGrid.of(result));
        }

        return blocks;
    }

    static boolean is(Result result, Verdict.Grade grade) {
        return result.verdict().filter(verdict -> verdict.grade() == grade).isPresent();
    }

    static String array(Sounding sounding) {
        String id = sounding.array();
        return id.equals("schlumberger") || id.equals("wenner")
                ? Character.toUpperCase(id.charAt(0)) + id.substring(1)
                : id;
    }

    static String fileName(Sounding sounding) {
        return sounding.source().replaceFirst("(?s).*[/\\\\]", "");
    }

    private static String place(Sounding sounding) {
        Station station = sounding.station();
        List<String> parts = new ArrayList<>(List.of("From " + fileName(sounding)));
        station.x().ifPresent(x -> parts.add("x " + Numbers.text(x, 9) + " m"));
        station.y().ifPresent(y -> parts.add("y " + Numbers.text(y, 9) + " m"));
        station.latitude().ifPresent(degrees -> parts.add("latitude " + Numbers.text(degrees, 8) + "°"));
        station.longitude().ifPresent(degrees -> parts.add("longitude " + Numbers.text(degrees, 8) + "°"));
        station.elevation().ifPresent(metres -> parts.add("elevation " + Numbers.text(metres) + " m"));
        return String.join(", ", parts) + ".";
    }

    private static void addModel(List<Block> blocks, Result result) {
        Solution solution = result.solution();
        List<LayerSummary> all = LayerSummary.of(solution);
        int rows = Math.min(all.size(), MOST_LAYERS_LISTED);
        int[] shown = IntStream.range(0, rows)
                .map(row -> row == 0 ? 0 : (int) ((long) row * (all.size() - 1) / (rows - 1)))
                .toArray();
        IntFunction<LayerSummary> layer = row -> all.get(shown[row]);
        Grid.Builder grid = new Grid.Builder(rows).numeric("Layer", row -> Integer.toString(shown[row] + 1));
        addWithRange(grid, "Resistivity (Ω·m)", LayerSummary.Property.RESISTIVITY, layer);
        addWithRange(grid, "Thickness (m)", LayerSummary.Property.THICKNESS, layer);
        addWithRange(grid, "Depth to base (m)", LayerSummary.Property.BOTTOM, layer);
        if (all.size() <= FEW_LAYERS) {
            grid.number("S (S)", 3, row -> layer.apply(row).value(LayerSummary.Property.CONDUCTANCE))
                    .number("T (Ω·m²)", 3, row -> layer.apply(row).value(LayerSummary.Property.TRANSVERSE_RESISTANCE));
        }
        grid.text("Profile", row -> {
            Layer graded = solution.earth().layer(shown[row]);
            return graded.isGraded() ? graded.profile().toString() : "";
        });
        blocks.add(new Block.Heading("Layers"));
        blocks.add(grid.build());

        List<String> notes = new ArrayList<>(Finding.messages(result.findings(), Finding.Severity.NOTE));
        if (rows < all.size()) {
            notes.add("these are " + rows + " of " + all.size() + " layers; the table of models holds them all");
        }
        if (!solution.chosen().keys().isEmpty()) {
            notes.add("the method chose " + solution.chosen());
        }
        if (!notes.isEmpty()) {
            blocks.add(new Block.Bullets(notes.stream().map(Plain::sentence).toList(), false));
        }
    }

    private static void addWithRange(
            Grid.Builder grid, String title, LayerSummary.Property property, IntFunction<LayerSummary> layer) {
        grid.number(title, 3, row -> layer.apply(row).value(property))
                .text(
                        "Range",
                        row -> layer.apply(row)
                                .range(property)
                                .map(range -> range.low() == range.high()
                                        ? "fixed"
                                        : Numbers.text(range.low(), 3) + "–" + Numbers.text(range.high(), 3))
                                .orElse(""));
    }
}
