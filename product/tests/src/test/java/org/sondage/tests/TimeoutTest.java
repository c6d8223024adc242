package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The timeout covers every call into a plugin, and names the one that hangs. */
class TimeoutTest {
    private static final String HANG =
            "{ while (true) { try { Thread.sleep(50); } catch (InterruptedException e) {} } }";
    private static final String UNIFORM = "return Solution.of(Earth.of(Layer.halfSpace(20)));";

    @TempDir
    Path folder;

    private Path jar(String name) {
        return folder.resolve(".sondage/plugins/" + name + ".jar");
    }

    @Test
    void methodsThatHangBeforeTheyInvertFailAlone() {
        PluginJar.inversion(
                        "undecided",
                        UNIFORM,
                        "public java.util.Optional<String> limitation(InversionRequest request)" + HANG)
                .write(jar("undecided"));
        PluginJar.inversion("unsure", UNIFORM, "public java.util.Set<Constraints.Kind> obeys()" + HANG)
                .write(jar("unsure"));

        Run run = Product.in(folder)
                .run("compare", Product.example("csir.csv"), "--feature", "core", "--timeout", 3, "--json")
                .exited(1);

        assertThat(run.json().findValuesAsText("status")).containsExactly("ok", "failed", "failed");
        assertThat(run.err())
                .contains("'undecided' (lab.undecided 1.0.0) overran", "'unsure' (lab.unsure 1.0.0) overran");
    }

    @Test
    void aReaderThatHangsIsPassedOverAndACheckThatHangsIsBlamed() {
        PluginJar.ofInput(
                        "stuck",
                        "SoundingReader",
                        "public Match recognise(DataSource source)" + HANG
                                + "public Dataset read(ReadRequest request) { return null; }")
                .write(jar("stuck"));
        PluginJar.ofInput(
                        "sleepy",
                        "ModelReader",
                        "public SoundingReader.Match recognise(DataSource source)" + HANG
                                + "public org.sondage.api.earth.Earth read(DataSource source) { return null; }")
                .write(jar("sleepy"));
        PluginJar.ofInput("pedant", "DataCheck", "public java.util.List<Finding> check(Sounding sounding)" + HANG)
                .write(jar("pedant"));

        Run run = Product.in(folder)
                .run(
                        "invert",
                        Product.example("csir.csv"),
                        "--truth",
                        Product.example("csir.json"),
                        "--timeout",
                        4,
                        "--json")
                .exited(1);

        assertThat(run.err()).contains("the reader 'stuck' (lab.stuck 1.0.0) overran");
        assertThat(run.json().at("/results/0/message").asText()).startsWith("the check 'pedant'");
        assertThat(run.json().at("/results/0/findings/0/code").asText()).isEqualTo("timeout");
    }
}
