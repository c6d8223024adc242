package org.sondage.tides.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sondage.api.Numbers;
import org.sondage.api.command.Invocation;
import org.sondage.api.io.OutputFolder;
import org.sondage.api.io.Table;

/** The wave of a step shelf by each method, side by side. */
final class StepShelfReport {
    private static final List<String> METHODS = List.of("exact", "perturbation", "galerkin", "kelvin");
    private static final int POINTS_PER_WIDTH = 50;
    private static final int WIDTHS = 3;

    /** A relative error of the wavenumber that the user should be told of. */
    private static final double NOTABLE_ERROR = 0.02;

    private final StepShelf shelf;
    private final int terms;
    private final Wave exact;
    private final Map<String, Wave> waves = new LinkedHashMap<>();
    private final double[] distances;

    StepShelfReport(StepShelf shelf, int terms) {
        this.shelf = shelf;
        this.terms = terms;
        exact = ExactWave.solve(shelf);
        waves.put("exact", exact);
        waves.put("perturbation", PerturbedWave.solve(shelf));
        GalerkinWave.solve(shelf, terms, shelf.sea().oceanDecay(exact.wavenumber()))
                .ifPresent(wave -> waves.put("galerkin", wave));
        waves.put("kelvin", Wave.kelvin(shelf.sea()));
        // The currents jump at the edge, so there is a point on either side of it.
        distances = DoubleStream.concat(
                        IntStream.rangeClosed(0, WIDTHS * POINTS_PER_WIDTH)
                                .mapToDouble(i -> shelf.width() * (i / (double) POINTS_PER_WIDTH)),
                        DoubleStream.of(shelf.width() * (1 - 1e-5)))
                .sorted()
                .toArray();
    }

    void deliver(Output output) throws IOException {
        Invocation invocation = output.invocation();
        if (!waves.containsKey("galerkin")) {
            invocation.warn("Galerkin's method finds no root with " + terms + " terms; give more with --terms");
        }
        if (Math.abs(error(PerturbedWave.solve(shelf))) > NOTABLE_ERROR) {
            invocation.warn(
                    "this shelf changes the wave too much for a first-order perturbation; use the exact values");
        }
        Optional<OutputFolder> folder = invocation.output();
        if (folder.isPresent()) {
            output.save(
                    folder.get(),
                    table(),
                    TideFigure.profiles("Step shelf " + Output.describe(shelf), waves, distances));
        }
        if (invocation.json()) {
            printJson(output);
        } else {
            printText(invocation.out());
        }
    }

    private double error(Wave wave) {
        return wave.wavenumber() / exact.wavenumber() - 1;
    }

    private void printText(PrintWriter out) {
        out.println("Step shelf " + Output.describe(shelf));
        out.println();
        row(out, "", METHODS.stream());
        row(out, "wavenumber (1/m)", wave -> String.format(Locale.ROOT, "%.5e", wave.wavenumber()));
        row(out, "  against exact (%)", wave -> fixed(100 * error(wave)));
        row(out, "wavelength (km)", wave -> Numbers.text(2 * Math.PI / wave.wavenumber() / 1000, 5));
        profile(out, "elevation (m)", Wave::elevation);
        profile(out, "alongshore current (cm/s)", wave -> y -> 100 * wave.alongshoreCurrent(y));
        profile(
                out,
                "offshore current (cm/s)",
                wave -> y -> 100 * wave.offshoreCurrent().applyAsDouble(y));
        out.println();
        out.println(
                "The offshore current is that of a quarter period before high water; negative is towards the coast.");
    }

    private void profile(PrintWriter out, String heading, Function<Wave, DoubleUnaryOperator> profile) {
        out.println(heading);
        List<String> places = List.of(
                "at the coast", "at mid-shelf", "just inside the edge", "just outside the edge", "one width beyond");
        double[] widths = {0, 0.5, 1 - 1e-9, 1, 2};
        for (int i = 0; i < widths.length; i++) {
            double distance = widths[i] * shelf.width();
            row(out, "  " + places.get(i), wave -> fixed(profile.apply(wave).applyAsDouble(distance)));
        }
    }

    private static String fixed(double value) {
        return String.format(Locale.ROOT, "%.4f", value + 0.0);
    }

    private void row(PrintWriter out, String label, Function<Wave, String> cell) {
        row(
                out,
                label,
                METHODS.stream()
                        .map(method ->
                                Optional.ofNullable(waves.get(method)).map(cell).orElse("-")));
    }

    private static void row(PrintWriter out, String label, Stream<String> cells) {
        out.println(String.format("%-26s", label)
                + cells.map(cell -> String.format("%14s", cell)).collect(Collectors.joining()));
    }

    private void printJson(Output output) throws IOException {
        output.json(shelf, json -> {
            json.writeNumberField("terms", terms);
            json.writeObjectFieldStart("wavenumber");
            for (String method : METHODS) {
                Wave wave = waves.get(method);
                json.writeObjectField(method, wave == null ? null : wave.wavenumber());
            }
            json.writeEndObject();
            Output.array(json, "distance", Arrays.stream(distances));
            json.writeObjectFieldStart("profiles");
            for (Map.Entry<String, Wave> named : waves.entrySet()) {
                Wave wave = named.getValue();
                json.writeObjectFieldStart(named.getKey());
                Output.array(json, "elevation", Arrays.stream(distances).map(wave.elevation()));
                Output.array(json, "alongshore", Arrays.stream(distances).map(wave::alongshoreCurrent));
                Output.array(json, "offshore", Arrays.stream(distances).map(wave.offshoreCurrent()));
                json.writeEndObject();
            }
            json.writeEndObject();
        });
    }

    private Table table() {
        List<List<Table.Cell>> rows = new ArrayList<>();
        waves.forEach((method, wave) -> Arrays.stream(distances)
                .forEach(y -> rows.add(List.of(
                        Table.cell(method),
                        Table.cell(wave.wavenumber()),
                        Table.cell(y),
                        Table.cell(wave.elevation().applyAsDouble(y)),
                        Table.cell(wave.alongshoreCurrent(y)),
                        Table.cell(wave.offshoreCurrent().applyAsDouble(y))))));
        return new Table(
                "step-shelf",
                List.of(
                        "method",
                        "wavenumber (1/m)",
                        "distance (m)",
                        "elevation (m)",
                        "alongshore current (m/s)",
                        "offshore current (m/s)"),
                rows);
    }
}
