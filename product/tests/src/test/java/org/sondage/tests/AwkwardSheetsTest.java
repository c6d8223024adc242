package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.sondage.api.Finding;
import org.sondage.api.Progress;
import org.sondage.api.Remedy;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Engine;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.launcher.Platform;

/** Reads the invented files of {@code cases/} in a real Felix. Their index has the options and the right answers. */
class AwkwardSheetsTest {
    private static final Path FOLDER = Product.checkout().resolve("product/tests/src/test/resources/cases");

    private static Platform platform;
    private static Engine engine;

    @BeforeAll
    static void start(@TempDir Path userFolder) {
        platform = Platform.at(Product.home()).userFolder(userFolder).start();
        engine = platform.service(Engine.class);
    }

    @AfterAll
    static void stop() {
        platform.close();
    }

    private static Dataset read(String file, String flags) {
        return engine.read(DataSource.of(FOLDER.resolve(file)), FieldFilesTest.options(flags));
    }

    private static Sounding first(String file) {
        return read(file, "").soundings().get(0);
    }

    @TestFactory
    List<DynamicTest> everyFileReadsAsTheIndexSays() throws IOException {
        return Files.readAllLines(FOLDER.resolve("index.tsv")).stream()
                .skip(1)
                .map(line -> List.of(line.split("\t", -1)))
                .map(entry -> DynamicTest.dynamicTest(entry.get(0), () -> check(entry)))
                .toList();
    }

    private static void check(List<String> entry) {
        if (entry.get(2).equals("0")) {
            assertThatThrownBy(() -> read(entry.get(0), entry.get(1))).hasMessageContaining("ABEM's Lund format");
            return;
        }
        List<Sounding> soundings = read(entry.get(0), entry.get(1)).soundings();
        List<Reading> readings = soundings.stream()
                .flatMap(sounding -> sounding.readings().stream())
                .toList();
        assertThat(soundings).as(entry.get(0)).hasSize(Integer.parseInt(entry.get(2)));
        assertThat(readings).as(entry.get(0)).hasSize(Integer.parseInt(entry.get(3)));
        assertThat(readings.get(0).apparentResistivity())
                .as(entry.get(0))
                .isCloseTo(Double.parseDouble(entry.get(4)), withinPercentage(0.05));
        assertThat(readings.get(readings.size() - 1).apparentResistivity())
                .as(entry.get(0))
                .isCloseTo(Double.parseDouble(entry.get(5)), withinPercentage(0.05));
        assertThat(IntStream.range(0, readings.size())
                        .filter(i -> !readings.get(i).isUsed()))
                .as(entry.get(0))
                .isEqualTo(entry.get(0).equals("excluded.csv") ? List.of(7) : List.of());
    }

    @Test
    void traversesKeepTheirDirections() {
        assertThat(read("earthing-directions.csv", "").soundings())
                .extracting(Sounding::direction)
                .containsExactly("N-S", "E-W");
    }

    @Test
    void chargeabilitySurvivesTheCommandLine(@TempDir Path folder) {
        Product.in(folder)
                .run("read", FOLDER.resolve("chargeability.csv"), "--to", "csv", "--out", "clean")
                .succeeded();
        JsonNode sounding = Product.in(folder)
                .run("read", "clean/chargeability.csv", "--json")
                .succeeded()
                .json()
                .path("soundings")
                .get(0);
        assertThat(sounding.path("chargeabilityUnit").asText()).isEqualTo("mV/V");
        assertThat(sounding.path("readings").get(13).path("chargeability").asDouble())
                .isEqualTo(79.953);
    }

    @Test
    void aSoundingWrittenFromAHasItsSegments() {
        Sounding sounding = first("syscal-segments-a-at-zero.txt");
        assertThat(sounding.array()).isEqualTo("schlumberger");
        assertThat(engine.invert(sounding, engine.defaultRecipe(), 1, Progress.NONE)
                        .findings())
                .extracting(Finding::code)
                .contains("segments-shifted");
    }

    @Test
    void noFixIsNoPlace() {
        assertThat(read("syscal-no-gps.csv", "").soundings())
                .extracting(sounding -> sounding.station().latitude().isPresent())
                .containsExactly(true, false, true);
    }

    @Test
    void whatIsLeftOutOrAssumedIsSaid() {
        assertThat(first("syscal-one-bad-row.csv").findings())
                .extracting(Finding::code)
                .containsExactly("geometry-impossible");
        assertThat(read("below-sea-level.ohm", "").findings())
                .flatExtracting(Finding::remedies)
                .extracting(Remedy::toString)
                .contains("z=height");
        assertThat(first("ohmpi.csv").readings().get(0).relativeError().orElseThrow())
                .isCloseTo(0.051, withinPercentage(1e-6));
    }

    @Test
    void otherProgramsModelsAreRankedAndCanBeStartedFrom(@TempDir Path folder) throws IOException {
        StringBuilder result = new StringBuilder("Schlumberger Array\nW1\n2\n Thick+Resis\n5\n100\n20\n Raw Dist\n");
        List<Geometry> survey = IntStream.of(1, 2, 4, 7, 10, 20, 40, 80)
                .mapToObj(half -> Geometry.symmetric(half, 0))
                .toList();
        double[] curve = engine.forward(Earth.of(new double[] {100, 20}, new double[] {5}), survey, null)
                .apparentResistivities();
        for (int i = 0; i < curve.length; i++) {
            result.append(survey.get(i).spacing() + " " + curve[i] + "\n");
        }
        Files.writeString(folder.resolve("w1.rst"), result);
        Files.writeString(folder.resolve("report.csv"), "Resistivity,Thickness\n110,5\n22,\n");

        JsonNode results = Product.in(folder)
                .run(
                        "compare",
                        "w1.rst",
                        "--methods",
                        "layered",
                        "--start",
                        "w1.rst",
                        "--answer",
                        "report.csv",
                        "--json",
                        "--out",
                        "all")
                .succeeded()
                .json()
                .path("results");
        assertThat(results)
                .extracting(each -> each.path("method").asText())
                .endsWith("WinResist", "report.csv")
                .hasSize(3);
        assertThat(results.get(1).path("rmsPercent").asDouble(-1)).isBetween(0.0, 0.01);
        assertThat(results.get(2).path("rmsPercent").asDouble()).isBetween(9.0, 10.1);
        assertThat(results.get(2).path("rank").asInt()).isEqualTo(3);
    }
}
