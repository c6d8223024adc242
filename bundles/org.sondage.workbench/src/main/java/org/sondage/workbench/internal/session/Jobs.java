package org.sondage.workbench.internal.session;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sondage.api.Progress;
import org.sondage.workbench.Session;

/** Runs long work off the event thread, and knows what is under way. Call it on the event thread. */
public final class Jobs {
    /** Work that is waiting or running. */
    public final class Running implements Session.Task, Progress {
        private final String title;
        private volatile double fraction = Double.NaN;
        private volatile String stage = "waiting";
        private volatile boolean cancelled;

        private Running(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        /** Returns the part that is done, or NaN if the work has not said. */
        public double fraction() {
            return fraction;
        }

        public String stage() {
            return stage;
        }

        @Override
        public void report(double part, String words) {
            fraction = part;
            stage = words;
        }

        @Override
        public boolean cancelled() {
            return cancelled;
        }

        @Override
        public boolean isActive() {
            return active.contains(this);
        }

        @Override
        public void cancel() {
            cancelled = true;
            if (active.remove(this)) {
                changed.run();
            }
        }
    }

    private final List<Running> active = new ArrayList<>();
    private final Messages messages;
    private final Runnable changed;

    // A thread for each job: a quick fit must never queue behind a long sampling.
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "workbench job");
        thread.setDaemon(true);
        return thread;
    });

    Jobs(Messages messages, Runnable changed) {
        this.messages = messages;
        this.changed = changed;
    }

    /** Returns the work under way, oldest first. */
    public List<Running> active() {
        return List.copyOf(active);
    }

    <T> Running run(String title, Function<Progress, T> work, Consumer<T> done) {
        Running job = new Running(title);
        active.add(job);
        threads.execute(() -> {
            job.stage = "";
            Runnable ending = outcome(job, work, done);
            EventQueue.invokeLater(() -> {
                if (active.remove(job)) {
                    // The ending may open a dialog, behind which the job should already be gone.
                    changed.run();
                    messages.attempt(title, ending);
                    changed.run();
                }
            });
        });
        changed.run();
        return job;
    }

    private <T> Runnable outcome(Running job, Function<Progress, T> work, Consumer<T> done) {
        try {
            T value = work.apply(job);
            return () -> done.accept(value);
        } catch (RuntimeException | Error failure) {
            return () -> messages.failed(job.title, failure);
        }
    }

    public void cancelAll() {
        active().forEach(Running::cancel);
    }

    /** Cancels everything and ends the threads. */
    public void close() {
        cancelAll();
        threads.shutdownNow();
    }
}
