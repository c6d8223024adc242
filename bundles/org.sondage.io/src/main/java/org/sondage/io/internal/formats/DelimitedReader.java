package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.io.Preview;
import org.sondage.api.io.ReadRequest;
import org.sondage.api.io.SoundingReader;
import org.sondage.io.internal.build.SheetPipeline;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.text.TextFile;
import org.sondage.io.internal.text.TextSheet;
import org.sondage.io.sheet.Sheet;
import org.sondage.io.sheet.Sheets;

/** A format that is a table in a text file. */
abstract class DelimitedReader implements SoundingReader {
    /** Returns the order of the columns in a file that has no header. */
    List<String> usualColumns() {
        return List.of();
    }

    /** Hands over the rows as the shared steps should see them. */
    void read(TextSheet text, Notes notes, Sheet.Receiver receiver) throws IOException {
        text.read(receiver);
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> settings = new ArrayList<>(Options.ALL);
        settings.add(TextFile.ENCODING);
        settings.add(TextSheet.SEPARATOR);
        return settings;
    }

    @Override
    public Dataset read(ReadRequest request) throws IOException {
        UnreadFormats.refuse(request.source());
        Notes notes = new Notes();
        Options options = new Options(request, usualColumns());
        TextSheet text = open(request.source(), request.settings(), notes);
        return SheetPipeline.read(List.of(adapt(text, notes)), text.separator(), options, notes);
    }

    @Override
    public Optional<Preview> preview(DataSource source, Settings settings, int rows) throws IOException {
        Notes notes = new Notes();
        return Optional.of(Sheets.preview(adapt(open(source, settings, notes), notes), rows));
    }

    private Sheet adapt(TextSheet text, Notes notes) {
        return new Sheet() {
            @Override
            public String name() {
                return "";
            }

            @Override
            public void read(Receiver receiver) throws IOException {
                DelimitedReader.this.read(text, notes, receiver);
            }
        };
    }

    private static TextSheet open(DataSource source, Settings settings, Notes notes) throws IOException {
        return new TextSheet(new TextFile(source, settings, notes), settings);
    }
}
