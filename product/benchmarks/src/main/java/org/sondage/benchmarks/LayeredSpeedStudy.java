package org.sondage.benchmarks;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.sondage.api.Progress;
import org.sondage.api.Settings;
import org.sondage.api.engine.Job;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.forward.Simulation;
import org.sondage.numerics.statistics.Quantiles;

/** The wall time of {@code layered} for each sounding of a batch, ranges included, once the code is compiled. */
public final class LayeredSpeedStudy implements Study {
    /** The least CPU time that a peer takes for a sounding of the suite, in milliseconds. */
    private static final double PEER = 310;

    private static final int COPIES = 5;
    private static final int BARE_RESPONSES = 1_000_000;
    private static final int ROUNDS = 5;
    /** Until the compiler is done, it takes a core from two threads but not from one. */
    private static final int WARM_UP_ROUNDS = 5;

    @Override
    public void run(Bench bench) {
        List<KnownSounding> suite = KnownSounding.suite(bench);
        List<Job> given = jobs(bench, suite, true);
        double[] oneThread = new double[ROUNDS];
        double[] twoThreads = new double[ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            oneThread[Math.max(0, round)] = milliseconds(bench, given, 1);
            twoThreads[Math.max(0, round)] = milliseconds(bench, given, 2);
        }
        double one = Quantiles.median(oneThread);
        double two = Quantiles.median(twoThreads);
        bench.report("`layered` per sounding, count given, ranges included, one thread", one, "ms", "");
        bench.report("The same on two threads", two, "ms", "");
        bench.report("Against the best peer's 0.31 s", PEER / two, "×", "100 ×");
        bench.report("Two threads against one", one / two, "×", "1.8 ×");
        bench.report(
                "The same for bare responses, which share nothing: the machine's limit",
                machineScaling(bench, suite.get(0)),
                "×",
                "");
        bench.report(
                "`layered` per sounding, count chosen, two threads",
                milliseconds(bench, jobs(bench, suite, false), 2),
                "ms",
                "");
    }

    private static double machineScaling(Bench bench, KnownSounding known) {
        ForwardModel filter =
                bench.engine().catalog().require(ForwardModel.class, "filter").provider();
        Runnable work = () -> {
            Simulation simulation = filter.prepare(known.sounding().survey(), Settings.none());
            double[] response = new double[known.sounding().readings().size()];
            for (int i = 0; i < BARE_RESPONSES; i++) {
                simulation.respond(known.truth(), response);
            }
        };
        double[] ratios = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            work.run();
            long alone = System.nanoTime();
            CompletableFuture<Void> beside = CompletableFuture.runAsync(work, task -> new Thread(task).start());
            work.run();
            beside.join();
            ratios[round] = 2.0 * (alone - start) / (System.nanoTime() - alone);
        }
        return Quantiles.median(ratios);
    }

    private static List<Job> jobs(Bench bench, List<KnownSounding> suite, boolean countGiven) {
        return Collections.nCopies(COPIES, suite).stream()
                .flatMap(List::stream)
                .map(known -> new Job(known.sounding(), known.recipe(bench, countGiven)))
                .toList();
    }

    private static double milliseconds(Bench bench, List<Job> jobs, int threads) {
        long start = System.nanoTime();
        bench.engine().invertAll(jobs, threads, Progress.NONE, (result, index) -> {
            if (!result.isOk()) {
                throw new IllegalStateException(result.message());
            }
        });
        return (System.nanoTime() - start) / 1e6 / jobs.size();
    }
}
