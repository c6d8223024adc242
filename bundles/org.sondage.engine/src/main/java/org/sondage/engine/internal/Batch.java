package org.sondage.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Progress;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.ProviderException;
import org.sondage.api.engine.Result;

/**
 * Many jobs on several threads. Each worker runs its jobs itself, since handing a job of two milliseconds to another
 * thread idles a core; the calling thread watches the workers and replaces one that is stuck. Workers wait for a slow
 * listener, so memory does not grow with the jobs.
 */
final class Batch {
    private static final int WAITING_RESULTS = 256;
    /** Up to this many jobs, one slow method may be left running alone, so each may use every thread. */
    private static final int FEW_JOBS = 32;

    private record Finished(int index, Result result) {}

    private record Running(int index, Watch watch) {}

    private final Inverter inverter;
    private final List<Job> jobs;
    private final int threads;
    private final Progress progress;
    private final Progress ofJobs = new JobProgress();
    private final AtomicInteger next = new AtomicInteger();
    private final BlockingQueue<Finished> finished = new ArrayBlockingQueue<>(WAITING_RESULTS);
    private volatile boolean ended;

    Batch(Inverter inverter, List<Job> jobs, int threads, Progress progress) {
        this.inverter = inverter;
        this.jobs = jobs;
        this.threads = Math.max(1, threads);
        this.progress = progress;
    }

    void run(Executor executor, ObjIntConsumer<Result> listener) {
        List<Worker> workers = new ArrayList<>();
        try {
            while (workers.size() < Math.min(threads, jobs.size())) {
                workers.add(startWorker(executor));
            }
            int done = 0;
            while (done < jobs.size() && (workers.stream().anyMatch(Worker::isWorking) || !finished.isEmpty())) {
                for (Finished one : collect(workers, executor)) {
                    listener.accept(one.result(), one.index());
                    done++;
                }
                if (jobs.size() > 1) {
                    progress.report(done / (double) jobs.size(), done + " of " + jobs.size() + " done");
                }
            }
            if (done < jobs.size() && !progress.cancelled()) {
                throw brokenOff(workers, done);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("cancelled");
        } finally {
            ended = true;
            workers.forEach(worker -> worker.task.cancel(true));
        }
    }

    /** Returns what to throw when the workers have ended early, with the exception that ended one as its cause. */
    private IllegalStateException brokenOff(List<Worker> workers, int done) throws InterruptedException {
        String what = "the batch broke off after " + done + " of " + jobs.size() + " jobs";
        for (Worker worker : workers) {
            try {
                worker.task.get();
            } catch (ExecutionException failure) {
                return new IllegalStateException(what + ": " + failure.getCause(), failure.getCause());
            }
        }
        return new IllegalStateException(what);
    }

    /** Waits briefly for a result, and adds a failure for each worker that has to be replaced. */
    private List<Finished> collect(List<Worker> workers, Executor executor) throws InterruptedException {
        List<Finished> results = new ArrayList<>();
        Optional.ofNullable(finished.poll(Watch.POLL_MILLISECONDS, TimeUnit.MILLISECONDS))
                .ifPresent(results::add);
        for (int w = 0; w < workers.size(); w++) {
            Optional<Finished> failure = workers.get(w).dismissIfAtFault();
            if (failure.isPresent()) {
                results.add(failure.get());
                workers.set(w, startWorker(executor));
            }
        }
        return results;
    }

    private Worker startWorker(Executor executor) {
        Worker worker = new Worker();
        executor.execute(worker.task);
        return worker;
    }

    /** A lone job reports its own progress; of several, only the count is told. */
    private final class JobProgress implements Progress {
        @Override
        public void report(double fraction, String stage) {
            if (jobs.size() == 1 && !ended) {
                progress.report(fraction, stage);
            }
        }

        @Override
        public boolean cancelled() {
            return ended || progress.cancelled();
        }
    }

    private final class Worker implements Supervisor {
        private final FutureTask<Boolean> task = new FutureTask<>(this::work);
        /** Whoever clears this, the worker or the calling thread, delivers the job's result. */
        private final AtomicReference<@Nullable Running> running = new AtomicReference<>();

        private int index;
        private boolean dismissed;

        private boolean work() throws InterruptedException {
            while (!dismissed && !ofJobs.cancelled() && (index = next.getAndIncrement()) < jobs.size()) {
                Result result = inverter.invert(jobs.get(index), jobs.size() <= FEW_JOBS ? threads : 1, ofJobs, this);
                // A method may have left its thread interrupted, which must not end the worker.
                Thread.interrupted();
                boolean settled = dismissed;
                while (!settled && !ended) {
                    settled =
                            finished.offer(new Finished(index, result), Watch.POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                }
            }
            return true;
        }

        @Override
        public <T> T supervise(Watch watch, Supplier<T> work) {
            Running run = new Running(index, watch);
            running.set(run);
            try {
                T value = watch.run(work);
                watch.requirePresent();
                return value;
            } finally {
                dismissed = !running.compareAndSet(run, null);
                watch.abandon();
            }
        }

        boolean isWorking() {
            return !task.isDone();
        }

        Optional<Finished> dismissIfAtFault() {
            Running run = running.get();
            if (run == null) {
                return Optional.empty();
            }
            try {
                run.watch().check();
                return Optional.empty();
            } catch (ProviderException | CancellationException fault) {
                if (!running.compareAndSet(run, null)) {
                    return Optional.empty();
                }
                run.watch().abandon();
                task.cancel(true);
                Result failure = Inverter.failure(jobs.get(run.index()), fault);
                return Optional.of(new Finished(
                        run.index(), failure.withSeconds(run.watch().seconds())));
            }
        }
    }
}
