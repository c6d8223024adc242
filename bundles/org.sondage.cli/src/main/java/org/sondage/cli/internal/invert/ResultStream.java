package org.sondage.cli.internal.invert;

import java.io.IOException;
import java.io.Writer;

/** The document {@code {"results": [...]}}, written as results arrive, a line each. It holds at least one. */
final class ResultStream {
    private final Writer out;
    private boolean begun;

    ResultStream(Writer out) {
        this.out = out;
    }

    void add(String result) throws IOException {
        out.write(begun ? ",\n" : "{\"results\": [\n");
        out.write(result);
        begun = true;
    }

    void end() throws IOException {
        out.write("\n]}\n");
        out.flush();
    }
}
