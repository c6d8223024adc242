package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What was edited in the workbench is what a client gets. */
class WorkingModelsTest {
    private static final Path PROJECT =
            Product.checkout().resolve("product/tests/src/test/resources/released/project.sondage");

    @TempDir
    Path folder;

    private static JsonNode station(Run run, String name) {
        return run.json()
                .get("results")
                .valueStream()
                .filter(result -> result.get("sounding").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aSectionDrawsEveryStoredModelAsItIs() throws IOException {
        Run run = Product.in(folder).run("section", PROJECT, "--json").succeeded();

        for (JsonNode stored : new ObjectMapper().readTree(PROJECT.toFile()).get("interpretations")) {
            JsonNode drawn = station(run, stored.at("/sounding/name").asText()).get("model");
            assertThat(drawn.findValues("resistivity"))
                    .isEqualTo(stored.get("model").findValues("resistivity"));
            assertThat(drawn.findValues("thickness"))
                    .isEqualTo(stored.get("model").findValues("thickness"));
        }
        assertThat(station(run, "V6").get("label").asText()).isEqualTo("by hand");
        assertThat(station(run, "V1").at("/layers/1/resistivityRange")).hasSize(2);
        assertThat(run.err()).contains("working models", "--refit");
    }

    @Test
    void aReportPrintsTheHandModelAndKeepsFlagsForItsAppendix() throws IOException {
        Product.in(folder)
                .run(
                        "report",
                        PROJECT,
                        Product.example("field-sheet.csv"),
                        "--sounding",
                        "V6",
                        "--sounding",
                        "field-sheet",
                        "--out",
                        "out")
                .succeeded();

        String text =
                Files.readString(folder.resolve("out/report.html")).replaceAll("(?s)<style>.*</style>|<img [^>]*>", "");
        assertThat(text).contains("<td>30</td>", "at V6 by hand");
        assertThat(Files.readAllLines(folder.resolve("out/models.csv")))
                .anyMatch(row -> row.startsWith("V6,by hand,2,30,"));
        assertThat(text.substring(0, text.indexOf("Technical appendix")))
                .contains("MN segments")
                .doesNotContain("--");
    }

    @Test
    void aNewFitIsMadeOnlyWhenAskedForAndIsSaid() {
        Run refit =
                Product.in(folder).run("section", PROJECT, "--refit", "--json").succeeded();
        assertThat(station(refit, "V6").get("method").asText()).isEqualTo("layered");
        assertThat(refit.json().findValuesAsText("code")).contains("refitted");

        Run twoLayers = Product.in(folder)
                .run("section", PROJECT, "--layers", 2, "--json")
                .succeeded();
        assertThat(station(twoLayers, "V6").get("layers")).hasSize(2);
        assertThat(twoLayers.err()).contains("Fitting afresh");
    }

    @Test
    void theLineAndTheTitleThatAProjectKeepsHoldOnTheCommandLineToo() throws IOException {
        ObjectMapper json = new ObjectMapper();
        ObjectNode project = (ObjectNode) json.readTree(PROJECT.toFile());
        project.set(
                "views",
                json.readTree("{\"section\": {\"through\": \"V5,V6,V7\"}, \"report\": {\"title\": \"East bank\"}}"));
        json.writeValue(folder.resolve("line.sondage").toFile(), project);

        Run kept = Product.in(folder)
                .run("report", "line.sondage", "--out", "out", "--json")
                .succeeded();
        Run overruled = Product.in(folder)
                .run("section", "line.sondage", "--spacing", 10, "--json")
                .succeeded();

        assertThat(kept.json().get("line").toString()).isEqualTo("[4,5,6]");
        assertThat(kept.err()).doesNotContain("--segments");
        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains("<h1>East bank", "but for V6, were inverted together");
        assertThat(overruled.json().get("line")).hasSize(12);
    }
}
