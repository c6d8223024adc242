package org.sondage.forward.kernel.internal;

import org.sondage.forward.kernel.Slab;

/**
 * A slab solved in closed form: (V, J) at its top is [a b; c d]·(V, J) at its bottom. The four entries are positive, and
 * are kept without their common factor, which makes the determinant 1 and would overflow.
 */
abstract class MatrixSlab implements Slab {
    private double a;
    private double b;
    private double c;
    private double d;
    private double below;

    /** Solves the slab at this λ and calls {@link #set}. */
    abstract void propagate(double wavenumber);

    /** Returns the reciprocal of the common factor that {@link #propagate} left out. */
    abstract double inverseScale();

    final void set(double a, double b, double c, double d) {
        this.a = a;
        this.b = b;
        this.c = c;
        this.d = d;
    }

    @Override
    public final double raise(double wavenumber, double transform) {
        propagate(wavenumber);
        below = transform;
        return (a * transform + b) / (c * transform + d);
    }

    @Override
    public final double attenuation() {
        return inverseScale() * below / (a * below + b);
    }

    @Override
    public final double lower(double admittance) {
        return (c + a * admittance) / (d + b * admittance);
    }
}
