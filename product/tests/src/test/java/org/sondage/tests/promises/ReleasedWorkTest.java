package org.sondage.tests.promises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Quantity;
import org.sondage.api.inversion.Posterior;
import org.sondage.api.io.DataSource;
import org.sondage.api.survey.Reading;
import org.sondage.io.project.Interpretation;
import org.sondage.io.project.Project;
import org.sondage.io.project.file.ProjectFile;
import org.sondage.tests.Product;

/** What was stored with release 1.0, or written against it, works unchanged. */
class ReleasedWorkTest {
    private static final Path PROJECT = Product.released("project.sondage");

    @TempDir
    Path folder;

    private static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    /** Numbers that are computed anew from the stored ones may round differently on another machine. */
    private static boolean isSame(JsonNode old, JsonNode now) {
        return old.isNumber()
                ? Math.abs(now.asDouble() - old.asDouble()) <= 1e-14 * Math.abs(old.asDouble())
                : old.equals(now);
    }

    /** Returns the place of each value of an old document that a new one does not keep. New fields are allowed. */
    private static List<String> losses(String place, JsonNode old, JsonNode now, BiPredicate<JsonNode, JsonNode> kept) {
        List<String> losses = new ArrayList<>();
        if (old.getNodeType() != now.getNodeType() || (old.isValueNode() && !kept.test(old, now))) {
            losses.add(place + ": " + old.asText() + " became " + now.getNodeType() + " " + now.asText());
        } else if (old.isArray()) {
            IntStream.range(0, old.size())
                    .forEach(i -> losses.addAll(losses(place + "/" + i, old.get(i), now.path(i), kept)));
        } else {
            old.fieldNames()
                    .forEachRemaining(
                            name -> losses.addAll(losses(place + "/" + name, old.get(name), now.path(name), kept)));
        }
        return losses;
    }

    private static Interpretation station(Project project, String name) {
        return project.interpretations().stream()
                .filter(each -> each.sounding().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<Integer> masked(Interpretation station) {
        List<Reading> readings = station.sounding().readings();
        return IntStream.range(0, readings.size())
                .filter(i -> !readings.get(i).isUsed())
                .boxed()
                .toList();
    }

    private static void assertWhole(Project project) throws IOException {
        assertThat(project.interpretations())
                .hasSize(12)
                .allMatch(each -> each.model().isPresent());
        assertThat(project.trials())
                .extracting(trial -> trial.recipe().method().id())
                .containsExactly("layered", "smooth", "zohdy", "sis");

        Interpretation edited = station(project, "V6");
        Earth byHand = edited.model().orElseThrow();
        assertThat(byHand.resistivities()).containsExactly(249.86420625859418, 30, 769.200277378361);
        assertThat(byHand.thicknesses()).containsExactly(3.009423471470462, 34.99057652852954);
        assertThat(byHand.layer(1).isFixed(Quantity.RESISTIVITY)).isTrue();
        assertThat(edited.results()).containsOnlyKeys("fit", "trial-0", "trial-1", "trial-2", "trial-3", "posterior");
        assertThat(edited.results().values()).allMatch(edited::isCurrent);

        Posterior posterior =
                edited.result("posterior").orElseThrow().solution().posterior().orElseThrow();
        JsonNode stored = json(PROJECT).at("/interpretations/5/results/posterior/posterior");
        assertThat(posterior.samples()).hasSize(stored.get("samples").size());
        assertThat(posterior.rHat()).hasValue(stored.get("rHat").asDouble());

        assertThat(masked(edited)).isEmpty();
        assertThat(masked(station(project, "V10"))).containsExactly(6);
        assertThat(masked(station(project, "field-sheet"))).containsExactly(12);
        assertThat(station(project, "field-sheet").reference().orElseThrow().resistivities())
                .containsExactly(320, 85, 28, 900);
    }

    @Test
    void theProjectOpensWhole() throws IOException {
        assertWhole(ProjectFile.read(DataSource.of(PROJECT)));
    }

    @Test
    void theProjectIsSavedAndReopenedWithNothingLost() throws IOException {
        Path file = Files.write(folder.resolve("project.sondage"), Files.readAllBytes(PROJECT));
        for (int save = 0; save < 2; save++) {
            ProjectFile.save(ProjectFile.read(DataSource.of(file)), file);

            // The format's own version may rise.
            assertThat(losses("", json(PROJECT), json(file), ReleasedWorkTest::isSame))
                    .allMatch(loss -> loss.startsWith("/version:"));
            assertWhole(ProjectFile.read(DataSource.of(file)));
        }
    }

    @Test
    void theCommandLineReadsTheProjectWithItsMasks() throws IOException {
        JsonNode soundings = Product.in(folder)
                .run("read", PROJECT, "--json")
                .succeeded()
                .json()
                .get("soundings");

        JsonNode stored = json(PROJECT).get("interpretations");
        assertThat(soundings).hasSameSizeAs(stored);
        for (int i = 0; i < stored.size(); i++) {
            assertThat(losses(
                            "/" + i,
                            stored.get(i).at("/sounding/readings"),
                            soundings.get(i).get("readings"),
                            ReleasedWorkTest::isSame))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"model.json", "results.json"})
    void aStoredModelIsAStartWithItsFixedValue(String file) throws IOException {
        JsonNode result = Product.in(folder)
                .run("invert", Product.example("field-sheet.csv"), "--start", Product.released(file), "--json")
                .succeeded()
                .json()
                .at("/results/0");

        assertThat(result.at("/recipe/start")).isEqualTo(json(Product.released("model.json")));
        assertThat(result.at("/model/layers")).hasSize(4);
        assertThat(result.at("/model/layers/0/thickness").asDouble()).isEqualTo(1.6);
    }

    @Test
    void theCommandThatMadeTheResultsStillPrintsEachOfTheirFields() throws IOException {
        JsonNode stored = json(Product.released("results.json"));
        JsonNode printed = Product.in(folder)
                .run("invert", Product.example("field-sheet.csv"), "--layers", "4", "--fix", "h1=1.6", "--json")
                .succeeded()
                .json();

        assertThat(losses("", stored, printed, (old, now) -> true)).isEmpty();
        for (String field : List.of("sounding", "method", "status", "recipe", "origin/inputDigest")) {
            String place = "/results/0/" + field;
            assertThat(losses(place, stored.at(place), printed.at(place), ReleasedWorkTest::isSame))
                    .isEmpty();
        }
        assertThat(printed.at("/results/0/rmsPercent").asDouble())
                .isCloseTo(stored.at("/results/0/rmsPercent").asDouble(), withinPercentage(5));
    }

    @Test
    void thePluginKeepsItsContractInstallsAndRuns() {
        Product product = Product.in(folder);
        Path jar = Product.released("band-ratio.jar");

        JsonNode rules = product.run("plugins", "check", jar, "--json")
                .succeeded()
                .json()
                .get("rules");
        assertThat(rules)
                .filteredOn(rule -> rule.get("rule").asText().contains("cancelled"))
                .extracting(rule -> rule.get("status").asText())
                .containsExactly("passed");
        product.run("plugins", "install", jar).succeeded();
        JsonNode result = product.run(
                        "invert",
                        Product.example("csir.csv"),
                        "--method",
                        "band-ratio",
                        "--set",
                        "iterations=8",
                        "--json")
                .succeeded()
                .json()
                .at("/results/0");

        assertThat(result.at("/origin/bundle").asText()).isEqualTo("band-ratio");
        assertThat(result.get("iterations").asInt()).isEqualTo(8);
        assertThat(result.get("rmsPercent").asDouble())
                .as("the misfit that release 1.0 gives")
                .isCloseTo(0.55659, withinPercentage(1));
    }

    @Test
    void theProgramCompilesAndPrintsWhatItDid() {
        Path home = Product.home();
        String classPath =
                home.resolve("lib") + "/*" + File.pathSeparator + home.resolve("bundles/org.sondage.api.jar");

        assertThat(Product.in(folder)
                        .launcher(Path.of(System.getProperty("java.home"), "bin", "java"))
                        .environment("SONDAGE_HOME", home.toString())
                        .run("-cp", classPath, Product.released("Forward.java"))
                        .succeeded()
                        .out()
                        .lines())
                .containsExactly("99.642", "61.164", "20.151");
    }
}
