package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.ReadRequest;
import org.sondage.api.io.SoundingReader;
import org.sondage.io.internal.table.Notes;

/** Reads the input of Water4, which ends with two zeros. */
@Component(service = SoundingReader.class)
public final class Water4Reader extends ProgramReader {

    @Override
    public String id() {
        return "water4";
    }

    @Override
    public String summary() {
        return "Water4 input: a title, the code of the array, and rows of spacing and resistivity";
    }

    @Override
    public Match recognise(DataSource source) throws IOException {
        Lines lines = Lines.glance(source);
        boolean titled = Lines.numbersIn(lines.text()).length < 2;
        int code = lines.hasMore() ? Lines.countIn(lines.text()) : -1;
        int rows = 0;
        while (titled && (code == 1 || code == 2) && lines.hasMore() && Lines.numbersIn(lines.peek(0)).length == 2) {
            if (Arrays.equals(Lines.numbersIn(lines.text()), new double[2])) {
                return rows > 2 ? Match.LIKELY : Match.NO;
            }
            rows++;
        }
        return Match.NO;
    }

    @Override
    void read(ReadRequest request, Notes notes, Rows rows) throws IOException {
        Lines lines = Lines.of(request.source(), request.settings(), notes);
        lines.text();
        String stated = lines.whole(1, 2, "the code of the array") == 1 ? "schlumberger" : "wenner";
        String array = array(request, stated);
        if (!array.equals(stated)) {
            notes.add("array-assumed", "the array is read as " + array + ", though the file says " + stated);
        }
        rows.head("array", "spacing", "rhoa (ohm m)");
        while (lines.hasMore()) {
            double[] row = lines.numbers(2, "a spacing and a resistivity");
            if (row[0] == 0) {
                break;
            }
            rows.add(lines.number(), List.of(array), row[0], row[1]);
        }
        if (lines.hasMore()) {
            notes.add(
                    "rows-left-out",
                    "line " + (lines.number() + 1) + " and any after it are left out, as two zeros end the readings");
        }
    }
}
