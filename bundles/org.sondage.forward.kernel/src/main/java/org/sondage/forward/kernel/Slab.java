package org.sondage.forward.kernel;

import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.earth.Layer;

/**
 * A layer or a part of one, through which the ratio of the potential V to the current J = −σV′/λ is carried. Ratios
 * neither overflow nor cancel, as the propagator matrices of V and J do. For one thread.
 */
@ConsumerType
public interface Slab {
    /** Makes slabs. */
    @ConsumerType
    @FunctionalInterface
    interface Factory {
        /** Returns the part of a layer that starts so many metres below its top; the thickness may be infinite. */
        Slab cut(Layer layer, double start, double thickness);
    }

    /** Returns V/J at the top, in ohm·m, if nothing comes back from the bottom: it is too deep, or there is none. */
    double unbounded(double wavenumber);

    /** Returns V/J at the top from V/J at the bottom, in ohm·m, for a source above. */
    double raise(double wavenumber, double transform);

    /** Returns V at the bottom over V at the top, after {@link #raise}. */
    double attenuation();

    /** Returns −J/V at the bottom from −J/V at the top, in S/m, for a source below, after {@link #raise}. */
    double lower(double admittance);
}
