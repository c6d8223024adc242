package org.sondage.inversion.bayes.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.sondage.api.Progress;
import org.sondage.api.inversion.InversionRequest;

/** Runs independent chains on the threads allowed. Each has its own random stream, so threads change no draw. */
final class Sampler {
    private static final int DRAWS = 2000;
    private static final int FEWEST_DRAWS_PER_CHAIN = 50;

    private Sampler() {}

    /** Returns the draws of each chain, equally many. */
    static List<List<TemperedChain.Draw>> sample(InversionRequest request, Prior prior, SplittableRandom random) {
        int chains = request.settings().get(BayesSettings.CHAINS);
        int steps = BayesSettings.steps(request);
        int temperatures = request.settings().get(BayesSettings.TEMPERATURES);
        int draws = Math.max(FEWEST_DRAWS_PER_CHAIN, DRAWS / chains);
        IntConsumer listener = progressListener(request.progress(), (long) chains * steps);
        List<Supplier<List<TemperedChain.Draw>>> runs = new ArrayList<>();
        for (int chain = 0; chain < chains; chain++) {
            SplittableRandom stream = random.split();
            runs.add(() -> new TemperedChain(prior, new Likelihood(request), temperatures, stream)
                    .run(steps, draws, listener));
        }
        return request.threads() == 1 ? runs.stream().map(Supplier::get).toList() : inParallel(runs, request.threads());
    }

    private static IntConsumer progressListener(Progress progress, long total) {
        AtomicLong done = new AtomicLong();
        return steps -> {
            progress.checkCancelled();
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
            long now = done.addAndGet(steps);
            if (100 * now / total > 100 * (now - steps) / total) {
                progress.report(now / (double) total, "sampling");
            }
        };
    }

    private static <T> List<T> inParallel(List<Supplier<T>> runs, int threads) {
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, runs.size()), work -> {
            Thread thread = new Thread(work, "sondage-bayes");
            thread.setDaemon(true);
            return thread;
        });
        try {
            List<Future<T>> futures =
                    runs.stream().map(run -> pool.submit(run::get)).toList();
            List<T> results = new ArrayList<>();
            for (Future<T> future : futures) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException(failed.getCause());
        } finally {
            pool.shutdownNow();
        }
    }
}
