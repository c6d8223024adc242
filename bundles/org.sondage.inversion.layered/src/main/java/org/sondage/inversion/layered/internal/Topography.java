package org.sondage.inversion.layered.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.sondage.api.inversion.InversionRequest;

/** The height of the ground along a line. */
final class Topography {
    private Topography() {}

    /** Returns each station's elevation in metres: its own, or one interpolated along the line, or 0 if none has any. */
    static double[] elevations(List<InversionRequest> stations, double[] distances) {
        double[] elevations = new double[distances.length];
        int known = -1;
        for (int s = 0; s < elevations.length; s++) {
            OptionalDouble stated = stations.get(s).sounding().station().elevation();
            elevations[s] = stated.orElse(known < 0 ? 0 : elevations[known]);
            if (stated.isPresent()) {
                for (int between = known + 1; between < s; between++) {
                    double span = known < 0 ? 0 : distances[s] - distances[known];
                    double part = span > 0 ? (distances[between] - distances[known]) / span : 1;
                    elevations[between] += part * (elevations[s] - elevations[between]);
                }
                known = s;
            }
        }
        return elevations;
    }
}
