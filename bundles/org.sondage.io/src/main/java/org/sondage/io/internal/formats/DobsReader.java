package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.SoundingReader;
import org.sondage.api.io.Table;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.table.Row;
import org.sondage.io.internal.text.TextSheet;
import org.sondage.io.sheet.Sheet;

/** Reads the .dobs files of SimPEG's tutorials, in which a remote electrode is written at the place of its partner. */
@Component(service = SoundingReader.class)
public final class DobsReader extends DelimitedReader {
    @Override
    public String id() {
        return "dobs";
    }

    @Override
    public String summary() {
        return "SimPEG observations: x, y, z of A, B, M, N, then apparent resistivity";
    }

    @Override
    public Match recognise(DataSource source) {
        return source.extension().equals("dobs") ? Match.LIKELY : Match.NO;
    }

    @Override
    List<String> usualColumns() {
        return List.of("ax", "ay", "az", "bx", "by", "bz", "mx", "my", "mz", "nx", "ny", "nz", "rhoa");
    }

    @Override
    void read(TextSheet text, Notes notes, Sheet.Receiver receiver) throws IOException {
        notes.add(
                "unit-assumed",
                "a .dobs file does not say what its last column is; it is read as apparent resistivity in " + "ohm·m",
                Options.nameColumns("to name it resistance"));
        text.read((line, cells) -> {
            List<Table.Cell> placed = new ArrayList<>(cells);
            for (int first = 0; first < 12 && cells.size() >= 12; first += 6) {
                boolean numbers = new Row(line, cells.subList(first, first + 3)).numbers() == 3;
                if (numbers && cells.subList(first, first + 3).equals(cells.subList(first + 3, first + 6))) {
                    placed.subList(first + 3, first + 6).replaceAll(cell -> Table.cell("-"));
                }
            }
            return receiver.row(line, placed);
        });
    }
}
