package org.sondage.spark;

import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.sondage.api.engine.Engine;
import org.sondage.launcher.LaunchException;
import org.sondage.launcher.internal.CommandLine;
import org.sondage.launcher.internal.Home;

/** What {@code spark-submit} runs: the ordinary command line, with an engine that sends its batches to Spark. */
public final class Driver {
    private static final String HOME = "spark.sondage.home";

    private Driver() {}

    /** Takes the arguments of {@code sondage}. */
    public static void main(String[] arguments) {
        SparkConf configuration = new SparkConf().setIfMissing("spark.app.name", "Sondage");
        int status;
        try (Cluster cluster = new Cluster(configuration)) {
            status = CommandLine.run(
                    arguments,
                    () -> home(configuration),
                    host -> host.override(Engine.class, new ClusterEngine(host, cluster)));
        }
        System.exit(status);
    }

    private static Home home(SparkConf configuration) {
        String folder = configuration.get(HOME, System.getenv().getOrDefault("SONDAGE_HOME", ""));
        if (folder.isEmpty()) {
            throw new LaunchException("say where Sondage is unpacked, with --conf " + HOME + "=DIR or SONDAGE_HOME");
        }
        return Home.at(Path.of(folder));
    }
}
