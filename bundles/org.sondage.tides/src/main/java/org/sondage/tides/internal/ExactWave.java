package org.sondage.tides.internal;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The root of Lu's (1974) eq. 25 that has no node offshore and becomes the Kelvin wave as the shelf vanishes. The
 * relation is written as the continuity of transport at the shelf edge, with ω² − f² divided out, so that it has no
 * poles and holds at the inertial frequency too.
 */
final class ExactWave {
    private final StepShelf shelf;
    private final Sea sea;
    private final double wavenumber;

    private ExactWave(StepShelf shelf, double wavenumber) {
        this.shelf = shelf;
        this.sea = shelf.sea();
        this.wavenumber = wavenumber;
    }

    static Wave solve(StepShelf shelf) {
        Sea sea = shelf.sea();
        double low = sea.kelvinWavenumber(sea.depth());
        double high = sea.kelvinWavenumber(shelf.depth());
        if (high <= low * (1 + 1e-12)) {
            return Wave.kelvin(sea);
        }
        // Edge waves with nodes fit more than half a wavelength on the shelf, and lie below this.
        double halfWave = -sea.decaySquared(0, shelf.depth()) - Math.pow(Math.PI / shelf.width(), 2);
        double root = new BrentSolver(1e-15, 0, 0)
                .solve(
                        500,
                        trial -> new ExactWave(shelf, trial).mismatch(),
                        Math.max(low, Math.sqrt(Math.max(0, halfWave))),
                        high);
        ExactWave wave = new ExactWave(shelf, root);
        return new Wave(sea, root, wave::elevation, distance -> wave.transport(distance) / shelf.depthAt(distance));
    }

    private double mismatch() {
        return shelfTransport(shelf.width()) - transport(shelf.width());
    }

    private double elevation(double distance) {
        if (distance > shelf.width()) {
            return elevation(shelf.width()) * Math.exp(-sea.oceanDecay(wavenumber) * (distance - shelf.width()));
        }
        double squared = sea.decaySquared(wavenumber, shelf.depth());
        double rate = Math.sqrt(Math.abs(squared));
        double even = squared > 0 ? Math.cosh(rate * distance) : Math.cos(rate * distance);
        return even - sea.geostrophicDecay(wavenumber) * odd(distance);
    }

    /** Returns sinh(my)/m on the shelf, for real or imaginary m. */
    private double odd(double distance) {
        double squared = sea.decaySquared(wavenumber, shelf.depth());
        double rate = Math.sqrt(Math.abs(squared));
        return squared == 0 ? distance : (squared > 0 ? Math.sinh(rate * distance) : Math.sin(rate * distance)) / rate;
    }

    /** Returns hV, in m²/s. */
    private double transport(double distance) {
        return distance < shelf.width()
                ? shelfTransport(distance)
                : -sea.convergence(wavenumber, sea.depth())
                        * elevation(distance)
                        / (sea.geostrophicDecay(wavenumber) + sea.oceanDecay(wavenumber));
    }

    private double shelfTransport(double distance) {
        return sea.convergence(wavenumber, shelf.depth()) * odd(distance);
    }
}
