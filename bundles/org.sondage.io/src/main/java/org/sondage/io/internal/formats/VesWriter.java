package org.sondage.io.internal.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.io.SoundingWriter;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.io.internal.build.ArrayNames;

/** Writes pyGIMLi's .ves files, with the name and the place of the station in comments. */
@Component(service = SoundingWriter.class)
public final class VesWriter extends PlainWriter {
    @Override
    public String id() {
        return "ves";
    }

    @Override
    public String summary() {
        return "pyGIMLi sounding: AB/2, MN/2, apparent resistivity, error";
    }

    @Override
    public String extension() {
        return "ves";
    }

    @Override
    void write(Sounding sounding, Writer out, Collection<String> losses) throws IOException {
        if (!sounding.readings().isEmpty() && ArrayNames.of(sounding.readings()).equals("general")) {
            throw InputException.of(Finding.error(
                    "format-cannot-hold",
                    "a .ves file holds only Schlumberger and Wenner readings about one centre; "
                            + "write unified, dobs or csv"));
        }
        out.write("# sounding: " + sounding.name().replace('\n', ' ').replace('\r', ' ') + "\n");
        comment("x", sounding.station().x(), out);
        comment("y", sounding.station().y(), out);
        comment("elevation", sounding.station().elevation(), out);
        comment("latitude", sounding.station().latitude(), out);
        comment("longitude", sounding.station().longitude(), out);
        out.write("# ab/2\tmn/2\trhoa\terr\n");
        for (Reading reading : sounding.readings()) {
            Geometry geometry = reading.geometry();
            if (geometry.isIdeal()) {
                losses.add("MN/2 is not known and is written as 0; pyGIMLi needs its true length");
            }
            if (reading.relativeError().isEmpty()) {
                losses.add("pyGIMLi needs an error for every reading, so 3 % is written where none is stated");
            }
            out.write(line(
                    geometry.spacing(),
                    geometry.potential().length() / 2,
                    reading.apparentResistivity(),
                    reading.relativeError().orElse(0.03)));
        }
        if (masksValues(sounding)) {
            losses.add("the format has no masks: masked readings are written like the others");
        }
    }

    private static void comment(String name, OptionalDouble value, Writer out) throws IOException {
        if (value.isPresent()) {
            out.write("# " + name + ": " + Numbers.exact(value.getAsDouble()) + "\n");
        }
    }
}
