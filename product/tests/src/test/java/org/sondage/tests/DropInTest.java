package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sondage.api.Progress;
import org.sondage.api.Selection;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.ReadOptions;
import org.sondage.api.engine.Recipe;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.io.DataSource;
import org.sondage.api.survey.Sounding;
import org.sondage.launcher.Platform;

/** Jars come and go in the folders of a running host. */
class DropInTest {
    private static final String LIBRARY = "solver.Table";

    @TempDir
    Path folder;

    private Platform start() {
        return Platform.at(Product.home())
                .feature("core")
                .userFolder(folder.resolve(".sondage"))
                .plugins(folder)
                .start();
    }

    private static Optional<String> version(Engine engine, String id) {
        return engine.catalog().find(Inversion.class, id).map(Catalog.Entry::version);
    }

    private static void awaitVersion(Engine engine, String id, Optional<String> version) {
        Running.await(
                id + " has the version " + version, () -> version(engine, id).equals(version));
    }

    private static double resistivityBy(Engine engine, String id) {
        Sounding sounding = engine.read(DataSource.of(Product.example("csir.csv")), ReadOptions.none())
                .soundings()
                .get(0);
        return engine.invert(sounding, Recipe.of(Selection.of(id)), 1, Progress.NONE)
                .earth()
                .layer(0)
                .resistivity();
    }

    private static String library(int value) {
        return "public class Table { public static double value() { return " + value + "; } }";
    }

    private static PluginJar user(String id) {
        return PluginJar.uniform(id, LIBRARY + ".value()");
    }

    @Test
    void aPluginAppearsUpdatesAndDisappears() throws IOException {
        try (Platform platform = start()) {
            Engine engine = platform.service(Engine.class);
            assertThat(version(engine, "live")).isEmpty();

            Path jar = PluginJar.uniform("live", "10").write(folder.resolve("live.jar"));
            awaitVersion(engine, "live", Optional.of("1.0.0"));
            assertThat(resistivityBy(engine, "live")).isEqualTo(10);

            PluginJar.uniform("live", "20").header("Bundle-Version", "1.1.0").write(jar);
            awaitVersion(engine, "live", Optional.of("1.1.0"));
            assertThat(resistivityBy(engine, "live")).isEqualTo(20);

            Path newer = PluginJar.uniform("live", "30")
                    .header("Bundle-Version", "2.0.0")
                    .write(folder.resolve("newer.jar"));
            awaitVersion(engine, "live", Optional.of("2.0.0"));
            Files.delete(newer);
            awaitVersion(engine, "live", Optional.of("1.1.0"));

            Files.delete(jar);
            awaitVersion(engine, "live", Optional.empty());
        }
    }

    @Test
    void eachPluginKeepsItsOwnVersionOfALibrary() throws IOException {
        for (int version : new int[] {1, 2}) {
            user("carries-" + version).source(LIBRARY, library(version)).write(folder.resolve("c" + version + ".jar"));
            user("imports-" + version)
                    .against(LIBRARY, library(0))
                    .importing("solver;version=\"[" + version + "," + (version + 1) + ")\"")
                    .write(folder.resolve("i" + version + ".jar"));
        }
        try (Platform platform = start()) {
            Engine engine = platform.service(Engine.class);
            assertThat(resistivityBy(engine, "carries-1")).isEqualTo(1);
            assertThat(resistivityBy(engine, "carries-2")).isEqualTo(2);
            assertThat(version(engine, "imports-1")).isEmpty();

            for (int version : new int[] {1, 2}) {
                PluginJar.named("solver")
                        .header("Bundle-Version", version + ".0.0")
                        .header("Export-Package", "solver;version=" + version)
                        .source(LIBRARY, library(10 * version))
                        .write(folder.resolve("solver-" + version + ".jar"));
            }
            awaitVersion(engine, "imports-1", Optional.of("1.0.0"));
            awaitVersion(engine, "imports-2", Optional.of("1.0.0"));
            assertThat(resistivityBy(engine, "imports-1")).isEqualTo(10);
            assertThat(resistivityBy(engine, "imports-2")).isEqualTo(20);

            Files.delete(folder.resolve("solver-1.jar"));
            awaitVersion(engine, "imports-1", Optional.empty());
            assertThat(resistivityBy(engine, "imports-2")).isEqualTo(20);
        }
    }

    @Test
    void aPluginMayImportFromABundleThatTheCommandDoesNotStart() {
        PluginJar.uniform("tester", "7").importing("org.sondage.testkit").write(folder.resolve("tester.jar"));

        Product.in(folder)
                .run("invert", Product.example("csir.csv"), "--method", "tester", "--plugins", folder, "--json")
                .succeeded();
    }

    @Test
    void installReplacesALinkAndNotTheFileBehindIt() throws IOException {
        Path plugins = Files.createDirectories(folder.resolve(".sondage/plugins"));
        Path kept = PluginJar.uniform("mine", "1").write(folder.resolve("archive/mine.jar"));
        byte[] before = Files.readAllBytes(kept);
        Files.createSymbolicLink(plugins.resolve("mine.jar"), kept);
        Path jar = PluginJar.uniform("mine", "2").write(folder.resolve("mine.jar"));

        Product.in(folder).run("plugins", "install", jar).succeeded();

        assertThat(kept).hasBinaryContent(before);
        assertThat(plugins.toFile().listFiles())
                .singleElement()
                .satisfies(file -> assertThat(file).hasSameBinaryContentAs(jar.toFile()));
    }

    @Test
    void installReplacesAnOlderVersionButNeverAnotherPlugin() {
        Path plugins = folder.resolve(".sondage/plugins");
        PluginJar.uniform("mine", "1").header("Bundle-Version", "0.9").write(plugins.resolve("mine-0.9.jar"));
        PluginJar.uniform("other", "2").write(plugins.resolve("plugin.jar"));
        Path jar = PluginJar.uniform("mine", "3").write(folder.resolve("plugin.jar"));

        Product.in(folder).run("plugins", "install", jar).succeeded();

        assertThat(plugins.toFile().list((parent, name) -> name.endsWith(".jar")))
                .containsExactlyInAnyOrder("plugin.jar", "plugin-2.jar");
        assertThat(plugins.resolve("plugin-2.jar")).hasSameBinaryContentAs(jar);
        Product.in(folder).run("plugins", "remove", "layered").refused("no plugin 'layered'", "plugin-2.jar");
    }
}
