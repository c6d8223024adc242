package org.sondage.inversion.direct.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Setting;
import org.sondage.api.inversion.Inversion;
import org.sondage.inversion.direct.internal.recursion.KoefoedRecursion;
import org.sondage.inversion.direct.internal.search.Reconstruction;
import org.sondage.inversion.direct.internal.search.SoundingScales;

/** Koefoed's layer stripping (Levy 1985, eqs. 3.22–3.23). */
@Component(service = Inversion.class)
public final class KoefoedInversion extends DirectInversion {
    @Override
    public String id() {
        return "koefoed";
    }

    @Override
    public String summary() {
        return "Direct: reads thick layers off the resistivity transform and reduces it, picking by misfit (Koefoed)";
    }

    @Override
    List<Setting<?>> ownSettings() {
        return ThickLayers.SETTINGS;
    }

    @Override
    Reconstruction prepare(SoundingScales scales) {
        return new ThickLayers(scales, new KoefoedRecursion());
    }
}
