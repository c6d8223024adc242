package org.sondage.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.sondage.api.engine.Catalog;
import org.sondage.api.io.OutputFolder;
import org.sondage.api.io.Table;
import org.sondage.api.io.TableWriter;
import org.sondage.charts.Figure;
import org.sondage.charts.FigureFormat;
import org.sondage.json.Json;

/** Writes JSON, tables and figures into an output folder, with the installed writers. Each returns the file's path. */
public record OutputFiles(Catalog catalog, OutputFolder folder) {
    /** Returns the same for the files on one subject; see {@link OutputFolder#about}. */
    public OutputFiles about(String subject) {
        return new OutputFiles(catalog, folder.about(subject));
    }

    /** Writes {@code STEM.json}. */
    public Path json(String stem, Json.Content content) throws IOException {
        return folder.write(
                stem + ".json",
                out -> Json.print(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), content));
    }

    /** Writes a table with the writer of an extension, such as {@code csv}. */
    public Path table(String stem, String extension, Table table) throws IOException {
        TableWriter writer = catalog.require(TableWriter.class, extension).provider();
        return folder.write(stem + "." + extension, out -> writer.write(table, out));
    }

    /** Writes {@code STEM.svg} and {@code STEM.png}, and returns the path of the latter. */
    public Path figure(String stem, Figure figure) throws IOException {
        figure(stem, "svg", figure);
        return figure(stem, "png", figure);
    }

    /** Writes a figure in the format of an extension. */
    public Path figure(String stem, String extension, Figure figure) throws IOException {
        FigureFormat format = catalog.require(FigureFormat.class, extension).provider();
        return folder.write(stem + "." + extension, out -> format.write(figure, out));
    }
}
