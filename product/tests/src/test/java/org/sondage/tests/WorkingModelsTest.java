package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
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
        assertThat(text).contains("<td>30</td>", "at V6 by hand").doesNotContain("34.6");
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
}
