package org.sondage.inversion.direct.internal;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.inversion.Inversion;
import org.sondage.inversion.direct.internal.recursion.SchurRecursion;
import org.sondage.inversion.direct.internal.search.Reconstruction;
import org.sondage.inversion.direct.internal.search.SoundingScales;

/** Schur's algorithm on the images (Levy 1985, §3). */
@Component(service = Inversion.class)
public final class SchurInversion extends DirectInversion {
    @Override
    public String id() {
        return "schur";
    }

    @Override
    public String summary() {
        return "Direct: strips thin layers from the series of the reflection function (Levy)";
    }

    @Override
    Reconstruction prepare(SoundingScales scales) {
        return EqualCells.of(scales, new SchurRecursion());
    }
}
