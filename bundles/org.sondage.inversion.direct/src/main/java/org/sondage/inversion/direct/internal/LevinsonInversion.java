package org.sondage.inversion.direct.internal;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.inversion.Inversion;
import org.sondage.inversion.direct.internal.recursion.LevinsonRecursion;
import org.sondage.inversion.direct.internal.search.Reconstruction;
import org.sondage.inversion.direct.internal.search.SoundingScales;

/** The Levinson recursions on the images (Levy 1985, §4). */
@Component(service = Inversion.class)
public final class LevinsonInversion extends DirectInversion {
    @Override
    public String id() {
        return "levinson";
    }

    @Override
    public String summary() {
        return "Direct: accumulates thin layers by the Marchenko equations (Levy)";
    }

    @Override
    Reconstruction prepare(SoundingScales scales) {
        return EqualCells.of(scales, new LevinsonRecursion());
    }
}
