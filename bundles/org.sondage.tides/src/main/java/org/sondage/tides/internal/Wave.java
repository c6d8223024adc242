package org.sondage.tides.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * A wave trapped at the coast, with an elevation of 1 m there. Its profiles are functions of the metres from the coast.
 *
 * @param wavenumber K along the coast, in 1/m
 * @param elevation F, in metres
 * @param offshoreCurrent V in m/s, where v = iV: it leads the elevation by a quarter period
 */
record Wave(Sea sea, double wavenumber, DoubleUnaryOperator elevation, DoubleUnaryOperator offshoreCurrent) {
    /** Returns the Kelvin wave of the ocean with no shelf (Lu 1974, eq. 29). */
    static Wave kelvin(Sea sea) {
        double wavenumber = sea.kelvinWavenumber(sea.depth());
        return new Wave(
                sea, wavenumber, distance -> Math.exp(-sea.geostrophicDecay(wavenumber) * distance), distance -> 0);
    }

    /** Returns u in m/s, in phase with the elevation, from the first of Lu's eqs. 20. */
    double alongshoreCurrent(double distance) {
        return (sea.gravity() * wavenumber * elevation.applyAsDouble(distance)
                        + sea.coriolis() * offshoreCurrent.applyAsDouble(distance))
                / sea.frequency();
    }
}
