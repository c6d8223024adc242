package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The direct methods on the papers' data, with default settings. One launch serves most tests. */
class DirectMethodsTest {
    private static final List<String> THIN_LAYERS = List.of("sis", "schur", "cholesky", "levinson", "kunetz-rocroi");
    private static final List<String> THICK_LAYERS = List.of("pekeris", "koefoed");
    private static final List<String> CONTINUOUS = List.of("coen-yu", "riccati", "perturbation");
    private static final Map<String, JsonNode> RESULTS = new HashMap<>();

    @TempDir
    static Path folder;

    private static List<String> all() {
        List<String> all = new ArrayList<>(THIN_LAYERS);
        all.addAll(THICK_LAYERS);
        all.addAll(CONTINUOUS);
        return all;
    }

    @BeforeAll
    static void compareOnEveryExample() throws IOException {
        List<String> table = new ArrayList<>(List.of("sounding,ab2,rhoa"));
        for (String example : List.of("murrell-smooth", "murrell-step", "csir", "gai-shan", "marajo")) {
            List<String> lines = Files.readAllLines(Product.example(example + ".csv"));
            String[] header = lines.get(0).split(",", -1);
            for (int column = 1; column < header.length; column++) {
                for (String line : lines.subList(1, lines.size())) {
                    String[] cells = line.split(",", -1);
                    if (!cells[column].equals("-")) {
                        table.add(String.join(
                                ",", header.length > 2 ? header[column] : example, cells[0], cells[column]));
                    }
                }
            }
        }
        Path file = Files.write(folder.resolve("examples.csv"), table);
        JsonNode answer = Product.in(folder)
                .optimised()
                .run("compare", file, "--methods", String.join(",", all()), "--json")
                .succeeded()
                .json();
        for (JsonNode result : answer.get("results")) {
            RESULTS.put(
                    result.get("sounding").asText() + " " + result.get("method").asText(), result);
        }
    }

    private static void assertFits(String sounding, List<String> methods, double percent) {
        for (String method : methods) {
            assertThat(RESULTS.get(sounding + " " + method).get("rmsPercent").asDouble(Double.NaN))
                    .as("%s on %s", method, sounding)
                    .isLessThanOrEqualTo(percent);
        }
    }

    /** Returns the largest relative error from 1/(1 + 0.005z)², which a uniform layer has at its top or its bottom. */
    private static double smoothProfileError(String method, double depth) {
        double worst = 0;
        double top = 0;
        for (JsonNode layer : RESULTS.get("murrell-smooth " + method).at("/model/layers")) {
            double bottom = Math.min(depth, top + layer.path("thickness").asDouble(depth));
            for (double z : top < depth ? new double[] {top, bottom} : new double[0]) {
                worst = Math.max(worst, Math.abs(layer.get("resistivity").asDouble() * Math.pow(1 + 0.005 * z, 2) - 1));
            }
            top = bottom;
        }
        return worst;
    }

    @Test
    void continuousMethodsFollowMurrellsSmoothProfile() {
        assertThat(smoothProfileError("coen-yu", 200)).isLessThan(0.01);
        assertThat(smoothProfileError("riccati", 100)).isLessThan(0.05);
        assertThat(RESULTS.get("murrell-smooth coen-yu").get("chosen").toString())
                .contains("spectral-expansion");
    }

    @Test
    void allFitMurrellsStep() {
        assertFits("murrell-step", all(), 5);
    }

    @Test
    void thickLayerMethodsFindTheStep() {
        for (String method : THICK_LAYERS) {
            JsonNode layers = RESULTS.get("murrell-step " + method).at("/model/layers");

            assertThat(layers).hasSize(2);
            assertThat(layers.at("/0/thickness").asDouble()).isCloseTo(50, withinPercentage(3));
            assertThat(layers.at("/1/resistivity").asDouble()
                            / layers.at("/0/resistivity").asDouble())
                    .isCloseTo(0.5, withinPercentage(3));
        }
    }

    @Test
    void allFitTheCsirSounding() {
        assertFits("csir", all(), 5);
    }

    @Test
    void thinLayerMethodsFitGaiShanAndMarajo() {
        assertFits("gai-shan", THIN_LAYERS, 2);
        assertFits("SUV 1.2", THIN_LAYERS, 15);
        assertFits("SUV 2.2", THIN_LAYERS, 15);
        assertFits("SUV 1.2", List.of("kunetz-rocroi"), 7);
    }

    @Test
    void saysWhatRanAndRunsAsPublishedOnRequest() {
        JsonNode published = Product.in(folder)
                .optimised()
                .run(
                        "compare",
                        Product.example("marajo.csv"),
                        "--sounding",
                        "SUV 2.2",
                        "--methods",
                        "sis,coen-yu",
                        "--as-published",
                        "--json")
                .succeeded()
                .json()
                .get("results");
        assertThat(published).hasSize(2).allSatisfy(own -> {
            JsonNode usual = RESULTS.get("SUV 2.2 " + own.get("method").asText());
            assertThat(usual.path("variant").asText()).isEqualTo("positive-spectrum front end");
            assertThat(own.hasNonNull("variant")).isFalse();
            assertThat(own.get("rmsPercent").asDouble())
                    .isGreaterThan(1.5 * usual.get("rmsPercent").asDouble());
        });
    }

    @Test
    void everyCandidateCostsAForwardCallThatIsCounted() {
        assertThat(RESULTS.values())
                .allSatisfy(result -> assertThat(result.get("forwardCalls").asInt())
                        .isGreaterThanOrEqualTo(
                                result.get("findings").findValue("candidates").asInt()));
    }

    @Test
    void aPoorFitIsShownAsPoor() {
        assertThat(RESULTS.get("SUV 1.2 perturbation").get("warnings").toString())
                .contains("poor fit", "first-order");
    }

    @Test
    void sisTakesTheEightArraysAndHandsOutItsIntermediateResults() {
        String arrays = "wenner,schlumberger,pole-pole,pole-dipole,"
                + "radial-dipole,perpendicular-dipole,parallel-dipole,azimuthal-dipole";
        String table = Product.in(folder)
                .optimised()
                .run("forward", Product.example("csir.json"), "--array", arrays, "--spacings", "1:1000:25")
                .succeeded()
                .out();

        JsonNode results = Product.in(folder)
                .optimised()
                .input(table)
                .run("compare", "-", "--methods", "sis:front-end=minimum-norm", "--json")
                .succeeded()
                .json()
                .get("results");

        assertThat(results).hasSize(8).allSatisfy(result -> {
            assertThat(result.get("rmsPercent").asDouble(Double.NaN)).isLessThan(0.5);
            assertThat(result.get("curves").toString()).contains("kernel", "images", "reflection coefficients");
        });
    }
}
