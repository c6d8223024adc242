package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.SoundingReader;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Row;
import org.sondage.io.internal.text.TextSheet;
import org.sondage.io.sheet.Sheet;

/** Reads pyGIMLi's .ves files. A fifth column is the phase, and a sixth its error, which is not used. */
@Component(service = SoundingReader.class)
public final class VesReader extends DelimitedReader {
    @Override
    public String id() {
        return "ves";
    }

    @Override
    public String summary() {
        return "pyGIMLi sounding: AB/2, MN/2, apparent resistivity, error";
    }

    @Override
    public Match recognise(DataSource source) {
        return source.extension().equals("ves") ? Match.LIKELY : Match.NO;
    }

    @Override
    List<String> usualColumns() {
        return List.of("ab2", "mn2", "rhoa", "error", "chargeability", "-");
    }

    @Override
    void read(TextSheet text, Notes notes, Sheet.Receiver receiver) throws IOException {
        text.read((line, cells) -> {
            if (cells.size() == usualColumns().size() && new Row(line, cells).numbers() == cells.size()) {
                notes.add(Notes.UNUSED_COLUMNS, "not used: column 6, the error of the phase");
            }
            return receiver.row(line, cells);
        });
    }
}
