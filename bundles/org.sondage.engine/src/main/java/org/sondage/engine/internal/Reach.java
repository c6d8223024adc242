package org.sondage.engine.internal;

import java.util.List;
import org.sondage.api.Interval;
import org.sondage.api.survey.Geometry;

/** The lengths that a survey spans. */
final class Reach {
    private Reach() {}

    /** Returns the range in metres from the shortest spacing to the longest, to which any burial is added. */
    static Interval of(List<Geometry> survey) {
        double shortest = Double.POSITIVE_INFINITY;
        double longest = 0;
        for (Geometry geometry : survey) {
            shortest = Math.min(shortest, geometry.spacing());
            longest = Math.max(
                    longest,
                    geometry.spacing()
                            + Math.max(
                                    geometry.current().centre().depth(),
                                    geometry.potential().centre().depth()));
        }
        return new Interval(shortest, longest);
    }
}
