package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    @TempDir
    Path folder;

    @Test
    void aKilledRunResumesWithNothingLostOrDoubled() throws IOException, InterruptedException {
        List<String> suite = Files.readAllLines(Product.reference("suite.csv"));
        Files.write(
                folder.resolve("batch.csv"),
                Stream.concat(
                                Stream.of(suite.get(0)),
                                Stream.of("A", "B", "C")
                                        .flatMap(copy -> suite.stream().skip(1).map(row -> copy + row)))
                        .toList());
        Path journal = folder.resolve("out/journal.jsonl");
        Product product = Product.in(folder);
        try (Running running = product.start("invert", "batch.csv", "--layers", 4, "--out", "out", "--threads", 1)) {
            Running.await("some results", () -> journal.toFile().length() > 20_000);
            running.process().destroyForcibly().waitFor();
        }
        String first = Files.readAllLines(journal).get(0);

        product.run("invert", "batch.csv", "--layers", 4, "--out", "out").refused("--resume");
        Run resumed = product.run("invert", "batch.csv", "--layers", 4, "--out", "out", "--resume", "--json")
                .succeeded();

        assertThat(resumed.err()).contains("Resuming");
        assertThat(resumed.json().get("results"))
                .map(result -> result.get("sounding").asText())
                .isEqualTo(IntStream.range(0, 600)
                        .mapToObj(i -> "ABC".charAt(i / 200) + "S"
                                + String.valueOf(1000 + i % 200).substring(1))
                        .toList());
        assertThat(Files.readAllLines(journal)).hasSize(600).startsWith(first);
        assertThat(new ObjectMapper()
                        .readTree(folder.resolve("out/results.json").toFile()))
                .isEqualTo(resumed.json());
        assertThat(Files.readAllLines(folder.resolve("out/models.csv"))).hasSize(1 + 4 * 600);
        assertThat(folder.resolve("out")).isDirectoryNotContaining("glob:**.png");
    }

    @Test
    void oneBadSoundingOrFileDoesNotStopTheRestAndNamesStayInsideTheFolder() throws IOException {
        StringBuilder table = new StringBuilder("sounding,ab2,rhoa\nshort,1,10\n");
        for (String name : List.of("../up", "UP", "=1+1")) {
            IntStream.of(1, 2, 4, 8, 16, 32)
                    .forEach(halfAb -> table.append(name + "," + halfAb + "," + (10 + halfAb / 2) + "\n"));
        }
        Files.writeString(folder.resolve("line.csv"), table);

        JsonNode results = Product.in(folder)
                .run("invert", "missing.csv", "line.csv", "--layers", 2, "--out", "out", "--json")
                .exited(1)
                .json()
                .get("results");

        assertThat(results)
                .map(result -> result.get("sounding").asText() + " "
                        + result.get("status").asText())
                .containsExactly("missing failed", "short failed", "../up ok", "UP ok", "=1+1 ok");
        assertThat(results.at("/0/message").asText()).contains("no such file");
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(file -> file.toString().endsWith(".png"))
                            .map(file -> folder.relativize(file).toString()))
                    .containsExactlyInAnyOrder("out/up.png", "out/UP-2.png", "out/1-1.png");
        }
        assertThat(Files.readAllLines(folder.resolve("out/models.csv"))).noneMatch(row -> row.matches("\"?=.*"));
    }
}
