package org.sondage.arrays.internal;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.Settings;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Spacing;
import org.sondage.api.survey.Spacing.Measure;

/** The Wenner array: AB/2 = 1.5a and MN/2 = 0.5a. A sheet that states both halves is taken at its word. */
@Component
public final class Wenner implements ElectrodeArray {
    @Override
    public String id() {
        return "wenner";
    }

    @Override
    public String summary() {
        return "A, M, N, B in a line at equal steps; the spacing is the step a";
    }

    @Override
    public Geometry layOut(Spacing spacing, Settings settings) {
        if (spacing.get(Measure.HALF_AB).isPresent()) {
            double halfAb = Lengths.positive(spacing.get(Measure.HALF_AB), "AB/2");
            return Geometry.symmetric(halfAb, spacing.get(Measure.HALF_MN).orElse(halfAb / 3));
        }
        double step = Lengths.positive(spacing.first(Measure.A, Measure.MAIN), "the spacing a");
        return Geometry.symmetric(1.5 * step, 0.5 * step);
    }
}
