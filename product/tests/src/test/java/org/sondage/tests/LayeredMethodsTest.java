package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The published and reference answers that {@code layered}, {@code newton} and {@code quasi-newton} must give. */
class LayeredMethodsTest {
    @TempDir
    Path folder;

    private static List<JsonNode> list(JsonNode array) {
        List<JsonNode> items = new ArrayList<>();
        array.forEach(items::add);
        return items;
    }

    private static List<JsonNode> suiteTruths() throws IOException {
        return list(new ObjectMapper().readTree(Product.reference("suite.json").toFile()));
    }

    private List<JsonNode> results(Object... arguments) {
        return list(
                Product.in(folder).optimised().run(arguments).succeeded().json().get("results"));
    }

    private static double[] values(JsonNode result, String quantity) {
        return result.get("model").findValues(quantity).stream()
                .mapToDouble(JsonNode::asDouble)
                .toArray();
    }

    private static boolean fits(JsonNode result, JsonNode truth) {
        assertThat(result.get("sounding")).isEqualTo(truth.get("sounding"));
        return result.get("chi2").asDouble() <= 1.5 * truth.get("chi2").asDouble();
    }

    private static double resistivityAt(JsonNode result, double depth) {
        double[] thicknesses = values(result, "thickness");
        int layer = 0;
        for (double top = 0; layer < thicknesses.length && depth >= top + thicknesses[layer]; layer++) {
            top += thicknesses[layer];
        }
        return values(result, "resistivity")[layer];
    }

    private static double modelError(JsonNode result, JsonNode truth) {
        return Math.sqrt(IntStream.range(0, 50)
                .mapToDouble(i -> Math.pow(100, i / 49.0))
                .map(depth -> Math.pow(Math.log10(resistivityAt(result, depth) / resistivityAt(truth, depth)), 2))
                .average()
                .orElseThrow());
    }

    @Test
    void startsFromALogAndRefusesSoundingsInItsPlace(@TempDir Path scratch) throws IOException {
        Path log = Files.writeString(scratch.resolve("well.csv"), "Tiefe;Widerstand\n0;10,5\n12;25\n170;55\n");
        Path sounding = Product.example("csir.csv");
        assertThat(Product.in(scratch)
                        .run("invert", sounding, "--start", log, "--json")
                        .succeeded()
                        .json()
                        .findValue("model")
                        .get("layers"))
                .hasSize(3);
        Product.in(scratch).run("invert", sounding, "--start", sounding).refused("holds soundings");
    }

    @Test
    void withNoOptionsItRecoversCsirAndFitsMarajoAndTheSuite() throws IOException {
        List<JsonNode> results = results(
                "invert",
                Product.example("csir.csv"),
                Product.example("marajo.csv"),
                Product.reference("suite.csv"),
                "--json");

        JsonNode csir = results.get(0);
        assertThat(values(csir, "resistivity")).containsExactly(new double[] {10, 23, 60}, within(0.1));
        assertThat(values(csir, "thickness")).containsExactly(new double[] {13, 168}, within(0.13));
        assertThat(csir.get("notes").toString()).contains("support 3 layers");
        assertThat(results.get(1).get("rmsPercent").asDouble()).isLessThan(6);
        assertThat(results.get(2).get("rmsPercent").asDouble()).isLessThan(9);
        assertThat(results.get(1).get("notes").toString()).contains("only its conductance");
        List<JsonNode> truths = suiteTruths();
        assertThat(IntStream.range(0, truths.size())
                        .filter(i -> fits(results.get(3 + i), truths.get(i)))
                        .count())
                .isGreaterThanOrEqualTo(190);
    }

    @Test
    void withTheLayerCountItFitsTheSuiteAndItsRangesHoldTheTruth() throws IOException {
        List<String> rows = Files.readAllLines(Product.reference("suite.csv"));
        List<Double> errors = new ArrayList<>();
        List<Boolean> held = new ArrayList<>();
        int fitted = 0;
        for (int layers : List.of(3, 4, 5)) {
            List<JsonNode> truths = suiteTruths().stream()
                    .filter(truth -> values(truth, "resistivity").length == layers)
                    .toList();
            List<String> names =
                    truths.stream().map(truth -> truth.get("sounding").asText()).toList();
            Stream<String> chosen = rows.stream().filter(row -> names.contains(row.substring(0, row.indexOf(','))));
            Path table = Files.write(
                    folder.resolve(layers + ".csv"),
                    Stream.concat(Stream.of(rows.get(0)), chosen).toList());

            List<JsonNode> results = results("invert", table, "--layers", layers, "--json");

            for (int i = 0; i < truths.size(); i++) {
                fitted += fits(results.get(i), truths.get(i)) ? 1 : 0;
                errors.add(modelError(results.get(i), truths.get(i)));
                for (String quantity : List.of("resistivity", "thickness")) {
                    double[] truth = values(truths.get(i), quantity);
                    for (int layer = 0; layer < truth.length; layer++) {
                        JsonNode range = results.get(i).get("layers").get(layer).get(quantity + "Range");
                        held.add(range.get(0).asDouble() <= truth[layer]
                                && truth[layer] <= range.get(1).asDouble());
                    }
                }
            }
        }
        Collections.sort(errors);
        assertThat(errors).hasSize(200);
        assertThat(fitted).isGreaterThanOrEqualTo(198);
        assertThat((errors.get(99) + errors.get(100)) / 2).isLessThanOrEqualTo(0.35);
        assertThat((double) Collections.frequency(held, true) / held.size()).isGreaterThan(0.9);
    }

    @ParameterizedTest
    @CsvSource({"sripanya-1, 10, 19", "sripanya-2, 15, 23"})
    void bothNewtonMethodsRecoverThePapersModelFromItsStart(String name, double thickness, int papersIterations) {
        List<JsonNode> results = results(
                "compare",
                Product.example(name + ".csv"),
                "--methods",
                "newton,quasi-newton",
                "--start",
                Product.example(name + "-start.json"),
                "--json");

        assertThat(results).hasSize(2).allSatisfy(result -> {
            double gradient = values(result, "rate")[0] / values(result, "resistivity")[1];
            assertThat(gradient).isCloseTo(0.0261904761, withinPercentage(0.01));
            assertThat(values(result, "thickness")[0]).isCloseTo(thickness, withinPercentage(0.01));
            assertThat(result.get("iterations").asInt()).isLessThan(papersIterations);
        });
    }
}
