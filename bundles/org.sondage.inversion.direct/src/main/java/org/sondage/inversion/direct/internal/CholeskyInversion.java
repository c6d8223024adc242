package org.sondage.inversion.direct.internal;

import org.osgi.service.component.annotations.Component;
import org.sondage.api.inversion.Inversion;
import org.sondage.inversion.direct.internal.recursion.FastCholeskyRecursion;
import org.sondage.inversion.direct.internal.search.Reconstruction;
import org.sondage.inversion.direct.internal.search.SoundingScales;

/** The fast Cholesky recursions on the images (Levy 1985, §4). */
@Component(service = Inversion.class)
public final class CholeskyInversion extends DirectInversion {
    @Override
    public String id() {
        return "cholesky";
    }

    @Override
    public String summary() {
        return "Direct: strips thin layers from down- and upgoing waves (Levy)";
    }

    @Override
    Reconstruction prepare(SoundingScales scales) {
        return EqualCells.of(scales, new FastCholeskyRecursion());
    }
}
