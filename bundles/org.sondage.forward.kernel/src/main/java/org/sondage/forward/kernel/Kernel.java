package org.sondage.forward.kernel;

import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.earth.Earth;

/**
 * The kernel G(λ) of one earth between given depths: a point source at one depth has the potential
 * V = I/2π ∫ G(λ) J0(λr) dλ at another. At the surface G is the resistivity transform T. For one thread.
 */
@ConsumerType
public interface Kernel {
    /** Makes kernels. */
    @ConsumerType
    @FunctionalInterface
    interface Factory {
        /**
         * Returns the kernel of an earth between these depths, which are in metres, distinct and rising.
         *
         * @throws org.sondage.api.InputException if the earth is not supported
         */
        Kernel create(Earth earth, double[] depths);
    }

    /** Sets λ, in 1/m. */
    void solve(double wavenumber);

    /** Returns G in ohm·m between the depths with these indices, the shallower first. */
    double between(int upper, int lower);
}
