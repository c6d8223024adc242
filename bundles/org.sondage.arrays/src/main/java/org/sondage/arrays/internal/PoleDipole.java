package org.sondage.arrays.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.survey.Dipole;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Spacing;

/** The pole-dipole or half-Schlumberger array. */
@Component
public final class PoleDipole implements ElectrodeArray {
    @Override
    public String id() {
        return "pole-dipole";
    }

    @Override
    public String summary() {
        return "A, M, N in a line with B remote; the spacing runs from A to the centre of MN";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(Lengths.MN_RATIO);
    }

    @Override
    public Geometry layOut(Spacing spacing, Settings settings) {
        Lengths lengths = Lengths.of(spacing, settings, 0.5).requireHalfMnBelow(1);
        return Geometry.of(
                Dipole.of(Electrode.at(0), null), Dipoles.about(Electrode.at(lengths.distance()), 0, lengths.halfMn()));
    }
}
