package org.sondage.cli.internal.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.command.Invocation;
import org.sondage.api.io.SoundingWriter;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;

/** Soundings for standard output. */
public final class SoundingText {
    private static final char BYTE_ORDER_MARK = '\ufeff';

    private SoundingText() {}

    /** Prints the readings, numbered as {@code --mask} counts them, and marks those that a check names. */
    public static void print(PrintWriter out, Sounding sounding, List<Finding> findings) {
        Set<Integer> suspect = new HashSet<>();
        findings.forEach(finding -> suspect.addAll(finding.readings()));
        boolean spacings = sounding.survey().stream().allMatch(Geometry::isSymmetric);
        TextTable table = new TextTable(
                "rrrrrrrrrrl",
                "No.",
                "AB/2 (m)",
                "MN/2 (m)",
                "A (m)",
                "B (m)",
                "M (m)",
                "N (m)",
                "rhoa (ohm·m)",
                "Error (%)",
                "Chargeability"
                        + (sounding.chargeabilityUnit().isEmpty() ? "" : " (" + sounding.chargeabilityUnit() + ")"),
                "");
        for (int i = 0; i < sounding.readings().size(); i++) {
            Reading reading = sounding.readings().get(i);
            Geometry geometry = reading.geometry();
            OptionalDouble error = reading.relativeError();
            table.add(
                    Integer.toString(i + 1),
                    spacings ? Numbers.text(geometry.spacing()) : "",
                    spacings && !geometry.isIdeal()
                            ? Numbers.text(geometry.potential().length() / 2)
                            : "",
                    spacings ? "" : place(geometry.current().first()),
                    spacings ? "" : place(geometry.current().second()),
                    spacings ? "" : place(geometry.potential().first()),
                    spacings ? "" : place(geometry.potential().second()),
                    Numbers.text(reading.apparentResistivity()),
                    error.isPresent() ? Numbers.text(100 * error.getAsDouble(), 3) : "",
                    reading.chargeability().isPresent()
                            ? Numbers.text(reading.chargeability().getAsDouble())
                            : "",
                    !reading.isUsed() ? "masked" : suspect.contains(i) ? "see warning" : "");
        }
        out.println(ResultText.heading(sounding)
                + (sounding.direction().isEmpty() ? "" : "; direction " + sounding.direction())
                + station(sounding.station()));
        table.print(out);
        out.println();
    }

    private static String place(Optional<Electrode> electrode) {
        return electrode
                .map(at -> Numbers.text(at.x())
                        + (at.y() == 0 ? "" : ", " + Numbers.text(at.y()))
                        + (at.depth() == 0 ? "" : " depth " + Numbers.text(at.depth())))
                .orElse("remote");
    }

    private static String station(Station station) {
        List<String> known = new ArrayList<>();
        station.x().ifPresent(x -> known.add("x " + Numbers.text(x, 10) + " m"));
        station.y().ifPresent(y -> known.add("y " + Numbers.text(y, 10) + " m"));
        station.latitude().ifPresent(north -> known.add("latitude " + Numbers.text(north, 10)));
        station.longitude().ifPresent(east -> known.add("longitude " + Numbers.text(east, 10)));
        station.elevation().ifPresent(height -> known.add("elevation " + Numbers.text(height) + " m"));
        return known.isEmpty() ? "" : "; " + String.join(", ", known);
    }

    /** Prints soundings in a writer's format, which must be text. */
    public static void convert(Invocation invocation, List<Sounding> soundings, SoundingWriter writer)
            throws IOException {
        if (soundings.size() > 1 && !writer.holdsSeveral()) {
            throw new InputException("the " + writer.id() + " format holds one sounding and there are "
                    + soundings.size() + "; pick one with --sounding, or add --out DIR for a file each");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<String> warnings = writer.write(soundings, bytes);
        String text = bytes.toString(StandardCharsets.UTF_8);
        if (text.indexOf('\0') >= 0) {
            throw new InputException("the " + writer.id() + " format is not text; add --out DIR");
        }
        warnings.forEach(invocation::warn);
        invocation.out().print(text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text);
    }
}
