package org.sondage.engine.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Holds the engine's threads, and supervises a single run on one of them while the caller waits. */
final class Watchdog implements Supervisor, Executor, AutoCloseable {
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "sondage-engine");
        thread.setDaemon(true);
        return thread;
    });

    @Override
    public <T> T supervise(Watch watch, Supplier<T> work) {
        watch.checkCancelled();
        Future<T> future = threads.submit(work::get);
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
            throw Guard.explain(watch.provider(), failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("cancelled");
        } finally {
            watch.abandon();
            future.cancel(true);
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
