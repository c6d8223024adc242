package org.sondage.io.internal.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.io.SoundingWriter;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.io.internal.words.Vocabulary;

/** Writes pyGIMLi's unified data format, with z up and 0 for a remote electrode. */
@Component(service = SoundingWriter.class)
public final class UnifiedWriter extends PlainWriter {
    @Override
    public String id() {
        return "unified";
    }

    @Override
    public String summary() {
        return "pyGIMLi unified data format";
    }

    @Override
    public String extension() {
        return "ohm";
    }

    /** The format has no empty cells, and its unit is a word. */
    @Override
    boolean keepsChargeability(Sounding sounding) {
        return Vocabulary.unit(sounding.chargeabilityUnit()) != null
                && sounding.readings().stream()
                        .allMatch(reading -> reading.chargeability().isPresent());
    }

    @Override
    void write(Sounding sounding, Writer out, Collection<String> losses) throws IOException {
        Map<Electrode, Integer> numbers = new TreeMap<>(Comparator.comparingDouble(Electrode::x)
                .thenComparingDouble(Electrode::y)
                .thenComparingDouble(Electrode::depth));
        for (Reading reading : sounding.readings()) {
            electrodes(reading, losses).forEach(electrode -> electrode.ifPresent(place -> numbers.put(place, 0)));
        }
        out.write(numbers.size() + "\n# x y z\n");
        int count = 0;
        for (Map.Entry<Electrode, Integer> electrode : numbers.entrySet()) {
            electrode.setValue(++count);
            out.write(line(
                    electrode.getKey().x(),
                    electrode.getKey().y(),
                    -electrode.getKey().depth()));
        }
        boolean errors = statesErrors(sounding);
        boolean masks = masksValues(sounding);
        boolean chargeable = keepsChargeability(sounding);
        out.write(sounding.readings().size() + "\n# a b m n rhoa" + (errors ? " err" : "")
                + (!chargeable
                        ? ""
                        : sounding.chargeabilityUnit().equals("mrad") ? " ip" : " ip/" + sounding.chargeabilityUnit())
                + (masks ? " valid" : "") + "\n");
        for (Reading reading : sounding.readings()) {
            double[] values = new double[8];
            int filled = 0;
            for (Optional<Electrode> electrode : electrodes(reading, losses)) {
                values[filled++] = electrode.map(numbers::get).orElse(0);
            }
            values[filled++] = reading.apparentResistivity();
            if (errors) {
                values[filled++] = reading.relativeError().orElse(0);
            }
            if (chargeable) {
                values[filled++] = reading.chargeability().orElseThrow();
            }
            if (masks) {
                values[filled++] = reading.isMasked() ? 0 : 1;
            }
            out.write(line(Arrays.copyOf(values, filled)));
        }
        out.write("0\n");
        noteLostLabels(sounding, losses);
    }
}
