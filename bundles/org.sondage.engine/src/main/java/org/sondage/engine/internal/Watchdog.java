package org.sondage.engine.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.sondage.api.Numbers;
import org.sondage.api.Progress;
import org.sondage.api.engine.Catalog;

/**
 * Runs a provider on a thread of its own, so that the caller can walk away when it overruns, is removed or is
 * cancelled. Java cannot kill a thread: one that ignores its cancellation runs on as a daemon, and is no longer heard.
 */
final class Watchdog implements Executor, AutoCloseable {
    private static final long POLL_MILLISECONDS = 20;

    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "sondage-engine");
        thread.setDaemon(true);
        return thread;
    });

    /** Passes progress on until the work is abandoned. */
    static final class Leash implements Progress {
        private final Progress outer;
        private volatile boolean abandoned;

        Leash(Progress outer) {
            this.outer = outer;
        }

        void abandon() {
            abandoned = true;
        }

        @Override
        public void report(double fraction, String stage) {
            if (!abandoned) {
                outer.report(fraction, stage);
            }
        }

        @Override
        public boolean cancelled() {
            return abandoned || outer.cancelled();
        }
    }

    <T> T watch(Catalog.Entry<?> provider, Optional<Duration> limit, Progress progress, Function<Progress, T> work) {
        progress.checkCancelled();
        Leash leash = new Leash(progress);
        long start = System.nanoTime();
        Future<T> future = threads.submit(() -> work.apply(leash));
        try {
            while (true) {
                Optional<T> value = poll(future);
                if (!provider.isPresent()) {
                    throw Guard.removed(provider);
                }
                if (value.isPresent()) {
                    return value.get();
                }
                progress.checkCancelled();
                if (limit.isPresent() && System.nanoTime() - start > limit.get().toNanos()) {
                    throw Guard.blame(
                            provider,
                            "overran its timeout of " + Numbers.text(limit.get().toMillis() / 1e3) + " s");
                }
            }
        } catch (ExecutionException failure) {
            throw Guard.explain(provider, failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("cancelled");
        } finally {
            leash.abandon();
            future.cancel(true);
        }
    }

    private static <T> Optional<T> poll(Future<T> future) throws ExecutionException, InterruptedException {
        try {
            return Optional.of(future.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException stillRunning) {
            return Optional.empty();
        }
    }

    @Override
    public void execute(Runnable work) {
        threads.execute(work);
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
