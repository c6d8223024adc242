package org.sondage.workbench.internal.model;

import java.awt.EventQueue;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.workbench.internal.session.Messages;
import org.sondage.workbench.internal.widgets.Remedies;

/**
 * The answer to the newest of a stream of questions, such as the response to a model that is being dragged. It is
 * computed off the event thread, which waits only a moment: a quick answer is painted in the same frame, and a slow one
 * follows while the window stays alive. Questions that are overtaken are never computed.
 *
 * @param <Q> the question, which must compare by value
 * @param <A> the answer
 */
public final class Latest<Q, A> implements AutoCloseable {
    private static final long PATIENCE_MILLISECONDS = 25;

    /** A question with its answer, or with why there is none. */
    public record Answered<Q, A>(Q question, Optional<A> answer, List<Finding> faults) {
        /** Returns why there is no answer, and what to do about it. */
        public String fault() {
            return faults.stream().map(Remedies::say).collect(Collectors.joining("; "));
        }
    }

    private final Function<Q, A> compute;
    private final Runnable late;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "workbench response");
        thread.setDaemon(true);
        return thread;
    });
    private boolean busy;
    private @Nullable Answered<Q, A> last;

    /** The second argument is run on the event thread when an answer has come late, and should ask again. */
    public Latest(Function<Q, A> compute, Runnable late) {
        this.compute = compute;
        this.late = late;
    }

    /** Returns the answer to this question if it is there in time, and else the last one that was found. */
    public Optional<Answered<Q, A>> ask(Q question) {
        if (!busy && (last == null || !last.question().equals(question))) {
            CompletableFuture<Answered<Q, A>> future = CompletableFuture.supplyAsync(() -> answer(question), worker);
            try {
                last = future.get(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException | ExecutionException | InterruptedException slow) {
                busy = true;
                worker.execute(() -> EventQueue.invokeLater(() -> arrive(future.join())));
            }
        }
        return Optional.ofNullable(last);
    }

    private void arrive(Answered<Q, A> answered) {
        busy = false;
        last = answered;
        if (!worker.isShutdown()) {
            late.run();
        }
    }

    private Answered<Q, A> answer(Q question) {
        try {
            return new Answered<>(question, Optional.of(compute.apply(question)), List.of());
        } catch (RuntimeException | Error failure) {
            return new Answered<>(question, Optional.empty(), List.of(Messages.findingOf(failure)));
        }
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }
}
