package org.sondage.api.inversion;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Provider;
import org.sondage.api.ProviderKind;

/** Inverts the soundings of a line together, so that neighbours support each other. */
@ConsumerType
@ProviderKind("line-inversion")
public interface LineInversion extends Provider {
    /**
     * Inverts a line. Every request carries the same settings, constraints, seed and progress; elevations are those of
     * each sounding's station.
     *
     * @param stations one request for each station, in their order along the line
     * @param distances how far along the line each station lies, in metres, never falling
     * @return one solution for each station
     */
    List<Solution> invert(List<InversionRequest> stations, double[] distances);
}
