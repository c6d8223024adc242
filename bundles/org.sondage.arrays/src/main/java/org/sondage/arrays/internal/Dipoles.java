package org.sondage.arrays.internal;

import org.sondage.api.survey.Dipole;
import org.sondage.api.survey.Electrode;

/** Places dipoles on the surface. */
final class Dipoles {
    private Dipoles() {}

    /** Returns the dipole about a centre, pointing along an azimuth in radians; ideal if its half length is 0. */
    static Dipole about(Electrode centre, double azimuth, double halfLength) {
        if (halfLength == 0) {
            return Dipole.ideal(centre, azimuth);
        }
        Electrode step = polar(halfLength, azimuth);
        return Dipole.of(
                new Electrode(centre.x() - step.x(), centre.y() - step.y(), 0),
                new Electrode(centre.x() + step.x(), centre.y() + step.y(), 0));
    }

    static Electrode polar(double distance, double azimuth) {
        return new Electrode(distance * exactOnAxes(Math.cos(azimuth)), distance * exactOnAxes(Math.sin(azimuth)), 0);
    }

    private static double exactOnAxes(double component) {
        return Math.abs(component) < 1e-15 ? 0 : component;
    }
}
