package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No output replaces an input or a stranger's file, and a run that goes wrong leaves earlier results whole. */
class NothingLostTest {
    private static final String HANG = "while (true) { try { Thread.sleep(50); } catch (InterruptedException e) {} }";

    @TempDir
    Path folder;

    private Run run(Object... arguments) {
        return Product.in(folder).run(arguments);
    }

    private Map<String, String> contents(String name) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder.resolve(name))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    @Test
    void dataNamedLikeAnOutputAreKept() throws IOException {
        Path data = Files.copy(Product.example("csir.csv"), folder.resolve("models.csv"));
        Run run = run("invert", "models.csv", "--out", ".").succeeded();
        assertThat(data).hasSameBinaryContentAs(Product.example("csir.csv"));
        assertThat(run.err()).contains("models.csv is an input", "models_new.csv");
        assertThat(folder.resolve("models_new.csv")).content().contains("resistivity");
    }

    @Test
    void coordinatesNamedLikeAnOutputAreKept() throws IOException {
        String list = "station,x,y\nV1,0,0\nV2,90,5\n";
        Path stations = Files.writeString(folder.resolve("stations.csv"), list);
        run(
                        "section",
                        Product.example("valley.csv"),
                        "--sounding",
                        "V1",
                        "--sounding",
                        "V2",
                        "--coordinates",
                        "stations.csv",
                        "--out",
                        ".")
                .succeeded();
        assertThat(stations).hasContent(list);
        assertThat(folder.resolve("stations_new.csv")).content().contains("rms_percent");
    }

    @Test
    void aRunThatIsRefusedOrFailsLeavesEarlierResultsWhole() throws IOException {
        PluginJar.inversion("thrower", "throw new ArithmeticException();", "")
                .write(folder.resolve(".sondage/plugins/thrower.jar"));
        Path data = Product.example("csir.csv");
        run("invert", data, "--out", "out").succeeded();
        run("compare", data, "--methods", "layered", "--out", "out").succeeded();
        Map<String, String> before = contents("out");

        run("invert", data, "--layers", 25, "--out", "out").refused("25");
        assertThat(contents("out")).isEqualTo(before);
        assertThat(run("invert", data, "--method", "thrower", "--out", "out")
                        .exited(1)
                        .err())
                .contains("left as they were");
        assertThat(run("compare", data, "--methods", "thrower", "--out", "out")
                        .exited(1)
                        .err())
                .doesNotContain("Saved");
        run("report", data, "--method", "thrower", "--out", "out").exited(1);
        assertThat(contents("out")).isEqualTo(before);
    }

    @Test
    void aKilledRerunLeavesEarlierResultsWholeAndResumesOnlyWithTheSameProvider()
            throws IOException, InterruptedException {
        Path go = folder.resolve("go");
        Path jar = folder.resolve(".sondage/plugins/slow.jar");
        PluginJar slow = PluginJar.inversion(
                        "slow",
                        "if (request.sounding().name().equals(\"SUV 2.2\") && !" + PluginJar.literal(go)
                                + ".toFile().exists()) {" + HANG
                                + "} return Solution.of(Earth.of(Layer.halfSpace(77)));",
                        "")
                .importing("org.sondage.api.survey");
        slow.write(jar);
        Path data = Product.example("marajo.csv");
        run("invert", data, "--out", "out").succeeded();
        Map<String, String> before = contents("out");
        List<Object> command = List.of("invert", data, "--method", "slow", "--out", "out");
        try (Running running = Product.in(folder).start(command.toArray())) {
            Running.await(
                    "the first result",
                    () -> running.err().contains("SUV 1.2: ")
                            || !running.process().isAlive());
            running.process().destroyForcibly().waitFor();
        }
        assertThat(contents("out")).containsAllEntriesOf(before);

        Files.createFile(go);
        Object[] resume = Stream.concat(command.stream(), Stream.of("--resume")).toArray();
        slow.header("Bundle-Version", "1.1.0").write(jar);
        run(resume).refused("another version of 'slow'", "1.0.0", "1.1.0");
        assertThat(contents("out")).containsAllEntriesOf(before);

        slow.header("Bundle-Version", "1.0.0").write(jar);
        assertThat(run(resume).succeeded().err()).contains("Resuming: 1 of 2");
        assertThat(contents("out")).containsOnlyKeys(before.keySet());
        assertThat(contents("out").get("SUV-1.2_model.json")).contains("77.0");
        assertThat(contents("out").get("SUV-2.2_model.json")).contains("77.0");
    }

    @Test
    void resumeRefusesAJournalOfAnotherVersion() throws IOException {
        Path jar = folder.resolve(".sondage/plugins/flat.jar");
        PluginJar.uniform("flat", "20").write(jar);
        run("invert", Product.example("csir.csv"), "--method", "flat", "--out", "out")
                .succeeded();
        PluginJar.uniform("flat", "30").header("Bundle-Version", "2.0.0").write(jar);
        run("invert", Product.example("csir.csv"), "--method", "flat", "--out", "out", "--resume")
                .refused("another version of 'flat'");
    }

    @Test
    void aRerunRemovesOurStaleFilesAndNoOthers() throws IOException {
        Path data = Product.example("csir.csv");
        run("invert", Product.example("gai-shan.csv"), "--out", "out").succeeded();
        run("invert", data, "--method", "pekeris", "--out", "out").succeeded();
        assertThat(contents("out")).containsKey("csir_kernel.csv");
        Files.writeString(folder.resolve("out/csir_notes.csv"), "mine");

        run("invert", data, "--out", "out").succeeded();

        assertThat(contents("out").keySet())
                .contains("csir_notes.csv", "csir_model.json", "gai-shan_model.json")
                .noneMatch(name -> name.contains("kernel") || name.contains("_new"));
    }

    @Test
    void aFolderOfTheFirstReleaseIsWrittenAgainUnderTheSameNames() throws IOException {
        run("invert", Product.example("gai-shan.csv"), "--out", "out").succeeded();
        run("invert", Product.example("csir.csv"), "--out", "out").succeeded();
        Files.deleteIfExists(folder.resolve("out/.sondage-files"));

        run("invert", Product.example("csir.csv"), "--layers", 2, "--out", "out")
                .succeeded();
        run("invert", Product.example("gai-shan.csv"), "--layers", 2, "--out", "out")
                .succeeded();

        assertThat(contents("out").keySet()).noneMatch(name -> name.contains("_new"));
        assertThat(folder.resolve("out/gai-shan_model.csv")).content().contains("layers=2");
    }

    @Test
    void somebodyElsesJournalIsLeftAlone() throws IOException {
        Path journal = Files.writeString(folder.resolve("journal.jsonl"), "{\"my\": \"notes\"}");
        Files.writeString(folder.resolve("results.json"), "{}");

        run("invert", Product.example("csir.csv"), "--out", ".").refused("journal.jsonl is not a journal of Sondage's");

        assertThat(journal).hasContent("{\"my\": \"notes\"}");
    }

    @Test
    void theFilesOfASoundingThatFailsInARerunAreKeptAndSaidToBeOlder() throws IOException {
        Path few = Files.writeString(folder.resolve("few.csv"), "ab2,rhoa\n1,10\n3,20\n9,40\n");
        run("invert", Product.example("csir.csv"), few, "--out", "out").succeeded();

        Run rerun = run("invert", Product.example("csir.csv"), few, "--layers", 3, "--out", "out")
                .exited(1);

        assertThat(rerun.err()).contains("the files of few in out are from an earlier run");
        assertThat(folder.resolve("out/few_model.json")).exists();
    }
}
