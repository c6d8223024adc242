package org.sondage.io.internal.formats;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.SoundingReader;

/** Reads pyGIMLi's .ves files. Their last two columns, the phase and its error, are not used. */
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
        return List.of("ab2", "mn2", "rhoa", "error", "-", "-");
    }
}
