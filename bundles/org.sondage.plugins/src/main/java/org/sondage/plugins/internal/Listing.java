package org.sondage.plugins.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.sondage.api.engine.Catalog;
import org.sondage.json.Json;
import org.sondage.plugins.PluginManager.Problem;

/** What {@code plugins list} answers. */
record Listing(List<Catalog.Entry<?>> services, List<Problem> problems, List<Path> folders) implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("services");
        for (Catalog.Entry<?> service : services) {
            json.writeStartObject();
            json.writeStringField("kind", service.kind());
            json.writeStringField("id", service.id());
            json.writeStringField("bundle", service.bundle());
            json.writeStringField("version", service.version());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("problems");
        for (Problem problem : problems) {
            json.writeStartObject();
            json.writeStringField("file", problem.file().toString());
            json.writeStringField("message", problem.message());
            json.writeEndObject();
        }
        json.writeEndArray();
        Json.texts(json, "folders", folders.stream().map(Path::toString).toList());
    }

    @Override
    public void print(PrintWriter out) {
        String row = "%-" + width(Catalog.Entry::kind) + "s  %-" + width(Catalog.Entry::id) + "s  %-"
                + width(Catalog.Entry::bundle) + "s  %s%n";
        out.printf(row, "Kind", "Id", "Bundle", "Version");
        services.forEach(service -> out.printf(row, service.kind(), service.id(), service.bundle(), service.version()));
        out.printf("%nDrop-in folders:%n");
        folders.forEach(folder -> out.println("  " + folder));
        if (!problems.isEmpty()) {
            out.printf("%nNot working:%n");
            problems.forEach(problem -> out.printf("  %s%n    %s%n", problem.file(), problem.message()));
        }
    }

    private int width(Function<Catalog.Entry<?>, String> column) {
        return services.stream().map(column).mapToInt(String::length).max().orElse(1);
    }
}
