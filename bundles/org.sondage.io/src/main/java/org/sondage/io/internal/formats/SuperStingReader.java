package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.SoundingReader;
import org.sondage.api.io.Table;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Row;
import org.sondage.io.internal.text.TextFile;
import org.sondage.io.internal.text.TextSheet;
import org.sondage.io.internal.words.Vocabulary;
import org.sondage.io.sheet.Sheet;

/** Reads .stg files, whose columns have no names and whose three title lines recur where files were joined. */
@Component(service = SoundingReader.class)
public final class SuperStingReader extends DelimitedReader {
    @Override
    public String id() {
        return "supersting";
    }

    @Override
    public String summary() {
        return "AGI SuperSting .stg file";
    }

    @Override
    public Match recognise(DataSource source) throws IOException {
        if (TextFile.glance(source).contains("Advanced Geosciences")) {
            return Match.CERTAIN;
        }
        return source.extension().equals("stg") ? Match.LIKELY : Match.NO;
    }

    @Override
    void read(TextSheet text, Notes notes, Sheet.Receiver receiver) throws IOException {

        text.read(new Records(text.fileName(), notes, receiver));
    }

    /** Puts a header over the records, and again wherever the unit of length changes. */
    private static final class Records implements Sheet.Receiver {
        private static final List<String> FIRST_FIELDS =
                List.of("number", "remark", "date", "time", "V/I (ohm)", "dev", "tx", "rhoa", "remark");
        private static final int FIELDS = FIRST_FIELDS.size() + 12;

        private final String file;
        private final Sheet.Receiver receiver;
        private String unit = "m";
        private String headedUnit = "";

        private final Notes notes;

        Records(String file, Notes notes, Sheet.Receiver receiver) {
            this.notes = notes;
            this.file = file;
            this.receiver = receiver;
        }

        @Override
        public boolean row(int line, List<Table.Cell> cells) {
            Row row = new Row(line, cells);
            if (row.text(0).toLowerCase(Locale.ROOT).startsWith("unit")) {
                unit = row.text(0).substring(row.text(0).indexOf(':') + 1).strip();
                if (Vocabulary.unit(unit) == null) {
                    throw InputException.of(Finding.error(
                                    "unknown-unit",
                                    "line " + line + " of " + file + ": " + Notes.quote(unit)
                                            + " is not a unit of length")
                            .withValue("line", line));
                }
            }
            if (row.numeral(0) == null) {
                return true;
            }
            if (row.width() < FIELDS) {
                throw InputException.of(Finding.error(
                                "damaged-file",
                                "line " + line + " of " + file + ": a SuperSting record has at least " + FIELDS
                                        + " fields, but this has " + row.width())
                        .withValue("line", line));
            }
            if (!unit.equals(headedUnit)) {
                headedUnit = unit;
                receiver.row(0, header());
            }
            if (row.text(FIELDS).toUpperCase(Locale.ROOT).startsWith("IP")) {
                notes.add(Notes.UNUSED_COLUMNS, "not used: the fields from 'IP:' on, which hold the chargeability");
            }
            return receiver.row(line, cells.subList(0, FIELDS));
        }

        private List<Table.Cell> header() {
            List<Table.Cell> header = new ArrayList<>();
            FIRST_FIELDS.forEach(name -> header.add(Table.cell(name)));
            for (String electrode : List.of("a", "b", "m", "n")) {
                for (String axis : List.of("x", "y", "z")) {
                    header.add(Table.cell(electrode + axis + " (" + unit + ")"));
                }
            }
            return header;
        }
    }
}
