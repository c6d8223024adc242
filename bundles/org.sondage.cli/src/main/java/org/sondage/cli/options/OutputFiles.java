package org.sondage.cli.options;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.sondage.api.engine.Catalog;
import org.sondage.api.io.Table;
import org.sondage.api.io.TableWriter;
import org.sondage.charts.Figure;
import org.sondage.charts.FigureFormat;
import org.sondage.json.Json;

/** Writes into an output folder. A file appears whole or not at all, so a kill leaves none cut short. */
public final class OutputFiles {
    /** The bytes of a file. */
    @FunctionalInterface
    public interface Bytes {
        /** Writes them and leaves the stream open. */
        void write(OutputStream out) throws IOException;
    }

    private final Catalog catalog;
    private final Path folder;

    /** Writes into a folder that exists, with the installed writers. */
    public OutputFiles(Catalog catalog, Path folder) {
        this.catalog = catalog;
        this.folder = folder;
    }

    /** Returns the folder. */
    public Path folder() {
        return folder;
    }

    /** Writes a file, in place of any of that name, and returns its path. */
    public Path file(String name, Bytes content) throws IOException {
        Path partial = folder.resolve("." + name + ".part");
        try {
            Files.deleteIfExists(partial);
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW), 1 << 16)) {
                content.write(out);
            }
            return Files.move(partial, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Writes {@code STEM.json}. */
    public Path json(String stem, Json.Content content) throws IOException {
        return file(
                stem + ".json",
                out -> Json.print(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), content));
    }

    /** Writes a table with the writer of an extension, such as {@code csv}. */
    public Path table(String stem, String extension, Table table) throws IOException {
        TableWriter writer = catalog.require(TableWriter.class, extension).provider();
        return file(stem + "." + extension, out -> writer.write(table, out));
    }

    /** Writes {@code STEM.svg} and {@code STEM.png}, and returns the path of the latter. */
    public Path figure(String stem, Figure figure) throws IOException {
        figure(stem, "svg", figure);
        return figure(stem, "png", figure);
    }

    /** Writes a figure in the format of an extension. */
    public Path figure(String stem, String extension, Figure figure) throws IOException {
        FigureFormat format = catalog.require(FigureFormat.class, extension).provider();
        return file(stem + "." + extension, out -> format.write(figure, out));
    }
}
