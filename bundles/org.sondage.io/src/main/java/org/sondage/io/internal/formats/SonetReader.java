package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.ReadRequest;
import org.sondage.api.io.SoundingReader;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.text.TextFile;

/** Reads SONET's readings, which are paired row by row with the spacings of another file. */
@Component(service = SoundingReader.class)
public final class SonetReader extends ProgramReader {

    @Override
    public String id() {
        return "sonet";
    }

    @Override
    public String summary() {
        return "SONET .EXP, with the .STT file of spacings beside it";
    }

    @Override
    public Match recognise(DataSource source) throws IOException {
        if (namesSpacings(source)) {
            return Match.CERTAIN;
        }
        return source.extension().equals("stt") ? Match.LIKELY : Match.NO;
    }

    static boolean namesSpacings(DataSource source) throws IOException {
        return Lines.glance(source).peek(0).toLowerCase(Locale.ROOT).endsWith(".stt");
    }

    /** Returns whether the block has another row. It ends at "$", at −1 or with the file. */
    static boolean goesOn(Lines lines) {
        return lines.hasMore()
                && !lines.peek(0).equals("$")
                && !Arrays.equals(Lines.numbersIn(lines.peek(0)), new double[] {-1});
    }

    @Override
    void read(ReadRequest request, Notes notes, Rows rows) throws IOException {
        DataSource source = request.source();
        if (!namesSpacings(source)) {
            throw InputException.of(
                    Finding.error(
                            "no-readings",
                            source.name()
                                    + " does not begin with the name of an .STT file; of SONET's files, the .EXP holds the readings"));
        }
        Settings settings = request.settings().has(TextFile.ENCODING)
                        || !TextFile.glance(source).contains("\ufffd")
                ? request.settings()
                : request.settings().with(TextFile.ENCODING, "IBM866");
        Lines lines = Lines.of(source, settings, notes);
        List<double[]> spacings = spacings(source, lines.text(), notes);
        while (!lines.text().equals("$")) {
            if (!lines.hasMore()) {
                throw lines.fault("the file ends before the line $ that precedes the readings");
            }
        }
        rows.head("sounding", "ab2", "mn2", "I (mA)", "V (mV)", "rhoa (ohm m)", "error (%)", "chargeability (%)");
        int count = 0;
        for (; goesOn(lines); count++) {
            double[] row = Arrays.copyOf(lines.numbers(3, "I, V and a resistivity"), 6);
            if (count >= spacings.size()) {
                throw lines.fault("there are more readings than the " + spacings.size() + " spacings of the .STT file");
            }
            if (row[4] != 0 && row[5] != 0) {
                notes.add(Notes.UNUSED_COLUMNS, "not used: column 6, the error of the chargeability");
            }
            rows.add(
                    lines.number(),
                    List.of(source.baseName()),
                    spacings.get(count)[0],
                    spacings.get(count)[1],
                    row[0] == 0 ? Double.NaN : row[0],
                    row[1] == 0 ? Double.NaN : row[1],
                    row[2],
                    row[3],
                    row[4]);
        }
        if (count < spacings.size()) {
            notes.add(
                    "short-rows",
                    "the " + count + " readings are paired with the first of the " + spacings.size()
                            + " spacings of the .STT file");
        }
    }

    private static List<double[]> spacings(DataSource readings, String path, Notes notes) throws IOException {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        DataSource file = readings.neighbour(name)
                .orElseThrow(() -> InputException.of(Finding.error(
                        "file-missing",
                        "the spacings of " + readings.name() + " are in " + Notes.quote(name)
                                + ", which is not in the same folder")));
        Lines lines = Lines.of(file, Settings.none(), new Notes());
        List<double[]> spacings = new ArrayList<>();
        while (goesOn(lines)) {
            spacings.add(lines.numbers(2, "AB/2 and MN/2"));
        }
        if (spacings.stream().allMatch(row -> row[1] == 1) && spacings.stream().anyMatch(row -> row[0] <= 1)) {
            notes.add(
                    "spacing-assumed",
                    "MN/2 is 1 m even where AB/2 is no longer, so it is a placeholder, and MN is taken as very short");
            spacings.forEach(row -> row[1] = 0);
        }
        return spacings;
    }

    @Override
    Map<String, Earth> models(DataSource source) throws IOException {
        Optional<DataSource> model = source.neighbour(source.baseName() + ".MOD");
        return model.isEmpty() ? Map.of() : Map.of("SONET", new SonetModelReader().read(model.get()));
    }
}
