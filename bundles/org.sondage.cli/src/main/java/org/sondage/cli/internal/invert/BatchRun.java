package org.sondage.cli.internal.invert;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.command.Invocation;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Result;
import org.sondage.cli.internal.options.RecipeOptions;
import org.sondage.cli.internal.output.Folders;

/** One run of {@code invert}: saves results as they finish, and shows them in the order of the input. */
final class BatchRun implements Closeable {
    /** Larger batches get files per sounding only when asked. */
    static final int MOST_WITH_FIGURES = 20;

    private final Engine engine;
    private final Invocation invocation;
    private final List<Job> jobs;
    private final @Nullable Earth truth;
    private final Presenter presenter;
    private final Map<Integer, Finished> waiting = new HashMap<>();
    private @Nullable BatchFolder folder;
    private int shown;
    /** While every result is a refusal nothing is shown, since the whole run may yet be one case of bad input. */
    private boolean accepted;

    BatchRun(Engine engine, Invocation invocation, List<Job> jobs, @Nullable Earth truth) {
        this.engine = engine;
        this.invocation = invocation;
        this.jobs = jobs;
        this.truth = truth;
        presenter = new Presenter(invocation, jobs.size());
    }

    /** Returns whether every result has a model. */
    boolean run() throws IOException {
        boolean resume = invocation.settings().get(InvertCommand.RESUME);
        Optional<Path> named = invocation.outputFolder();
        if (named.isPresent()) {
            open(named.get(), resume);
        } else if (resume) {
            throw new InputException("--resume needs the folder of the earlier run: add --out DIR");
        }
        int[] open = IntStream.range(0, jobs.size()).filter(i -> !isSaved(i)).toArray();
        engine.invertAll(
                Arrays.stream(open).mapToObj(jobs::get).toList(),
                RecipeOptions.threads(invocation.settings()),
                invocation.progress(),
                (result, index) -> {
                    try {
                        accept(open[index], result);
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure);
                    }
                });
        if (!accepted) {
            Result first = Objects.requireNonNull(waiting.get(0)).result();
            throw InputException.of(first.error().orElseThrow()).at(place(first));
        }
        showInOrder();
        boolean allOk = presenter.end();
        if (folder != null) {
            folder.finish(invocation::tell).ifPresent(invocation::inform);
        }
        return allOk;
    }

    private String place(Result result) {
        String source = result.sounding().source();
        return jobs.size() == 1 ? source : "sounding " + result.sounding().name() + " of " + source;
    }

    private void open(Path path, boolean resume) throws IOException {
        boolean figures =
                jobs.size() <= MOST_WITH_FIGURES || invocation.settings().get(InvertCommand.FIGURES);
        BatchFolder opened =
                new BatchFolder(engine.catalog(), Folders.open(invocation, path), jobs, figures, truth, resume);
        folder = opened;
        int done = opened.begin();
        if (done > 0) {
            accepted = true;
            invocation.inform("Resuming: " + done + " of " + jobs.size() + " soundings are already done");
        }
        for (Map.Entry<Integer, Finished> early : waiting.entrySet()) {
            opened.add(early.getKey(), early.getValue());
        }
    }

    private void accept(int index, Result result) throws IOException {
        accepted |= result.status() != Result.Status.REFUSED;
        if (accepted && folder == null && !invocation.json()) {
            open(invocation.outputFolderOrNew(), false);
        }
        Finished finished = Finished.of(result);
        if (folder != null) {
            folder.add(index, finished);
        }
        waiting.put(index, finished);
        if (accepted) {
            showInOrder();
        }
    }

    private boolean isSaved(int index) {
        return folder != null && folder.has(index);
    }

    private void showInOrder() throws IOException {
        while (shown < jobs.size() && (waiting.containsKey(shown) || isSaved(shown))) {
            Finished finished = waiting.remove(shown);
            presenter.show(
                    finished != null ? finished : Objects.requireNonNull(folder).get(shown));
            shown++;
        }
    }

    @Override
    public void close() throws IOException {
        if (folder != null) {
            folder.close();
        }
    }
}
