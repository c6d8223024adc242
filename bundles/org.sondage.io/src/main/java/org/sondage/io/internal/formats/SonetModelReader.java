package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.ModelReader;
import org.sondage.api.io.SoundingReader;
import org.sondage.io.internal.table.Notes;

/** Reads SONET's models: rows of resistivity and thickness. A layer's chargeability, which may follow, is not read. */
@Component(service = ModelReader.class)
public final class SonetModelReader implements ModelReader {

    @Override
    public String id() {
        return "sonet";
    }

    @Override
    public String summary() {
        return "a SONET .MOD file, or the one beside an .EXP file";
    }

    @Override
    public SoundingReader.Match recognise(DataSource source) throws IOException {
        boolean model = source.extension().equals("mod")
                && Lines.numbersIn(Lines.glance(source).peek(0)).length >= 2;
        return model || SonetReader.namesSpacings(source) ? SoundingReader.Match.LIKELY : SoundingReader.Match.NO;
    }

    @Override
    public Earth read(DataSource source) throws IOException {
        DataSource file = !SonetReader.namesSpacings(source)
                ? source
                : source.neighbour(source.baseName() + ".MOD")
                        .orElseThrow(() -> InputException.of(Finding.error(
                                "file-missing",
                                source.name() + " holds readings, and there is no " + source.baseName()
                                        + ".MOD beside it")));
        Lines lines = Lines.of(file, Settings.none(), new Notes());
        List<double[]> rows = new ArrayList<>();
        do {
            rows.add(lines.numbers(2, "a resistivity and a thickness"));
        } while (SonetReader.goesOn(lines));
        try {
            return Earth.of(
                    rows.stream().mapToDouble(row -> row[0]).toArray(),
                    rows.stream()
                            .limit(rows.size() - 1L)
                            .mapToDouble(row -> row[1])
                            .toArray());
        } catch (InputException refused) {
            throw refused.at(file.name());
        }
    }
}
