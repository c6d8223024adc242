package org.sondage.workbench.internal.widgets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.sondage.api.InputException;
import org.sondage.api.engine.Catalog;
import org.sondage.charts.Figure;
import org.sondage.charts.FigureFormat;
import org.sondage.output.AtomicFile;
import org.sondage.workbench.Session;

/** Writes a figure to a file that the user names. The extension picks the format. */
public final class FigureExport {
    private FigureExport() {}

    public static void ask(Session session, Figure figure, String extension) {
        Catalog catalog = session.engine().catalog();
        session.askFileToSave("Export figure", figure.title() + "." + extension)
                .ifPresent(file -> session.run(
                        "Exporting " + file.getFileName(),
                        progress -> write(catalog, figure, file),
                        written -> session.inform("Exported " + written)));
    }

    private static Path write(Catalog catalog, Figure figure, Path file) {
        String name = String.valueOf(file.getFileName());
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        FigureFormat format = catalog.require(FigureFormat.class, extension).provider();
        try {
            AtomicFile.write(file, out -> format.write(figure, out));
        } catch (IOException failure) {
            throw new InputException(file + " cannot be written: " + failure.getMessage(), failure);
        }
        return file;
    }
}
