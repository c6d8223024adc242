package org.sondage.arrays.internal;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Spacing;

/** The name for readings that come with the place of each electrode, and so have no spacing to lay out. */
@Component
public final class General implements ElectrodeArray {
    @Override
    public String id() {
        return "general";
    }

    @Override
    public String summary() {
        return "any four electrodes, given by their coordinates";
    }

    @Override
    public Geometry layOut(Spacing spacing, Settings settings) {
        throw new InputException(
                "the general array has no spacings; give a table with the columns ax, ay, adepth and the same for b, m and n");
    }
}
