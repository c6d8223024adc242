package org.sondage.tides.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.sondage.api.Numbers;
import org.sondage.api.command.Invocation;
import org.sondage.api.engine.Catalog;
import org.sondage.api.io.OutputFolder;
import org.sondage.api.io.Table;
import org.sondage.api.io.TableWriter;
import org.sondage.charts.Figure;
import org.sondage.charts.FigureFormat;

/** Hands results to the user: as JSON, and as files made by the installed writers. */
record Output(Invocation invocation, Catalog catalog) {
    /** Writes the fields of a JSON object. */
    interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    /** Prints one JSON document: the shelf and the sea, then the given fields. */
    void json(StepShelf shelf, Fields fields) throws IOException {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(invocation.out()).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeStartObject();
            json.writeNumberField("width", shelf.width());
            json.writeNumberField("shelfDepth", shelf.depth());
            json.writeNumberField("oceanDepth", shelf.sea().depth());
            json.writeNumberField("coriolis", shelf.sea().coriolis());
            json.writeNumberField("period", periodInHours(shelf.sea()));
            fields.write(json);
            json.writeEndObject();
        }
        invocation.out().println();
    }

    static void array(JsonGenerator json, String name, DoubleStream values) throws IOException {
        double[] numbers = values.toArray();
        json.writeFieldName(name);
        json.writeArray(numbers, 0, numbers.length);
    }

    /** Returns the shelf and the sea in one line. */
    static String describe(StepShelf shelf) {
        Sea sea = shelf.sea();
        return Numbers.text(shelf.width() / 1000, 4) + " km wide and " + Numbers.text(shelf.depth(), 4)
                + " m deep, ocean " + Numbers.text(sea.depth()) + " m, |f| "
                + String.format(Locale.ROOT, "%.4e", sea.coriolis()) + " /s, period " + Numbers.text(periodInHours(sea))
                + " h";
    }

    private static double periodInHours(Sea sea) {
        return 2 * Math.PI / sea.frequency() / 3600;
    }

    /** Saves a table as CSV and a figure as PNG and SVG, all under the table's name. */
    void save(OutputFolder folder, Table table, Figure figure) throws IOException {
        folder.write(
                table.name() + ".csv",
                out -> catalog.require(TableWriter.class, "csv").provider().write(table, out));
        for (String extension : List.of("png", "svg")) {
            folder.write(
                    table.name() + "." + extension,
                    out -> catalog.require(FigureFormat.class, extension)
                            .provider()
                            .write(figure, out));
        }
        invocation.inform("Saved " + table.name() + ".csv, .png and .svg in " + folder.path());
    }
}
