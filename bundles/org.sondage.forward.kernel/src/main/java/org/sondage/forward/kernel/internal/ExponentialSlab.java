package org.sondage.forward.kernel.internal;

import org.sondage.numerics.special.Exponential;

/** Conductivity ∝ exp(rate·s): the solutions are exp(m·s), m = −rate/2 ± q, q = √(rate²/4 + λ²). */
public final class ExponentialSlab extends MatrixSlab {
    private final double resistivity;
    private final double thickness;
    private final double halfRate;
    private final double fall;
    private double root;
    private double larger;
    private double smaller;

    /** Takes ohm·m at the top, metres and 1/m. */
    public ExponentialSlab(double resistivity, double thickness, double rate) {
        this.resistivity = resistivity;
        this.thickness = thickness;
        halfRate = rate / 2;
        fall = Math.exp(-rate * thickness);
    }

    /** Finds q, and q ± |rate|/2 without cancellation. */
    private void findRoots(double wavenumber) {
        root = Math.sqrt(halfRate * halfRate + wavenumber * wavenumber);
        larger = root + Math.abs(halfRate);
        smaller = wavenumber * wavenumber / larger;
    }

    @Override
    public double unbounded(double wavenumber) {
        findRoots(wavenumber);
        return resistivity * wavenumber / (halfRate > 0 ? larger : smaller);
    }

    @Override
    void propagate(double wavenumber) {
        findRoots(wavenumber);
        double exponent = 2 * root * thickness;
        double echo = Math.exp(-exponent);
        double sinh = wavenumber * (echo < 0.5 ? 1 - echo : Exponential.complement(exponent));
        double plus = halfRate > 0 ? larger : smaller;
        double minus = halfRate > 0 ? smaller : larger;
        set(minus + plus * echo, sinh * resistivity * fall, sinh / resistivity, (plus + minus * echo) * fall);
    }

    @Override
    double inverseScale() {
        return 2 * root * Math.exp(-(halfRate > 0 ? larger : smaller) * thickness);
    }
}
