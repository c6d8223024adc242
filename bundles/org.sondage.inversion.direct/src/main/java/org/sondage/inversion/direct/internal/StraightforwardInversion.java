package org.sondage.inversion.direct.internal;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.inversion.Inversion;
import org.sondage.inversion.direct.internal.front.FrontEnd;
import org.sondage.inversion.direct.internal.recursion.StraightforwardRecursion;
import org.sondage.inversion.direct.internal.search.Reconstruction;
import org.sondage.inversion.direct.internal.search.SoundingScales;

/** The straightforward inversion scheme (Niwas and de Lima 2006, §3). */
@Component(service = Inversion.class)
public final class StraightforwardInversion extends DirectInversion {
    @Override
    public String id() {
        return "sis";
    }

    @Override
    public String summary() {
        return "Direct: minimum-norm images and the inverse recurrence (Niwas and de Lima)";
    }

    @Override
    FrontEnd ownFrontEnd() {
        return FrontEnd.MINIMUM_NORM;
    }

    @Override
    Reconstruction prepare(SoundingScales scales) {
        return EqualCells.of(scales, new StraightforwardRecursion());
    }
}
