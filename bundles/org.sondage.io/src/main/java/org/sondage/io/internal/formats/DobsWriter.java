package org.sondage.io.internal.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.io.SoundingWriter;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

/** Writes the .dobs files of SimPEG's tutorials, with z up, and a remote electrode at the place of its partner. */
@Component(service = SoundingWriter.class)
public final class DobsWriter extends PlainWriter {
    @Override
    public String id() {
        return "dobs";
    }

    @Override
    public String summary() {
        return "SimPEG observations: x, y, z of A, B, M, N, then apparent resistivity";
    }

    @Override
    public String extension() {
        return "dobs";
    }

    @Override
    void write(Sounding sounding, Writer out, Collection<String> losses) throws IOException {
        for (Reading reading : sounding.readings()) {
            List<Optional<Electrode>> electrodes = electrodes(reading, losses);
            double[] values = new double[13];
            for (int i = 0; i < 4; i++) {
                Optional<Electrode> partner = electrodes.get(i ^ 1);
                Electrode place = electrodes.get(i).orElseGet(partner::orElseThrow);
                values[3 * i] = place.x();
                values[3 * i + 1] = place.y();
                values[3 * i + 2] = -place.depth();
            }
            values[12] = reading.apparentResistivity();
            out.write(line(values));
        }
        if (statesErrors(sounding) || masksValues(sounding)) {
            losses.add("the format keeps neither errors nor masks");
        }
        noteLostLabels(sounding, losses);
    }
}
