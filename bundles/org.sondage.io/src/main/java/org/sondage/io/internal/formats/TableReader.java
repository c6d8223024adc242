package org.sondage.io.internal.formats;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.SoundingReader;

/** Reads any table in a text file. It takes the files that no other reader knows. */
@Component(service = SoundingReader.class)
public final class TableReader extends DelimitedReader {
    @Override
    public String id() {
        return "table";
    }

    @Override
    public String summary() {
        return "a table in a text file: CSV, tabs, blanks or Markdown";
    }

    @Override
    public Match recognise(DataSource source) {
        return Match.POSSIBLE;
    }
}
