package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Setting;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.io.ReadRequest;
import org.sondage.api.io.SoundingReader;
import org.sondage.io.internal.build.SheetPipeline;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.text.TextFile;

/** Reads pyGIMLi's unified data format: a counted list of electrodes, then a counted list of readings by number. */
@Component
public final class UnifiedReader implements SoundingReader {
    @Override
    public String id() {
        return "unified";
    }

    @Override
    public String summary() {
        return "pyGIMLi unified data format (.dat, .ohm, .shm)";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(Options.LENGTH_UNIT, Options.Z, TextFile.ENCODING);
    }

    @Override
    public Match recognise(DataSource source) throws IOException {
        int electrodes = -1;
        int listed = 0;
        for (String line : TextFile.glance(source).lines().toList()) {
            List<String> fields = UnifiedSheet.fields(line);
            List<String> names = UnifiedSheet.names(line);
            if (electrodes > 0 && listed == 0 && UnifiedSheet.areCoordinates(names)) {
                return Match.CERTAIN;
            }
            if (fields.isEmpty()) {
                continue;
            }
            if (electrodes < 0) {
                electrodes = UnifiedSheet.count(fields);
                if (electrodes < 2) {
                    break;
                }
            } else if (listed++ == electrodes && UnifiedSheet.count(fields) > 0) {
                return Match.CERTAIN;
            }
        }
        return List.of("ohm", "shm").contains(source.extension()) ? Match.LIKELY : Match.NO;
    }

    @Override
    public Dataset read(ReadRequest request) throws IOException {
        UnreadFormats.refuse(request.source());
        Notes notes = new Notes();
        UnifiedSheet sheet = new UnifiedSheet(new TextFile(request.source(), request.settings(), notes), notes);
        return SheetPipeline.read(List.of(sheet), '\0', new Options(request, List.of()).surveyed(), notes);
    }
}
