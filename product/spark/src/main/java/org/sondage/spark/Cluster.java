package org.sondage.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Progress;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.ProviderException;
import org.sondage.api.engine.Result;
import org.sondage.launcher.internal.Host;

/**
 * Runs batches on Spark, which it starts when first needed, so that bad input is refused before any executor is.
 *
 * <p>A batch goes in waves. The driver then holds one wave's results at a time, and saves each before the next begins.
 */
final class Cluster implements AutoCloseable {
    private static final int TASKS_PER_CORE = 8;
    private static final int DEFAULT_WAVE_PER_CORE = 64;

    private final SparkConf configuration;
    private @Nullable JavaSparkContext spark;
    private @Nullable Shipment shipment;

    Cluster(SparkConf configuration) {
        this.configuration = configuration;
    }

    void invertAll(Host host, List<Job> jobs, Progress progress, ObjIntConsumer<Result> listener) {
        JavaSparkContext context = connect(host);
        RemoteInversion inversion = new RemoteInversion(new ArrayList<>(host.features()));
        int done = 0;
        while (done < jobs.size() && !progress.cancelled()) {
            // Executors join and leave, so the cores are counted anew.
            int size = Math.max(
                    1,
                    configuration.getInt("spark.sondage.wave", DEFAULT_WAVE_PER_CORE * context.defaultParallelism()));
            List<Job> wave = jobs.subList(done, done + Math.min(jobs.size() - done, size));
            List<String> answers = run(context, wave, inversion);
            for (int i = 0; i < wave.size(); i++) {
                listener.accept(Messages.result(answers.get(i), wave.get(i).sounding()), done++);
            }
            progress.report((double) done / jobs.size(), done + " of " + jobs.size() + " done");
        }
    }

    private static List<String> run(JavaSparkContext context, List<Job> wave, RemoteInversion inversion) {
        List<String> messages = wave.stream().map(Messages::of).toList();
        int tasks = Math.min(wave.size(), TASKS_PER_CORE * context.defaultParallelism());
        try {
            return context.parallelize(messages, tasks).map(inversion).collect();
        } catch (Exception e) {
            // Scala throws SparkException without declaring it.
            throw new ProviderException(
                    "Spark gave up: " + e.toString().lines().findFirst().orElse(""), e);
        }
    }

    private JavaSparkContext connect(Host host) {
        if (spark == null) {
            shipment = Shipment.of(host);
            spark = new JavaSparkContext(configuration);
            spark.sc().addArchive(shipment.address());
        }
        return spark;
    }

    @Override
    public void close() {
        if (spark != null) {
            spark.close();
        }
        if (shipment != null) {
            shipment.delete();
        }
    }
}
