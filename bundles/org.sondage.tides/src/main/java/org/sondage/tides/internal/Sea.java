package org.sondage.tides.internal;

import org.sondage.api.InputException;

/**
 * The deep ocean and the tide in it. Everything varies as exp i(ωt − Kx), with x along the coast in the direction that
 * the wave travels and y offshore, so only the size of the Coriolis parameter matters.
 *
 * @param depth of the abyssal plain, in metres
 * @param coriolis |f|, in 1/s
 * @param frequency ω, in rad/s
 * @param gravity in m/s²
 */
record Sea(double depth, double coriolis, double frequency, double gravity) {
    Sea {
        if (coriolis == 0) {
            throw new InputException(
                    "there is no trapped wave to follow: a Kelvin wave needs rotation, and the Coriolis parameter is 0, as on the equator");
        }
    }

    /** Returns ω/√(gh) in 1/m, the wavenumber of a Kelvin wave in water of this depth (Lu 1974, eq. 29). */
    double kelvinWavenumber(double waterDepth) {
        return frequency / Math.sqrt(gravity * waterDepth);
    }

    /** Returns fK/ω in 1/m, the rate at which elevation falls offshore where no water crosses the shelf. */
    double geostrophicDecay(double wavenumber) {
        return coriolis * wavenumber / frequency;
    }

    /** Returns K² − (ω² − f²)/gh in 1/m², the square of the offshore decay; it is negative where the wave oscillates. */
    double decaySquared(double wavenumber, double waterDepth) {
        return wavenumber * wavenumber - (frequency * frequency - coriolis * coriolis) / (gravity * waterDepth);
    }

    /** Returns the offshore decay of a trapped wave over the abyssal plain, in 1/m. */
    double oceanDecay(double wavenumber) {
        return Math.sqrt(Math.max(0, decaySquared(wavenumber, depth)));
    }

    /** Returns gK²h/ω − ω in 1/s: for each metre of elevation, the flow along the coast less the rise of the surface. */
    double convergence(double wavenumber, double waterDepth) {
        return gravity * wavenumber * wavenumber * waterDepth / frequency - frequency;
    }
}
