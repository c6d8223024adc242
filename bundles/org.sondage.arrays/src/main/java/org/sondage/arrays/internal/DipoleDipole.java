package org.sondage.arrays.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Spacing;

/** The axial dipole-dipole array. */
@Component
public final class DipoleDipole implements ElectrodeArray {
    @Override
    public String id() {
        return "dipole-dipole";
    }

    @Override
    public String summary() {
        return "B, A, M, N in a line with AB = MN; the spacing runs between their centres";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(Lengths.MN_RATIO);
    }

    @Override
    public Geometry layOut(Spacing spacing, Settings settings) {
        return OrientedDipoleArray.dipoles(Lengths.of(spacing, settings, 1), 0, 0);
    }
}
