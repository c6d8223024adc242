package org.sondage.inversion.direct.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Setting;
import org.sondage.api.inversion.Inversion;
import org.sondage.inversion.direct.internal.front.FrontEndSettings;
import org.sondage.inversion.direct.internal.front.Spectrum;
import org.sondage.inversion.direct.internal.recursion.SpectralRecursion;
import org.sondage.inversion.direct.internal.search.Reconstruction;
import org.sondage.inversion.direct.internal.search.SoundingScales;

/** Kunetz and Rocroi's method (Levy 1985, §5). Its recursion reads the positive spectrum and no other front end. */
@Component(service = Inversion.class)
public final class KunetzRocroiInversion extends DirectInversion {
    @Override
    public String id() {
        return "kunetz-rocroi";
    }

    @Override
    public String summary() {
        return "Direct: thin layers from a positive spectral density (Kunetz and Rocroi)";
    }

    @Override
    public List<Setting<?>> settings() {
        return super.settings().stream()
                .filter(setting -> !setting.equals(FrontEndSettings.FRONT_END))
                .toList();
    }

    @Override
    Reconstruction prepare(SoundingScales scales) {
        return new EqualCells(scales, (estimate, coarsening, count) -> {
            Spectrum spectrum = ((Spectrum) estimate).bandLimited(coarsening);
            double twoWay = 2 * coarsening * scales.cell();
            return SpectralRecursion.resistivities(
                    phase -> spectrum.density(phase / twoWay), twoWay * spectrum.flatBelow(), count);
        });
    }
}
