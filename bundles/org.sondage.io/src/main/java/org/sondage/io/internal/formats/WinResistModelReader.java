package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.ModelReader;
import org.sondage.api.io.SoundingReader;
import org.sondage.io.internal.table.Notes;

/** Reads the model of WinResist's results: the thicknesses, and then the resistivities. */
@Component(service = ModelReader.class)
public final class WinResistModelReader implements ModelReader {

    @Override
    public String id() {
        return "winresist";
    }

    @Override
    public String summary() {
        return "the model in a WinResist .RST file";
    }

    @Override
    public SoundingReader.Match recognise(DataSource source) throws IOException {
        return WinResistReader.match(source);
    }

    @Override
    public Earth read(DataSource source) throws IOException {
        Lines lines = Lines.of(source, Settings.none(), new Notes());
        if (lines.hasMore()) {
            lines.text();
            lines.text();
        }
        int layers = lines.whole(1, 1000, "the count of layers");
        if (lines.hasMore()) {
            lines.text();
        }
        double[] thicknesses = new double[layers - 1];
        double[] resistivities = new double[layers];
        Arrays.setAll(thicknesses, i -> lines.numbers(1, "a thickness")[0]);
        Arrays.setAll(resistivities, i -> lines.numbers(1, "a resistivity")[0]);
        try {
            return Earth.of(resistivities, thicknesses);
        } catch (InputException refused) {
            throw refused.at(source.name());
        }
    }
}
