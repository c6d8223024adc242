package org.sondage.io.internal.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.io.SoundingWriter;
import org.sondage.api.survey.Sounding;

/** Writes soundings as our own table. */
@Component
public final class CsvSoundingWriter implements SoundingWriter {
    @Override
    public String id() {
        return "csv";
    }

    @Override
    public String summary() {
        return "Sondage's own table, which keeps everything";
    }

    @Override
    public String extension() {
        return "csv";
    }

    @Override
    public boolean holdsSeveral() {
        return true;
    }

    @Override
    public List<String> write(List<Sounding> soundings, OutputStream out) throws IOException {
        new CsvTableWriter().write(SoundingTable.of(soundings), out);
        return List.of();
    }
}
