package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.ReadRequest;
import org.sondage.api.io.SoundingReader;
import org.sondage.io.internal.table.Notes;

/** Reads IPI2Win's .dat files. Their count of soundings may be wrong, so it is not heeded. */
@Component(service = SoundingReader.class)
public final class Ipi2WinReader extends ProgramReader {
    /** Soundings, the flag of chargeability, spacings, and the letter of the array. */
    private static final Pattern COUNTS = Pattern.compile("\\d+\\s+([01])\\s+(\\d{1,4})\\s+_?(\\p{L})_?(?:\\W.*)?");

    @Override
    public String id() {
        return "ipi2win";
    }

    @Override
    public String summary() {
        return "IPI2Win .dat: a profile of soundings that share their spacings";
    }

    @Override
    public Match recognise(DataSource source) throws IOException {
        Lines lines = Lines.glance(source);
        return COUNTS.matcher(lines.peek(2)).matches() && Lines.numbersIn(lines.peek(3)).length > 1
                ? Match.LIKELY
                : Match.NO;
    }

    @Override
    void read(ReadRequest request, Notes notes, Rows rows) throws IOException {
        Lines lines = Lines.of(request.source(), request.settings(), notes);
        lines.text();
        lines.text();
        Matcher counts = COUNTS.matcher(lines.text());
        if (!counts.matches()) {
            throw lines.fault("three counts and the letter of the array should stand here");
        }
        if (!counts.group(1).equals("0")) {
            throw InputException.of(
                    Finding.error(
                            "format-not-read",
                            request.source().name()
                                    + " is an IPI2Win file with chargeability, whose layout is not known; copy the readings into a table"));
        }
        String array = array(request, counts.group(3).equalsIgnoreCase("S") ? "schlumberger" : counts.group(3));
        List<Double> spacings = take(lines, Integer.parseInt(counts.group(2)), "spacings");
        rows.head("sounding", "array", "spacing", "rhoa (ohm m)");
        Map<String, Integer> timesNamed = new HashMap<>();
        while (lines.hasMore()) {
            String name = lines.text();
            int times = timesNamed.merge(name, 1, Integer::sum);
            List<Double> values =
                    take(lines, lines.whole(0, spacings.size(), "the count of readings"), "resistivities");
            for (int i = 0; i < values.size(); i++) {
                rows.add(
                        lines.number(),
                        List.of(times > 1 ? name + "#" + times : name, array),
                        spacings.get(i),
                        values.get(i));
            }
        }
    }

    /** Takes so many numbers, from one line or more. */
    private static List<Double> take(Lines lines, int count, String what) {
        List<Double> values = new ArrayList<>();
        while (values.size() < count) {
            Arrays.stream(lines.numbers(1, count + " " + what)).forEach(values::add);
        }
        if (values.size() > count) {
            throw lines.fault("there are " + values.size() + " " + what + " where the file promises " + count);
        }
        return values;
    }
}
