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
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Job;
import org.sondage.api.io.Table;
import org.sondage.api.survey.Sounding;
import org.sondage.cli.internal.output.ResultFiles;
import org.sondage.cli.options.DataOptions;
import org.sondage.cli.options.FileNames;
import org.sondage.cli.options.OutputFiles;
import org.sondage.cli.options.ResultTables;

/** The output folder of {@code invert}: files per sounding and the journal as results finish, totals at the end. */
final class BatchFolder implements Closeable {
    /** Written last, so a journal without it is that of a run which did not end. */
    private static final String RESULTS = "results.json";

    private final OutputFiles files;
    private final List<Job> jobs;
    private final Journal journal;
    private final List<String> stems = new ArrayList<>();
    private final @Nullable Earth truth;
    /** Kept out of the journal, so that a resumed run tries them again. */
    private final Map<Integer, Finished> failed = new HashMap<>();

    private final List<Path> figures = new ArrayList<>();

    BatchFolder(OutputFiles files, List<Job> jobs, boolean filesPerSounding, @Nullable Earth truth) throws IOException {
        this.files = files;
        this.jobs = jobs;
        this.truth = truth;
        FileNames names = new FileNames();
        for (int i = 0; filesPerSounding && i < jobs.size(); i++) {
            Sounding sounding = jobs.get(i).sounding();
            stems.add(names.claim(jobs.size() == 1 ? DataOptions.title(sounding) : sounding.name()));
        }
        journal = new Journal(files.folder(), jobs);
    }

    /** Returns how many results are taken over from an earlier run. */
    int begin(boolean resume) throws IOException {
        Path results = files.folder().resolve(RESULTS);
        int done = 0;
        if (resume) {
            done = journal.resume();
        } else if (journal.isEmpty() || Files.exists(results)) {
            journal.clear();
        } else {
            throw new InputException(files.folder() + " holds a run that did not end; add --resume to go on with it, "
                    + "or delete its " + Journal.NAME + " to start afresh");
        }
        Files.deleteIfExists(results);
        return done;
    }

    boolean has(int index) {
        return journal.has(index);
    }

    void add(int index, Finished finished) throws IOException {
        if (!finished.result().isOk()) {
            failed.put(index, finished);
            return;
        }
        if (!stems.isEmpty()) {
            ResultFiles.writeTables(files, stems.get(index), finished.result());
            figures.add(ResultFiles.writeFigures(files, stems.get(index), finished.result(), truth));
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

    /** Writes the totals in the order of the input, and returns a sentence on what was saved. */
    String finish() throws IOException {
        files.table("models", "csv", new Table("models", ResultTables.MODEL_HEADER, ModelRows::new));
        files.file(RESULTS, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            ResultStream stream = new ResultStream(out);
            for (int i = 0; i < jobs.size(); i++) {
                stream.add(journal.has(i) ? journal.result(i) : get(i).json());
            }
            stream.end();
        });
        if (stems.isEmpty()) {
            return "Saved models.csv and " + RESULTS + " in " + files.folder()
                    + "; --figures adds a figure for each sounding";
        }
        return figures.size() == 1
                ? "Saved " + figures.get(0) + ", with the model and the fit beside it"
                : "Saved the figures, models and fits in " + files.folder();
    }

    @Override
    public void close() throws IOException {
        journal.close();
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
