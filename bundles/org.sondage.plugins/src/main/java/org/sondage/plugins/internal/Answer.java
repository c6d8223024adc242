package org.sondage.plugins.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.sondage.json.Json;

/** What an action of {@code plugins} has to say, for people and as JSON. */
interface Answer {
    void print(PrintWriter out);

    void writeFields(JsonGenerator json) throws IOException;

    default boolean isFailure() {
        return false;
    }

    /** Files that were created, installed or removed, and the lines that tell of it. */
    record Changed(String field, List<Path> files, List<String> lines) implements Answer {
        @Override
        public void print(PrintWriter out) {
            lines.forEach(out::println);
        }

        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            Json.texts(json, field, files.stream().map(Path::toString).toList());
        }
    }
}
