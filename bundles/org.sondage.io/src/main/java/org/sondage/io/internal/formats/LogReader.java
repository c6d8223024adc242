package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.ModelReader;
import org.sondage.api.io.SoundingReader.Match;
import org.sondage.io.internal.table.Limits;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Row;
import org.sondage.io.internal.text.TextFile;
import org.sondage.io.internal.text.TextSheet;

/** Reads a borehole log as a model. It takes the text files that no other reader of models knows. */
@Component
public final class LogReader implements ModelReader {
    /** A sample every millimetre of a hole a kilometre deep. */
    private static final int MOST_ROWS = 1_000_000;

    @Override
    public String id() {
        return "log";
    }

    @Override
    public String summary() {
        return "a log in a text file: rows of depth (m) and resistivity (ohm·m)";
    }

    @Override
    public Match recognise(DataSource source) throws IOException {
        return TextFile.isText(source) ? Match.POSSIBLE : Match.NO;
    }

    @Override
    public Earth read(DataSource source) throws IOException {
        List<Row> rows = new ArrayList<>();
        new TextSheet(new TextFile(source, Settings.none(), new Notes()), Settings.none()).read((line, cells) -> {
            Row row = new Row(line, cells);
            if (row.width() > 0) {
                rows.add(row);
            }
            Limits.check(rows.size(), MOST_ROWS, "rows", source.name());
            return true;
        });
        return new LogTable(source.name(), rows).earth();
    }
}
