package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.SoundingReader;
import org.sondage.io.internal.text.TextFile;

/** Reads ABEM's tab-separated exports. Their stacking variation is not taken for the error. */
@Component(service = SoundingReader.class)
public final class AbemReader extends DelimitedReader {
    @Override
    public String id() {
        return "abem";
    }

    @Override
    public String summary() {
        return "ABEM Terrameter text export";
    }

    @Override
    public Match recognise(DataSource source) throws IOException {
        String start = TextFile.glance(source).toLowerCase(Locale.ROOT);
        return start.contains("a(x)") && start.contains("rho-a(") ? Match.CERTAIN : Match.NO;
    }
}
