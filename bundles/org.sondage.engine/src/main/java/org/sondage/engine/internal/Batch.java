package org.sondage.engine.internal;

import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import org.sondage.api.Progress;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Result;

/** Many jobs on several threads. Workers wait for a slow listener, so memory does not grow with the jobs. */
final class Batch {
    private static final int WAITING_RESULTS = 256;
    private static final long POLL_MILLISECONDS = 50;
    /** Up to this many jobs, one slow method may be left running alone, so each may use every thread. */
    private static final int FEW_JOBS = 32;

    private record Finished(int index, Result result) {}

    private final Inverter inverter;
    private final List<Job> jobs;
    private final int threads;
    private final Progress progress;
    private final Watchdog.Leash ofJobs;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger working = new AtomicInteger();
    private final BlockingQueue<Finished> finished = new ArrayBlockingQueue<>(WAITING_RESULTS);
    private volatile boolean unheard;

    Batch(Inverter inverter, List<Job> jobs, int threads, Progress progress) {
        this.inverter = inverter;
        this.jobs = jobs;
        this.threads = Math.max(1, threads);
        this.progress = progress;
        this.ofJobs = new Watchdog.Leash(jobs.size() == 1 ? progress : silent(progress));
    }

    private static Progress silent(Progress outer) {
        return new Progress() {
            @Override
            public void report(double fraction, String stage) {}

            @Override
            public boolean cancelled() {
                return outer.cancelled();
            }
        };
    }

    void run(Executor executor, ObjIntConsumer<Result> listener) {
        int workers = Math.min(threads, jobs.size());
        working.set(workers);
        for (int i = 0; i < workers; i++) {
            executor.execute(this::work);
        }
        try {
            int done = 0;
            while (done < jobs.size() && (working.get() > 0 || !finished.isEmpty())) {
                Finished one = finished.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                if (one != null) {
                    listener.accept(one.result(), one.index());
                    done++;
                }
                if (jobs.size() > 1) {
                    progress.report(done / (double) jobs.size(), done + " of " + jobs.size() + " done");
                }
            }
            if (done < jobs.size() && !progress.cancelled()) {
                throw new IllegalStateException("the batch broke off after " + done + " of " + jobs.size() + " jobs");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("cancelled");
        } finally {
            unheard = true;
            ofJobs.abandon();
        }
    }

    private void work() {
        try {
            int index;
            while (!ofJobs.cancelled() && (index = next.getAndIncrement()) < jobs.size()) {
                Result result = inverter.invert(jobs.get(index), jobs.size() <= FEW_JOBS ? threads : 1, ofJobs);
                boolean delivered = false;
                while (!delivered && !unheard) {
                    delivered = finished.offer(new Finished(index, result), POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                }
            }
        } catch (InterruptedException shutDown) {
            Thread.currentThread().interrupt();
        } finally {
            working.decrementAndGet();
        }
    }
}
