package org.sondage.inversion.direct.internal.front;

import java.util.List;
import org.sondage.api.Progress;
import org.sondage.api.Settings;

/** The ways from readings to images and kernel. */
public enum FrontEnd {
    /** Kunetz and Rocroi's quadratic programme for the spectral density. */
    POSITIVE_SPECTRUM,
    /** Coen and Yu's expansion in the eigenvectors of the Gram matrix. */
    SPECTRAL_EXPANSION,
    /** Niwas and de Lima's damped minimum norm. */
    MINIMUM_NORM;

    /**
     * Returns estimates from the most regularised to the least, as far as {@link FrontEndSettings} leave the choice open.
     *
     * @param cell the thickness of the thinnest cells, in metres
     */
    public List<Estimate> estimates(Observations observations, double cell, Settings given, Progress progress) {
        return switch (this) {
            case POSITIVE_SPECTRUM -> PositiveSpectrum.estimates(observations, cell, given, progress);
            case SPECTRAL_EXPANSION -> SpectralExpansion.estimates(observations, cell, given);
            case MINIMUM_NORM -> MinimumNorm.estimates(observations, cell, given);
        };
    }
}
