package org.sondage.io.project.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.sondage.api.io.DataSource;

/** Tells a project from other files. Every file that any command reads passes here, so it loads no JSON library. */
public final class Signature {
    /** The value of {@code format}, which is the first field of a project. */
    static final String FORMAT = "sondage-project";

    /** Without its dot. */
    public static final String EXTENSION = "sondage";

    private static final int HEAD_BYTES = 128;

    private Signature() {}

    public static boolean isBorneBy(DataSource source) throws IOException {
        return source.extension().equals(EXTENSION)
                || new String(source.head(HEAD_BYTES), StandardCharsets.ISO_8859_1).contains("\"" + FORMAT + "\"");
    }
}
