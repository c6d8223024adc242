package org.sondage.api.survey;

import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Provider;
import org.sondage.api.ProviderKind;
import org.sondage.api.Settings;

/** Turns the spacings of a field sheet into the places of electrodes. */
@ConsumerType
@ProviderKind("array")
public interface ElectrodeArray extends Provider {
    /**
     * Lays out one reading. {@link Spacing.Measure#MAIN} alone should be enough.
     *
     * @throws org.sondage.api.InputException if a length is missing or impossible
     */
    Geometry layOut(Spacing spacing, Settings settings);
}
