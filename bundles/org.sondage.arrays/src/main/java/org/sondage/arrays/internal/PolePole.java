package org.sondage.arrays.internal;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.Settings;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Spacing;
import org.sondage.api.survey.Spacing.Measure;

/** The pole-pole array, which measures the potential of a point source. */
@Component
public final class PolePole implements ElectrodeArray {
    @Override
    public String id() {
        return "pole-pole";
    }

    @Override
    public String summary() {
        return "A and M, with B and N remote; the spacing is AM";
    }

    @Override
    public Geometry layOut(Spacing spacing, Settings settings) {
        double distance = Lengths.positive(spacing.first(Measure.A, Measure.MAIN, Measure.HALF_AB), "the spacing AM");
        return Geometry.of(
                Electrode.at(0),
                null,
                Electrode.at(distance * spacing.get(Measure.N).orElse(1)),
                null);
    }
}
