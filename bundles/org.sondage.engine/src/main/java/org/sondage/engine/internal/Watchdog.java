package org.sondage.engine.internal;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.sondage.api.Progress;

/** Holds the engine's threads, and supervises a single run on one of them while the caller waits. */
final class Watchdog implements Supervisor, Executor, AutoCloseable {
    /** A user's timeout is sized for an inversion. Other calls get at least this, which covers loading their classes. */
    private static final Duration LEAST_LIMIT = Duration.ofSeconds(5);

    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "sondage-engine");
        thread.setDaemon(true);
        return thread;
    });

    @Override
    public <T> T supervise(Watch watch, Supplier<T> work) {
        watch.checkCancelled();
        Future<T> future = threads.submit(() -> watch.run(work));
        try {
            while (true) {
                try {
                    T value = future.get(Watch.POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                    watch.requirePresent();
                    return value;
                } catch (TimeoutException stillRunning) {
                    watch.check();
                }
            }
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(failure.getCause());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("cancelled");
        } finally {
            watch.abandon();
            future.cancel(true);
        }
    }

    /** Does work that calls providers and is no inversion: on this thread if there is no limit. */
    <T> T within(Optional<Duration> limit, Supplier<T> work) {
        return limit.isEmpty()
                ? work.get()
                : supervise(new Watch(null, limit.map(Watchdog::atLeastTheLeast), Progress.NONE), work);
    }

    static Duration atLeastTheLeast(Duration limit) {
        return limit.compareTo(LEAST_LIMIT) > 0 ? limit : LEAST_LIMIT;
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
