package org.sondage.inversion.direct.internal.search;

import java.util.List;
import org.sondage.inversion.direct.internal.front.Estimate;

/** A method's recursion, prepared for one sounding. */
public interface Reconstruction {
    /** Runs the recursion on an estimate, once for each way of running it that the settings leave open. */
    List<DownwardPass> passes(Estimate estimate);

    /** Returns whether it finds a few thick layers, where others find a profile in thin cells. */
    default boolean findsLayers() {
        return false;
    }
}
