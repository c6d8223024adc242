package org.sondage.workbench.internal.model;

import java.awt.EventQueue;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Result;
import org.sondage.workbench.Session;

/** Runs many inversions as one job, and hands their results to the event thread as they finish. */
final class Batches {
    private Batches() {}

    /** The listener gets results by the index of their job: as many at a time as came while the window was busy. */
    static void run(
            Session session, String title, List<Job> jobs, int threads, Consumer<Map<Integer, Result>> listener) {
        Engine engine = session.engine();
        Queue<Map.Entry<Integer, Result>> arrived = new ConcurrentLinkedQueue<>();
        Runnable deliver = () -> {
            Map<Integer, Result> results = new TreeMap<>();
            for (var next = arrived.poll(); next != null; next = arrived.poll()) {
                results.put(next.getKey(), next.getValue());
            }
            if (!results.isEmpty()) {
                listener.accept(results);
            }
        };
        session.run(
                title,
                progress -> {
                    engine.invertAll(jobs, threads, progress, (result, index) -> {
                        arrived.add(Map.entry(index, result));
                        EventQueue.invokeLater(() -> {
                            if (!progress.cancelled()) {
                                deliver.run();
                            }
                        });
                    });
                    return jobs.size();
                },
                count -> deliver.run());
    }
}
