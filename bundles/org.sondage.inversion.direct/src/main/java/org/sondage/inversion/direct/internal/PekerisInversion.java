package org.sondage.inversion.direct.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Setting;
import org.sondage.api.inversion.Inversion;
import org.sondage.inversion.direct.internal.recursion.PekerisRecursion;
import org.sondage.inversion.direct.internal.search.Reconstruction;
import org.sondage.inversion.direct.internal.search.SoundingScales;

/** Pekeris's layer stripping (Levy 1985, eqs. 3.7–3.10). */
@Component(service = Inversion.class)
public final class PekerisInversion extends DirectInversion {
    @Override
    public String id() {
        return "pekeris";
    }

    @Override
    public String summary() {
        return "Direct: reads thick layers off the reflection function and strips them, picking by misfit (Pekeris)";
    }

    @Override
    List<Setting<?>> ownSettings() {
        return ThickLayers.SETTINGS;
    }

    @Override
    Reconstruction prepare(SoundingScales scales) {
        return new ThickLayers(scales, new PekerisRecursion());
    }
}
