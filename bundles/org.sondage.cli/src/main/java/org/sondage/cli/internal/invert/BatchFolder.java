package org.sondage.cli.internal.invert;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Origin;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.io.Table;
import org.sondage.api.survey.Sounding;
import org.sondage.export.OutputFiles;
import org.sondage.export.ResultFiles;
import org.sondage.export.ResultTables;
import org.sondage.output.AtomicFile;
import org.sondage.output.FileNames;
import org.sondage.output.StagedFolder;

/** The output folder of {@code invert}: files per sounding and the journal as results finish, totals at the end. */
final class BatchFolder implements Closeable {
    /** Delivered at the end, so a journal without it is that of a run which did not end. */
    private static final String RESULTS = "results.json";

    private final StagedFolder folder;
    private final OutputFiles files;
    private final List<Job> jobs;
    private final Journal journal;
    private final List<String> stems = new ArrayList<>();
    private final @Nullable Earth truth;
    /** Kept out of the journal, so that a resumed run tries them again. */
    private final Map<Integer, Finished> failed = new HashMap<>();

    private final List<Path> figures = new ArrayList<>();
    private final boolean filesPerSounding;
    private final boolean resume;

    BatchFolder(
            Catalog catalog,
            StagedFolder folder,
            List<Job> jobs,
            boolean filesPerSounding,
            @Nullable Earth truth,
            boolean resume)
            throws IOException {
        this.folder = folder;
        this.files = new OutputFiles(catalog, folder);
        this.filesPerSounding = filesPerSounding;
        this.resume = resume;
        this.jobs = jobs;
        this.truth = truth;
        FileNames names = new FileNames();
        for (int i = 0; i < jobs.size(); i++) {
            Sounding sounding = jobs.get(i).sounding();
            stems.add(names.claim(jobs.size() == 1 ? sounding.title() : sounding.name()));
        }
        Path first = folder.path().resolve(Journal.NAME);
        Path ofRerun = folder.path().resolve(Journal.OF_RERUN);
        Journal.requireOurs(first);
        Journal.requireOurs(ofRerun);
        boolean ended = Files.exists(folder.path().resolve(RESULTS)) && Files.exists(first);
        journal = new Journal(Files.exists(ofRerun) || (ended && !resume) ? ofRerun : first, jobs);
    }

    /** Returns how many results are taken over from an earlier run. */
    int begin() throws IOException {
        if (!resume && !journal.isEmpty()) {
            throw new InputException(folder.path() + " holds a run that did not end; add --resume to go on with it, "
                    + "or delete its " + journal.file().getFileName() + " to start afresh");
        }
        int done = journal.resume();
        Set<List<String>> checked = new HashSet<>();
        for (int i = 0; i < jobs.size(); i++) {
            if (journal.has(i)) {
                Origin origin = get(i).result().origin();
                if (checked.add(
                        List.of(origin.bundle(), origin.version(), origin.forwardModel(), origin.forwardVersion()))) {
                    requireSameProviders(origin);
                }
            }
        }
        folder.makeResumable(done > 0);
        return done;
    }

    /** Results of two versions in one table would look like differences in the ground. */
    private void requireSameProviders(Origin origin) {
        Catalog.Entry<Inversion> method = files.catalog()
                .require(Inversion.class, jobs.get(0).recipe().method().id());
        requireSame(method.id(), origin.bundle() + " " + origin.version(), method.bundle() + " " + method.version());
        if (!origin.forwardVersion().isEmpty()) {
            requireSame(
                    origin.forwardModel(),
                    origin.forwardVersion(),
                    files.catalog()
                            .find(ForwardModel.class, origin.forwardModel())
                            .map(Catalog.Entry::version)
                            .orElse("none"));
        }
    }

    private void requireSame(String id, String then, String now) {
        if (!then.equals(now)) {
            throw InputException.of(Finding.error(
                    "provider-changed",
                    "--resume cannot go on with " + journal.file()
                            + ": it was written by another version of '" + id + "' (" + then + "; installed is " + now
                            + "). Install that version again, or name another folder with --out"));
        }
    }

    boolean has(int index) {
        return journal.has(index);
    }

    void add(int index, Finished finished) throws IOException {
        if (!finished.result().isOk()) {
            failed.put(index, finished);
            return;
        }
        // Even with no files of its own, a result makes those of an earlier run stale.
        OutputFiles own = files.about(stems.get(index));
        if (filesPerSounding) {
            ResultFiles.writeTables(own, stems.get(index), finished.result());
            figures.add(ResultFiles.writeFigures(own, stems.get(index), finished.result(), truth));
        }
        journal.append(index, finished.json());
    }

    Finished get(int index) {
        try {
            Finished failure = failed.get(index);
            return failure != null
                    ? failure
                    : Finished.parse(journal.result(index), jobs.get(index).sounding());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Writes the totals in the order of the input, delivers all files, and returns a sentence on what was saved. */
    Optional<String> finish(Consumer<Finding> warn) throws IOException {
        Path models = files.table("models", "csv", new Table("models", ResultTables.MODEL_HEADER, ModelRows::new));
        Path results = folder.write(RESULTS, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            ResultStream stream = new ResultStream(out);
            for (int i = 0; i < jobs.size(); i++) {
                stream.add(journal.has(i) ? journal.result(i) : get(i).json());
            }
            stream.end();
        });
        if (failed.size() == jobs.size()) {
            folder.markFailed();
        }
        List<String> outdated = failed.keySet().stream()
                .sorted()
                .map(stems::get)
                .filter(stem -> Files.exists(folder.path().resolve(stem + "_model.json")))
                .toList();
        if (!folder.deliver()) {
            return Optional.empty();
        }
        outdated.forEach(stem -> warn.accept(Finding.warning(
                "results-kept",
                "the files of " + stem + " in " + folder.path()
                        + " are from an earlier run, since it failed in this one")));
        journal.close();

        AtomicFile.replace(journal.file(), folder.path().resolve(Journal.NAME));
        if (!filesPerSounding) {
            return Optional.of("Saved " + models.getFileName() + " and " + results.getFileName() + " in "
                    + folder.path() + "; --figures adds a figure for each sounding");
        }
        return Optional.of(
                figures.size() == 1
                        ? "Saved " + figures.get(0) + ", with the model and the fit beside it"
                        : "Saved the figures, models and fits in " + folder.path());
    }

    @Override
    public void close() throws IOException {
        try (folder;
                journal) {
            if (journal.file().toFile().length() == 0) {
                Files.deleteIfExists(journal.file());
            }
        }
    }

    /** Reads one result at a time, so that a batch of any size fits in memory. */
    private final class ModelRows implements Iterator<List<Table.Cell>> {
        private int nextJob;
        private Iterator<List<Table.Cell>> rows = Collections.emptyIterator();

        @Override
        public boolean hasNext() {
            return rows.hasNext() || nextJob < jobs.size();
        }

        @Override
        public List<Table.Cell> next() {
            if (!rows.hasNext() && nextJob < jobs.size()) {
                Finished finished = get(nextJob++);
                rows = ResultTables.modelRows(finished.result(), finished.layers())
                        .iterator();
            }
            return rows.next();
        }
    }
}
