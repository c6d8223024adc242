package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in the places and conditions in which people put it. */
class DistributionTest {
    @TempDir
    Path folder;

    private Path temporary;

    @BeforeEach
    void makeTemporaryFolder() throws IOException {
        temporary = Files.createDirectory(folder.resolve("tmp dir"));
    }

    private Product product() {
        return Product.in(folder).environment("TMPDIR", temporary.toString());
    }

    private static List<Path> tree(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.sorted().toList();
        }
    }

    @Test
    void theZipHoldsLaunchersExamplesDocsAndLicences() throws IOException {
        try (ZipFile zip = new ZipFile(Distribution.archive(".zip").toFile())) {
            assertThat(zip.stream().map(entry -> entry.getName().replaceFirst("[^/]*/", "")))
                    .contains(
                            "bin/sondage",
                            "bin/sondage.bat",
                            "examples/marajo.csv",
                            "docs/plugins.md",
                            "LICENSE",
                            "licences/org.apache.felix.framework/NOTICE",
                            "licences/org.sondage.wrap.jfreechart/license.txt");
        }
    }

    @Test
    void runsEightAtOnceThroughALinkFromAReadOnlyPathWithSpacesAndLeavesNothing() throws IOException {
        Path home = Distribution.unpack(folder.resolve("Program Files 100% +"));
        Path link = Files.createSymbolicLink(folder.resolve("sondage"), folder.relativize(home.resolve("bin/sondage")));
        tree(home).forEach(file -> file.toFile().setWritable(false, false));
        List<Path> before = tree(folder);

        List<Running> started = Stream.generate(() -> product()
                        .environment("HOME", folder.toString())
                        .launcher(link)
                        .start("invert", home.resolve("examples/csir.csv"), "--json"))
                .limit(8)
                .toList();
        try {
            List<JsonNode> models = started.stream()
                    .map(running -> running.finish().succeeded().json().at("/results/0/model/layers"))
                    .toList();
            assertThat(models.get(0)).hasSize(3);
            assertThat(models).containsOnly(models.get(0));
            assertThat(tree(folder)).isEqualTo(before);
        } finally {
            started.forEach(Running::close);
            tree(home).forEach(file -> file.toFile().setWritable(true));
        }
    }

    @Test
    void makesAClassDataArchiveWhereAskedAndIgnoresADamagedOneInSilence() throws IOException {
        Path home = Distribution.unpack(folder.resolve("home"));
        Path archives = Files.createDirectory(home.resolve("lib/class-data"));
        Product product = product().launcher(home.resolve("bin/sondage"));

        Run first = product.environment("JAVA_OPTS", "-Xlog:class+load:file=classes.log")
                .run("--version")
                .succeeded();
        assertThat(folder.resolve("classes.log")).content().contains("Felix source: shared objects file");
        assertThat(tree(archives)).hasSize(2);

        Path archive = tree(archives).get(1);
        Files.delete(archive);
        Files.writeString(archive, "not an archive");
        assertThat(product.environment("JAVA_OPTS", "").run("--version")).isEqualTo(first);
    }

    @Test
    void keepsAccentsInAnAsciiLocaleAndDrawsWithADeadDisplay() throws IOException {
        // The shell makes the names, as this test may itself run in an ASCII locale.
        Path script = Files.writeString(folder.resolve("run.sh"), """
                cp "$2" Marajó.csv && "$1" invert Marajó.csv --out sondé && ls sondé
                """);

        Run run = product()
                .launcher(Path.of("sh"))
                .environment("LC_ALL", "C")
                .environment("DISPLAY", ":none")
                .run(script, Product.home().resolve("bin/sondage"), Product.example("csir.csv"))
                .succeeded();

        assertThat(run.out()).contains("Marajó.csv", "ohm·m", ".png");
        assertThat(run.err()).doesNotContain("WARNING");
    }

    @Test
    void startsTheSpreadsheetReadersForAWorkbookUnderAnyNameOrOnAPipe() throws IOException {
        Path script = Files.writeString(folder.resolve("run.sh"), """
                set -e
                "$1" read "$2" --to xlsx --out . >&2
                mv ./*.xlsx book.txt
                "$1" read book.txt --json >&2
                cat book.txt | "$1" read - --json
                """);

        Run run = product()
                .launcher(Path.of("sh"))
                .run(script, Product.home().resolve("bin/sondage"), Product.example("csir.csv"))
                .succeeded();

        assertThat(run.json().at("/soundings/0/readings")).hasSize(31);
    }

    @Test
    void takesOptionsForJava() {
        PluginJar.uniform("heap", "Runtime.getRuntime().maxMemory() >> 20").write(folder.resolve("heap.jar"));

        Run run = product()
                .environment("JAVA_OPTS", "-Xmx100m -XX:+UseG1GC")
                .run("invert", Product.example("csir.csv"), "--plugins", ".", "--method", "heap", "--json")
                .succeeded();

        assertThat(run.json().at("/results/0/model/layers/0/resistivity").asDouble())
                .isEqualTo(100);
    }

    @Test
    void removesItsCacheWhenStoppedAndThatOfAKilledRunLater() throws IOException {
        Path begun = folder.resolve("begun");
        String body = PluginJar.literal(begun)
                + ".toFile().mkdir(); while (true) java.util.concurrent.locks.LockSupport.park();";
        PluginJar.inversion("endless", body, "").write(folder.resolve("endless.jar"));
        Object[] command = {"invert", Product.example("csir.csv"), "--plugins", ".", "--method", "endless"};

        try (Running killed = product().start(command)) {
            Running.await("the plugin runs", () -> begun.toFile().delete());
            killed.process().destroyForcibly();
            killed.finish();
        }
        Path abandoned = tree(temporary).get(1);
        Files.setLastModifiedTime(abandoned, FileTime.fromMillis(0));

        try (Running stopped = product().start(command)) {
            Running.await("the old cache is gone", () -> Files.exists(begun) && Files.notExists(abandoned));
            assertThat(temporary).isNotEmptyDirectory();
            stopped.process().destroy();
            stopped.finish();
        }
        assertThat(temporary).isEmptyDirectory();
    }
}
