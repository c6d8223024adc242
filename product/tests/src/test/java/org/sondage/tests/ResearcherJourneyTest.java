package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From an unpacked distribution to one's own provider at work, outside the checkout. */
class ResearcherJourneyTest {
    @TempDir
    static Path downloads;

    private static Path home;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack() throws IOException {
        home = Distribution.unpack(downloads.resolve("my tools"));
        Files.createDirectory(home.resolve("lib/class-data"));
    }

    private Run sondage(Object... arguments) {
        return Product.in(folder)
                .launcher(home.resolve("bin/sondage"))
                .run(arguments)
                .succeeded();
    }

    private void writeBuildCheckAndInstall(String kind, String id) {
        sondage("plugins", "new", id, "--kind", kind);
        // The build of the checkout has fetched the same Maven plugins and JUnit.
        Run build = Product.in(folder.resolve(id))
                .launcher(Path.of(System.getProperty("maven.home"), "bin/mvn"))
                .environment("MAVEN_OPTS", "-XX:+UseSerialGC")
                .environment("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1")
                .run("--batch-mode", "-Dmaven.repo.local=" + System.getProperty("localRepository"), "package")
                .succeeded();
        assertThat(build.out()).containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0");
        String jar = id + "/target/" + id + ".jar";
        assertThat(sondage("plugins", "check", jar).out()).contains(kind + " " + id, "passed", "It keeps all");
        sondage("plugins", "install", jar);
    }

    private Path twoLayers() throws IOException {
        return Files.writeString(
                folder.resolve("model.json"),
                "{\"layers\": [{\"resistivity\": 100, \"thickness\": 5}, {\"resistivity\": 300}]}");
    }

    /** The method of images over those two layers: 2π·V/I at r metres. */
    private static double potential(double r) {
        double sum = 1 / r;
        for (int image = 1; image < 60; image++) {
            sum += 2 * Math.pow(0.5, image) / Math.hypot(r, 10 * image);
        }
        return 100 * sum;
    }

    @Test
    void anInversionShowsInHelpJoinsTheComparisonAndIsRemoved() {
        writeBuildCheckAndInstall("inversion", "band-ratio");

        assertThat(sondage("invert", "--help").out()).contains("band-ratio", "how often to correct the layers");
        JsonNode results = sondage(
                        "compare",
                        home.resolve("examples/csir.csv"),
                        "--feature",
                        "core",
                        "--set",
                        "band-ratio.iterations=12",
                        "--json")
                .json()
                .get("results");
        assertThat(results.findValuesAsText("method")).contains("layered", "band-ratio");
        assertThat(results)
                .filteredOn(result -> result.get("method").asText().equals("band-ratio"))
                .singleElement()
                .satisfies(result -> {
                    assertThat(result.get("iterations").asInt()).isEqualTo(12);
                    assertThat(result.get("rmsPercent").asDouble()).isLessThan(3);
                });

        sondage("plugins", "remove", "band-ratio");
        assertThat(folder.resolve(".sondage/plugins")).isEmptyDirectory();
    }

    @Test
    void aForwardModelAgreesWithTheMethodOfImages() throws IOException {
        writeBuildCheckAndInstall("forward", "trapezoid");

        JsonNode readings = sondage(
                        "forward",
                        twoLayers(),
                        "--forward",
                        "trapezoid",
                        "--array",
                        "pole-pole",
                        "--spacings",
                        "1:100:3",
                        "--json")
                .json()
                .get("readings");
        List<Double> spacings = List.of(1.0, 10.0, 100.0);
        for (int i = 0; i < spacings.size(); i++) {
            assertThat(readings.get(i).get("rhoa").asDouble())
                    .isCloseTo(spacings.get(i) * potential(spacings.get(i)), withinPercentage(0.01));
        }
    }

    @Test
    void anArrayWorksWithOurForwardModel() throws IOException {
        writeBuildCheckAndInstall("array", "square");

        JsonNode readings = sondage("forward", twoLayers(), "--array", "square", "--spacings", "10:100:2", "--json")
                .json()
                .get("readings");
        double diagonal = 10 * Math.sqrt(2);
        assertThat(readings.get(0).get("rhoa").asDouble())
                .isCloseTo((potential(10) - potential(diagonal)) / (0.1 - 1 / diagonal), withinPercentage(0.001));
    }
}
