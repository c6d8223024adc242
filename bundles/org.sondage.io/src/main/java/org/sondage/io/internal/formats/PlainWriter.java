package org.sondage.io.internal.formats;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.io.SoundingWriter;
import org.sondage.api.survey.Dipole;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;

/** Writes one sounding as lines of numbers, in another program's format, and says what the format loses. */
abstract class PlainWriter implements SoundingWriter {
    /** An ideal dipole is written with this half-length, as a part of the spacing; ρa changes by about 1e-6. */
    private static final double IDEAL_HALF_LENGTH = 1e-3;

    /** Writes a sounding whose readings all have values. */
    abstract void write(Sounding sounding, Writer out, Collection<String> losses) throws IOException;

    boolean keepsChargeability(Sounding sounding) {
        return false;
    }

    @Override
    public boolean holdsSeveral() {
        return false;
    }

    @Override
    public List<String> write(List<Sounding> soundings, OutputStream out) throws IOException {
        if (soundings.size() != 1) {
            throw InputException.of(Finding.error(
                    "format-cannot-hold", "a ." + extension() + " file holds one sounding, not " + soundings.size()));
        }
        if (soundings.get(0).readings().stream().anyMatch(reading -> Double.isNaN(reading.apparentResistivity()))) {
            throw InputException.of(Finding.error(
                    "format-cannot-hold", "a ." + extension() + " file cannot hold readings with no value; write csv"));
        }
        Set<String> losses = new LinkedHashSet<>();
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        write(soundings.get(0), writer, losses);
        if (soundings.get(0).hasChargeability() && !keepsChargeability(soundings.get(0))) {
            losses.add("the chargeability is not written; csv and xlsx keep it");
        }
        if (!soundings.get(0).direction().isEmpty()) {
            losses.add("the format does not keep the direction of the traverse");
        }
        writer.flush();
        return List.copyOf(losses);
    }

    static String line(double... values) {
        StringJoiner line = new StringJoiner("\t", "", "\n");
        for (double value : values) {
            line.add(Numbers.exact(value));
        }
        return line.toString();
    }

    static boolean statesErrors(Sounding sounding) {
        return sounding.readings().stream()
                .anyMatch(reading -> reading.relativeError().isPresent());
    }

    /** Returns whether some reading is masked although its value could be used. */
    static boolean masksValues(Sounding sounding) {
        return sounding.readings().stream()
                .anyMatch(reading -> reading.isMasked() && reading.apparentResistivity() > 0);
    }

    /** Returns A, B, M and N, with an ideal dipole opened out, since the format has only electrodes. */
    static List<Optional<Electrode>> electrodes(Reading reading, Collection<String> losses) {
        Geometry geometry = reading.geometry();
        List<Optional<Electrode>> electrodes = new ArrayList<>(4);
        for (Dipole pair : List.of(geometry.current(), geometry.potential())) {
            if (pair.isIdeal()) {
                losses.add(
                        "the format has no ideal dipoles: each is written with a half-length of 1/1000 of the spacing");
                double azimuth = pair.idealAzimuth().orElseThrow();
                for (int side = -1; side <= 1; side += 2) {
                    double reach = side * IDEAL_HALF_LENGTH * geometry.spacing();
                    electrodes.add(Optional.of(new Electrode(
                            pair.centre().x() + reach * Math.cos(azimuth),
                            pair.centre().y() + reach * Math.sin(azimuth),
                            0)));
                }
            } else {
                electrodes.add(pair.first());
                electrodes.add(pair.second());
            }
        }
        return electrodes;
    }

    /** Notes that a format has no room for the name and the place of a sounding. */
    static void noteLostLabels(Sounding sounding, Collection<String> losses) {
        if (!sounding.name().equals("1") || !sounding.station().equals(Station.unknown())) {
            losses.add("the format keeps neither the name nor the coordinates of a station");
        }
    }
}
