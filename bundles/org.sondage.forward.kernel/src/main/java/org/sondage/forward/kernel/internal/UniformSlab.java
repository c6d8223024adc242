package org.sondage.forward.kernel.internal;

import org.sondage.numerics.special.Exponential;

/** Constant conductivity: the matrix is [cosh λh, ρ·sinh λh; sinh λh/ρ, cosh λh]. */
public final class UniformSlab extends MatrixSlab {
    private final double resistivity;
    private final double thickness;
    private double phase;

    /** Takes ohm·m and metres. */
    public UniformSlab(double resistivity, double thickness) {
        this.resistivity = resistivity;
        this.thickness = thickness;
    }

    @Override
    public double unbounded(double wavenumber) {
        return resistivity;
    }

    @Override
    void propagate(double wavenumber) {
        phase = wavenumber * thickness;
        double sinh = Exponential.complement(2 * phase);
        set(2 - sinh, resistivity * sinh, sinh / resistivity, 2 - sinh);
    }

    @Override
    double inverseScale() {
        return 2 * Math.exp(-phase);
    }
}
