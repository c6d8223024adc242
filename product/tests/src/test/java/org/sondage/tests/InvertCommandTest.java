package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InvertCommandTest {
    private static final String MODEL = """
            {"layers": [{"resistivity": 100, "thickness": 4}, {"resistivity": 20, "thickness": 25}, {"resistivity": 400}]}""";

    @TempDir
    Path folder;

    @Test
    void withNoOptionsItPrintsATableAndSavesAFigureInAnyLocaleWithNoDisplay() throws IOException {
        Run run = Product.in(folder)
                .environment("JAVA_OPTS", "-Duser.language=tr -Duser.country=TR")
                .environment("DISPLAY", "")
                .run("invert", Product.example("csir.csv"))
                .succeeded();

        assertThat(run.out())
                .contains(
                        "3 layers, curve type A",
                        "Resistivity (ohm·m)",
                        "half-space",
                        "Verdict good",
                        "resolved to a depth of");
        assertThat(run.err()).contains("Saved " + Path.of("sondage-results", "csir.png"));
        Path saved = folder.resolve("sondage-results");
        assertThat(ImageIO.read(saved.resolve("csir.png").toFile()).getWidth()).isGreaterThan(1000);
        assertThat(saved.resolve("csir.svg")).content().contains("<svg");
        assertThat(saved.resolve("csir_model.json")).content().contains("\"resistivity\": 2");
        assertThat(Files.readAllLines(saved.resolve("csir_model.csv"))).hasSize(4);
        assertThat(Files.readAllLines(saved.resolve("csir_fit.csv"))).hasSize(32);
    }

    @Test
    void shiftedSegmentsGetFactorsAndTheMisfitIsThatOfThePrediction() throws IOException {
        StringBuilder survey = new StringBuilder("ab2,mn2\n");
        List.of(1.5, 2, 3, 4, 6, 8, 10, 15, 20)
                .forEach(halfAb -> survey.append(halfAb).append(",0.5\n"));
        List.of(15, 20, 30, 40, 60, 80, 100, 150, 200, 300)
                .forEach(halfAb -> survey.append(halfAb).append(",5\n"));
        Files.writeString(folder.resolve("model.json"), MODEL);
        JsonNode exact = Product.in(folder)
                .input(survey.toString())
                .run("forward", "model.json", "--survey", "-", "--json")
                .succeeded()
                .json()
                .get("readings");
        StringBuilder sheet = new StringBuilder("ab2,mn2,rhoa\n");
        double[] observed = new double[exact.size()];
        for (int i = 0; i < observed.length; i++) {
            JsonNode reading = exact.get(i);
            observed[i] = reading.get("rhoa").asDouble() * (i == 2 ? 5 : i < 9 ? 1.3 : 1);
            sheet.append(reading.get("ab2"))
                    .append(',')
                    .append(reading.get("mn2"))
                    .append(',')
                    .append(observed[i])
                    .append('\n');
        }
        Product product = Product.in(folder).input(sheet.toString());

        JsonNode fitted = product.run("invert", "-", "--mask", "3", "--reference-segment", "last", "--json")
                .succeeded()
                .json()
                .at("/results/0");
        assertThat(fitted.at("/segments/0/factor").asDouble()).isCloseTo(1.3, withinPercentage(1));
        assertThat(fitted.at("/model/layers/1/resistivity").asDouble()).isCloseTo(20, withinPercentage(3));
        assertThat(fitted.get("warnings").toString()).contains("MN/2 = 0.5 m");
        assertThat(fitted.get("predicted")).hasSize(observed.length);

        JsonNode kept = product.run("invert", "-", "--mask", "3", "--segments", "keep", "--error", "5%", "--json")
                .succeeded()
                .json()
                .at("/results/0");
        double squares = 0;
        for (int i = 0; i < observed.length; i++) {
            squares += i == 2 ? 0 : Math.pow(kept.get("predicted").get(i).asDouble() / observed[i] - 1, 2);
        }
        double mean = squares / (observed.length - 1);
        assertThat(kept.get("segments")).isEmpty();
        assertThat(kept.get("rmsPercent").asDouble())
                .isGreaterThan(3)
                .isCloseTo(100 * Math.sqrt(mean), withinPercentage(1e-6));
        assertThat(kept.get("chi2").asDouble()).isCloseTo(mean / (0.05 * 0.05), withinPercentage(1e-6));
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.filter(file -> !file.getFileName().toString().startsWith(".")))
                    .containsExactly(folder.resolve("model.json"));
        }
    }

    @Test
    void badInputGetsOneLineThatNamesTheCause() throws IOException {
        Files.writeString(folder.resolve("ves3.csv"), "ab2,mn2,rhoa\n10,1,50\n20,25,60\n");
        Product product = Product.in(folder);
        Path csir = Product.example("csir.csv");

        assertThat(product.run("invert", "missing.csv")
                        .refused("missing.csv: no such file")
                        .err())
                .hasLineCount(1);
        product.run("invert", "ves3.csv").refused("line 3 of ves3.csv: MN/2 (25 m) must be smaller than AB/2 (20 m)");
        product.run("invert", csir, "--method", "magic").refused("'magic'", "layered", "smooth");
        product.run("invert", csir, "--set", "colour=red").refused("'colour'", "layered has");
        assertThat(product.run("invert", csir, "--layers", 20, "--json")
                        .refused("39", "31")
                        .out())
                .isEmpty();
        assertThat(folder.resolve("sondage-results")).doesNotExist();
    }
}
