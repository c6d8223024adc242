package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.earth.Earth;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.ReadRequest;
import org.sondage.api.io.SoundingReader;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.text.TextFile;

/** Reads WinResist's results. The smoothed curve beside the readings is computed from them. */
@Component(service = SoundingReader.class)
public final class WinResistReader extends ProgramReader {

    @Override
    public String id() {
        return "winresist";
    }

    @Override
    public String summary() {
        return "WinResist .RST: the readings as they were made, and the model";
    }

    @Override
    public Match recognise(DataSource source) throws IOException {
        return match(source);
    }

    static Match match(DataSource source) throws IOException {
        String start = TextFile.glance(source).toLowerCase(Locale.ROOT);
        return start.contains("thick+resis") ? Match.CERTAIN : Match.NO;
    }

    @Override
    void read(ReadRequest request, Notes notes, Rows rows) throws IOException {
        Lines lines = Lines.of(request.source(), request.settings(), notes);
        String array = array(request, lines.hasMore() ? lines.text() : "");
        String name = lines.text();
        while (!lines.text().toLowerCase(Locale.ROOT).startsWith("raw")) {
            if (!lines.hasMore()) {
                throw lines.fault("the file ends before the heading 'Raw Dist' of its readings");
            }
        }
        rows.head("sounding", "array", "spacing", "rhoa (ohm m)");
        while (lines.hasMore()) {
            double[] row = lines.numbers(2, "a spacing and a resistivity");
            rows.add(lines.number(), List.of(name, array), row[0], row[1]);
        }
    }

    @Override
    Map<String, Earth> models(DataSource source) throws IOException {
        return Map.of("WinResist", new WinResistModelReader().read(source));
    }
}
