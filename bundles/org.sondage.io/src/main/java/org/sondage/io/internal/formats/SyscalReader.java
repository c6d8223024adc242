package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.SoundingReader;
import org.sondage.api.io.Table;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Row;
import org.sondage.io.internal.text.TextFile;
import org.sondage.io.internal.text.TextSheet;
import org.sondage.io.sheet.Sheet;

/** Reads Prosys exports. Their stacking deviation is far below the true error, and is not taken for it. */
@Component(service = SoundingReader.class)
public final class SyscalReader extends DelimitedReader {
    private static final int HEADER_LINES = 20;

    @Override
    public String id() {
        return "syscal";
    }

    @Override
    public String summary() {
        return "IRIS Syscal text or CSV export from Prosys";
    }

    @Override
    public Match recognise(DataSource source) throws IOException {
        String start = TextFile.glance(source).toLowerCase(Locale.ROOT);
        return start.contains("el-array") || start.contains("spa.1") ? Match.CERTAIN : Match.NO;
    }

    /** Between blanks, all that comes before the first number is the name of the array. */
    @Override
    void read(TextSheet text, Notes notes, Sheet.Receiver receiver) throws IOException {
        text.read((line, written) -> {
            // The older exports do not give the unit of M, the chargeability.
            List<Table.Cell> cells = line > HEADER_LINES
                    ? written
                    : written.stream()
                            .map(cell -> cell instanceof Table.Text name
                                            && name.value().strip().equals("M")
                                    ? Table.cell("M (mV/V)")
                                    : cell)
                            .toList();
            if (text.separator() != ' ') {
                return receiver.row(line, cells);
            }
            Row row = new Row(line, cells);
            int first = 0;
            while (row.numbers() > 4 && row.numeral(first) == null) {
                first++;
            }
            return receiver.row(line, first > 1 ? cells.subList(first - 1, cells.size()) : cells);
        });
    }
}
