package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Submits a comparison to two executor processes on loopback, and expects the numbers of the local batch. */
@EnabledIfSystemProperty(named = "sondage.spark", matches = "true", disabledReason = "needs the profile spark")
class SparkTest {
    private static final Path BUILD = Product.checkout().resolve("product/spark/target");

    @TempDir
    Path folder;

    /** Leaves the id of its process, and waits for a second one, so that a quick executor cannot take every task. */
    private void dropInAWitness(Path witnesses) {
        PluginJar.inversion("witness", """
                        java.io.File seen = %s.toFile();
                        if (seen.exists()) {
                            new java.io.File(seen, "" + ProcessHandle.current().pid()).mkdir();
                            while (seen.list().length < 2) java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
                        }
                        return Solution.of(Earth.of(Layer.halfSpace(request.observed()[0] * Math.PI)));
                        """.formatted(PluginJar.literal(witnesses)), "")
                .write(folder.resolve("lab/witness.jar"));
    }

    private Run submit(List<Object> command) throws IOException {
        Path spark = BUILD.resolve("spark");
        List<Object> arguments = new ArrayList<>(List.of(
                "-cp",
                spark.resolve("jars") + File.separator + "*",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp")),
                "org.apache.spark.deploy.SparkSubmit",
                "--master=local-cluster[2,1,1024]"));
        for (String setting : List.of(
                "spark.sondage.home=" + Product.home(),
                "spark.sondage.wave=6",
                "spark.ui.enabled=false",
                "spark.master.rest.enabled=false",
                "spark.driver.host=127.0.0.1",
                "spark.driver.bindAddress=127.0.0.1")) {
            arguments.addAll(List.of("--conf", setting));
        }
        arguments.add(BUILD.resolve("sondage-spark.jar"));
        arguments.addAll(command);
        return Product.in(folder)
                .launcher(Path.of(System.getProperty("java.home"), "bin/java"))
                .environment("SPARK_HOME", spark.toString())
                .environment("SPARK_SCALA_VERSION", "2.13")
                .environment("SPARK_LOCAL_IP", "127.0.0.1")
                .environment("SPARK_LOCAL_HOSTNAME", "127.0.0.1")
                .run(arguments.toArray());
    }

    private static JsonNode withoutTimes(Run run) {
        JsonNode results = run.succeeded().json().get("results");
        results.forEach(result -> ((ObjectNode) result).remove("seconds"));
        return results;
    }

    @Test
    void twoExecutorsWithADroppedInPluginGiveTheNumbersOfTheLocalBatch() throws IOException {
        Path witnesses = folder.resolve("witnesses");
        dropInAWitness(witnesses);
        List<Object> command = List.of(
                "compare",
                Product.example("marajo.csv"),
                "--methods=witness,layered,smooth,bayes",
                "--seed=7",
                "--plugins=lab",
                "--json");
        JsonNode local = withoutTimes(Product.in(folder).run(command.toArray()));
        Files.createDirectory(witnesses);

        JsonNode distributed = withoutTimes(submit(command));

        assertThat(local).hasSize(8);
        assertThat(distributed).isEqualTo(local);
        assertThat(witnesses.toFile().list())
                .as("processes that ran the plugin")
                .hasSize(2);
    }
}
