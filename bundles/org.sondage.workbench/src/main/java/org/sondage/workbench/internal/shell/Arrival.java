package org.sondage.workbench.internal.shell;

import java.io.IOException;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.ProviderException;
import org.sondage.api.engine.ReadOptions;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.io.Preview;
import org.sondage.api.io.SoundingReader;
import org.sondage.io.project.Project;
import org.sondage.io.project.file.ProjectFile;
import org.sondage.workbench.internal.session.Messages;

/** What came of reading a source with no help from the user. */
sealed interface Arrival {
    /** How many rows of a table are shown for naming its columns. */
    int PREVIEW_ROWS = 60;

    /** A project. */
    record Saved(Project project) implements Arrival {}

    /** Soundings. */
    record Understood(Dataset dataset) implements Arrival {}

    /** A file that the user can help to read. */
    record Ambiguous(DataSource source, SoundingReader reader, Optional<Preview> preview) implements Arrival {
        /** Returns the first cells as the reader splits them with these settings. */
        Optional<Preview> cells(Settings settings) {
            return cellsOf(source, reader, settings);
        }
    }

    /** A file that cannot be read. */
    record Refused(Finding reason) implements Arrival {}

    /** Reads a source; if a preview is wanted, even a file that is understood counts as ambiguous. */
    static Arrival of(Engine engine, Supplier<DataSource> opener, boolean previewWanted) {
        try {
            DataSource source = opener.get();
            if (ProjectFile.recognises(source)) {
                return new Saved(StoredProjects.reviewed(ProjectFile.read(source), engine));
            }
            try {
                Dataset dataset = engine.read(source, ReadOptions.none());
                return previewWanted ? ambiguous(engine, source) : new Understood(dataset);
            } catch (InputException unclear) {
                Ambiguous ambiguous = ambiguous(engine, source);
                if (ambiguous.preview().isEmpty() && !previewWanted) {
                    throw unclear;
                }
                return ambiguous;
            }
        } catch (IOException | InputException | ProviderException failure) {
            return new Refused(Messages.findingOf(failure));
        }
    }

    private static Ambiguous ambiguous(Engine engine, DataSource source) {
        SoundingReader reader = engine.catalog().all(SoundingReader.class).stream()
                .map(Catalog.Entry::provider)
                .max(Comparator.comparing(each -> matchOf(each, source)))
                .orElseThrow(() -> new InputException("no reader is installed"));
        return new Ambiguous(source, reader, cellsOf(source, reader, Settings.none()));
    }

    private static Optional<Preview> cellsOf(DataSource source, SoundingReader reader, Settings settings) {
        try {
            return reader.preview(source, settings, PREVIEW_ROWS)
                    .filter(table -> table.rows().stream().anyMatch(row -> !row.isEmpty()));
        } catch (IOException failure) {
            throw new InputException(source.name() + " cannot be read: " + failure.getMessage(), failure);
        }
    }

    // The engine has already told of a reader that breaks here.
    private static SoundingReader.Match matchOf(SoundingReader reader, DataSource source) {
        try {
            return reader.recognise(source);
        } catch (IOException | RuntimeException | LinkageError broken) {
            return SoundingReader.Match.NO;
        }
    }
}
