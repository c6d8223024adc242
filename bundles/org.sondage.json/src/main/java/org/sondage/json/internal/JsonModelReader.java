package org.sondage.json.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.earth.Earth;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.ModelReader;
import org.sondage.api.io.SoundingReader;
import org.sondage.json.EarthJson;

/** Reads Sondage's own model files, and the model of a file that holds one result. */
@Component
public final class JsonModelReader implements ModelReader {
    private static final int HEAD_BYTES = 512;

    /** A bracket or a comment, after any byte-order mark, blanks and the zeros of UTF-16 and UTF-32. */
    private static final Pattern OPENING = Pattern.compile("[^!-~]*[{\\[/]");

    @Override
    public String id() {
        return "json";
    }

    @Override
    public String summary() {
        return "a model as {\"layers\": [...]}, or a result that holds one";
    }

    @Override
    public SoundingReader.Match recognise(DataSource source) throws IOException {
        return source.extension().equals("json")
                        || OPENING.matcher(new String(source.head(HEAD_BYTES), StandardCharsets.ISO_8859_1))
                                .lookingAt()
                ? SoundingReader.Match.LIKELY
                : SoundingReader.Match.NO;
    }

    @Override
    public Earth read(DataSource source) {
        return EarthJson.read(source);
    }
}
