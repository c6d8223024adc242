package org.sondage.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.io.ReadRequest;
import org.sondage.api.io.SoundingReader;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Spacing;
import org.sondage.arrays.internal.DipoleDipole;
import org.sondage.arrays.internal.PoleDipole;
import org.sondage.arrays.internal.Schlumberger;
import org.sondage.arrays.internal.Wenner;
import org.sondage.io.internal.formats.AbemReader;
import org.sondage.io.internal.formats.DobsReader;
import org.sondage.io.internal.formats.Ipi2WinReader;
import org.sondage.io.internal.formats.Res2DInvReader;
import org.sondage.io.internal.formats.SonetReader;
import org.sondage.io.internal.formats.SuperStingReader;
import org.sondage.io.internal.formats.SyscalReader;
import org.sondage.io.internal.formats.TableReader;
import org.sondage.io.internal.formats.UnifiedReader;
import org.sondage.io.internal.formats.VesReader;
import org.sondage.io.internal.formats.Water4Reader;
import org.sondage.io.internal.formats.WinResistReader;

/** Reads bytes as the engine would, with the reader that knows them best. */
record Reads(DataSource source, Optional<String> array, Settings settings, boolean surveyOnly) implements ReadRequest {
    private static final List<ElectrodeArray> ARRAYS =
            List.of(new Schlumberger(), new Wenner(), new DipoleDipole(), new PoleDipole());
    private static final List<SoundingReader> READERS = List.of(
            new TableReader(),
            new VesReader(),
            new DobsReader(),
            new UnifiedReader(),
            new SyscalReader(),
            new AbemReader(),
            new SuperStingReader(),
            new SonetReader(),
            new WinResistReader(),
            new Res2DInvReader(),
            new Water4Reader(),
            new Ipi2WinReader());

    static Dataset text(String text, String... flags) {
        return bytes("sheet.csv", text.getBytes(StandardCharsets.UTF_8), flags);
    }

    /** Reads with flags such as {@code "--array", "wenner"}. */
    static Dataset bytes(String name, byte[] content, String... flags) {
        Settings settings = Settings.none();
        for (int i = 0; i < flags.length; i += 2) {
            settings = settings.with(flags[i].substring(2), flags[i + 1]);
        }
        return new Reads(
                        DataSource.of(name, content),
                        settings.texts("array").stream().findFirst(),
                        settings,
                        false)
                .read();
    }

    Dataset read() {
        try {
            SoundingReader best = READERS.get(0);
            for (SoundingReader reader : READERS) {
                best = reader.recognise(source).compareTo(best.recognise(source)) > 0 ? reader : best;
            }
            return best.read(this);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public Geometry layOut(String id, Spacing spacing) {
        return ARRAYS.stream()
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException("no array " + id))
                .layOut(spacing, Settings.none());
    }
}
