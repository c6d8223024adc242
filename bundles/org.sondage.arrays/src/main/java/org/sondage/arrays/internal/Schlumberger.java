package org.sondage.arrays.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Spacing;

/** The Schlumberger array, with true finite MN or in the limit that measures the field at the centre. */
@Component
public final class Schlumberger implements ElectrodeArray {
    @Override
    public String id() {
        return "schlumberger";
    }

    @Override
    public String summary() {
        return "A, M, N, B in a line with a short MN; the spacing is AB/2";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(Lengths.MN_RATIO);
    }

    @Override
    public Geometry layOut(Spacing spacing, Settings settings) {
        Lengths lengths = Lengths.of(spacing, settings, 0.5);
        return Geometry.symmetric(lengths.distance(), lengths.halfMn());
    }
}
