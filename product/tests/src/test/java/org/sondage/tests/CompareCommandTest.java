package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    @TempDir
    Path folder;

    @Test
    void oneMethodRunsTwiceAndAFailureDoesNotStopTheRest() throws IOException {
        Files.writeString(folder.resolve("truth.json"), """
                {"layers": [{"resistivity": 10, "thickness": 13}, {"resistivity": 23, "thickness": 168}, {"resistivity": 60}]}""");

        JsonNode results = Product.in(folder)
                .run(
                        "compare",
                        Product.example("csir.csv"),
                        "--methods",
                        "layered:layers=2,newton,layered,schur",
                        "--truth",
                        "truth.json",
                        "--out",
                        "out",
                        "--json")
                .exited(1)
                .json()
                .get("results");

        assertThat(results)
                .map(result -> result.get("label").asText() + " "
                        + result.get("status").asText())
                .containsExactly("layered (layers=2) ok", "newton failed", "layered ok", "schur ok");
        assertThat(results.at("/1/message").asText()).contains("start");
        assertThat(results.at("/2/rank").asInt()).isEqualTo(1);
        assertThat(results.at("/2/modelError").asDouble()).isLessThan(0.01);
        assertThat(results.at("/0/modelError").asDouble()).isGreaterThan(0.05);
        assertThat(folder.resolve("out/csir_comparison.png")).isNotEmptyFile();
        assertThat(folder.resolve("out/csir_schur_reflection-coefficients.csv")).isNotEmptyFile();
        assertThat(Files.readAllLines(folder.resolve("out/csir_comparison.csv")).get(1))
                .startsWith("1,layered,");
    }
}
