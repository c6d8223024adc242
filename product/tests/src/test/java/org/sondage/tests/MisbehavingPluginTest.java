package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sondage.api.Progress;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.ReadOptions;
import org.sondage.api.io.DataSource;
import org.sondage.launcher.Platform;

/** A plugin that loads and then goes wrong fails alone and by name. */
class MisbehavingPluginTest {
    private static final String HANG = "while (true) { try { Thread.sleep(50); } catch (InterruptedException e) {} }";

    @TempDir
    Path folder;

    private Path jar(String name) {
        return folder.resolve(".sondage/plugins/" + name + ".jar");
    }

    private static Map<String, JsonNode> byMethod(Run run) {
        Map<String, JsonNode> results = new HashMap<>();
        run.json()
                .get("results")
                .forEach(result -> results.put(result.get("method").asText(), result));
        return results;
    }

    private static void assertFailed(Map<String, JsonNode> results, String id, String phrase) {
        assertThat(results.get(id).get("status").asText()).isEqualTo("failed");
        assertThat(results.get(id).get("message").asText()).contains(id, phrase);
    }

    @Test
    void throwingNaNOverflowAndRemovalLeaveTheOtherResults() throws IOException {
        Path begun = folder.resolve("begun");
        PluginJar.inversion("thrower", "throw new ArithmeticException(\"pivot\");", "")
                .write(jar("thrower"));
        PluginJar.uniform("nonsense", "Double.NaN").write(jar("nonsense"));
        PluginJar.inversion("recursive", "return invert(request).withIterations(1);", "")
                .write(jar("recursive"));
        PluginJar.inversion("leaver", PluginJar.literal(begun) + ".toFile().mkdir();" + HANG, "")
                .write(jar("leaver"));

        String methods = "thrower,nonsense,recursive,leaver,layered";
        try (Running running =
                Product.in(folder).start("compare", Product.example("csir.csv"), "--methods", methods, "--json")) {
            Running.await(
                    "the plugin runs",
                    () -> Files.exists(begun) || !running.process().isAlive());
            Files.delete(jar("leaver"));
            Run run = running.finish().exited(1);

            Map<String, JsonNode> results = byMethod(run);
            assertFailed(results, "thrower", "ArithmeticException: pivot");
            assertFailed(results, "nonsense", "NaN");
            assertFailed(results, "recursive", "overflowed its stack");
            assertFailed(results, "leaver", "removed during the run");
            assertThat(results.get("layered").get("rmsPercent").asDouble()).isLessThan(1);
            assertThat(run.err()).doesNotContain("\tat ");
        }
    }

    @Test
    void oneThatNeverReturnsIsCutOffByTheTimeout() {
        PluginJar.inversion("endless", HANG, "").write(jar("endless"));

        Run run = Product.in(folder)
                .run("invert", Product.example("marajo.csv"), "--method", "endless", "--timeout", "0.2", "--json")
                .exited(1);
        assertThat(run.json().get("results")).hasSize(2);
        assertFailed(byMethod(run), "endless", "overran its timeout");

        Run check = Product.in(folder)
                .run("plugins", "check", jar("endless"), "--timeout", "1")
                .exited(1);
        assertThat(check.out()).contains("overran the timeout");
    }

    @Test
    void checkNamesTheRulesThatAWrongMethodBreaks() {
        Path jar = PluginJar.uniform("constant", "42").write(folder.resolve("constant.jar"));

        JsonNode answer = Product.in(folder)
                .run("plugins", "check", jar, "--json")
                .exited(1)
                .json();

        assertThat(answer.get("passed").asBoolean()).isFalse();
        assertThat(answer.get("rules"))
                .extracting(rule ->
                        rule.get("status").asText() + " " + rule.get("rule").asText())
                .contains("failed finds uniform ground", "passed serves two threads at once");
    }

    @Test
    void aRefusalIsNotTakenForNaNByItsWords() {
        PluginJar.inversion(
                        "wordy",
                        "throw new org.sondage.api.InputException(\"gaps (NaN cells) are not supported\");",
                        "")
                .write(jar("wordy"));

        Product.in(folder)
                .run("invert", Product.example("csir.csv"), "--method", "wordy", "--json")
                .refused("gaps (NaN cells)");
    }

    @Test
    void aMethodIsAskedForItsSettingsOnlyWhenItIsLoaded() {
        PluginJar.inversion("fickle", "return Solution.of(Earth.of(Layer.halfSpace(20)));", """
                int asked;
                public java.util.List<org.sondage.api.Setting<?>> settings() {
                    if (++asked > 1) {
                        throw new IllegalStateException("out of ink");
                    }
                    return java.util.List.of();
                }""")
                .write(jar("fickle"));

        Product.in(folder)
                .run("compare", Product.example("csir.csv"), "--methods", "fickle,layered", "--json")
                .succeeded();
    }

    @Test
    void anExceptionThatEndsAWorkerIsReportedWithItsCause() {
        Progress broken = new Progress() {
            @Override
            public void report(double fraction, String stage) {}

            @Override
            public boolean cancelled() {
                if (Thread.currentThread().isDaemon()) {
                    throw new ArithmeticException("out of ink");
                }
                return false;
            }
        };
        try (Platform platform =
                Platform.at(Product.home()).userFolder(folder).feature("core").start()) {
            Engine engine = platform.service(Engine.class);
            Job job = new Job(
                    engine.read(DataSource.of(Product.example("csir.csv")), ReadOptions.none())
                            .soundings()
                            .get(0),
                    engine.defaultRecipe());

            assertThatThrownBy(() -> engine.invertAll(List.of(job), 1, broken, (result, index) -> {}))
                    .hasMessageContaining("out of ink")
                    .hasCauseInstanceOf(ArithmeticException.class);
        }
    }
}
