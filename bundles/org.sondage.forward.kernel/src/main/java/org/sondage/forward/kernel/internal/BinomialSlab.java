package org.sondage.forward.kernel.internal;

import org.sondage.numerics.special.BesselPair;

/**
 * Conductivity ∝ ψ^p with ψ = 1 + rate·s (Sripanya and Yooyuanyong 2011, §4). The solutions are ψ^(−ν)·I and ψ^(−ν)·K of
 * order ν = (p − 1)/2 at x = λψ/|rate|, and their currents are the same functions of order ν + 1. A negative rate swaps
 * the roles of I and K. A negative power is solved as its dual, in which V and J, and σ and ρ, change places.
 */
public final class BinomialSlab extends MatrixSlab {
    private final boolean dual;
    private final double resistivity;
    private final double thickness;
    private final double direction;
    private final double topLength;
    private final double bottomLength;
    private final double fall;
    private final double logSpread;
    private final BesselPair bessel;
    private double exponent;
    private double bottomArgument;

    /** Takes ohm·m at the top, metres, a rate in 1/m that is not 0, and the power. */
    public BinomialSlab(double resistivity, double thickness, double rate, double power) {
        dual = power < 0;
        this.resistivity = dual ? 1 / resistivity : resistivity;
        this.thickness = thickness;
        direction = Math.signum(rate);
        topLength = 1 / Math.abs(rate);
        bottomLength = (1 + rate * thickness) * topLength;
        double order = (Math.abs(power) - 1) / 2;
        double logStretch = Math.log1p(rate * thickness);
        fall = Math.exp(-Math.abs(power) * logStretch);
        logSpread = order * logStretch;
        bessel = new BesselPair(order);
    }

    @Override
    public double unbounded(double wavenumber) {
        bessel.evaluate(wavenumber * topLength);
        double transform = resistivity * (direction > 0 ? bessel.k() / bessel.nextK() : bessel.i() / bessel.nextI());
        return dual ? 1 / transform : transform;
    }

    @Override
    void propagate(double wavenumber) {
        bessel.evaluate(wavenumber * topLength);
        double topI = bessel.i();
        double topNextI = bessel.nextI();
        double topK = bessel.k();
        double topNextK = bessel.nextK();
        double topExcess = bessel.excess();
        bottomArgument = wavenumber * bottomLength;
        bessel.evaluate(bottomArgument);
        exponent = direction * wavenumber * thickness + (bessel.excess() - topExcess);
        double echo = Math.exp(-2 * Math.abs(exponent));
        double rising = exponent > 0 ? 1 : echo;
        double falling = exponent > 0 ? echo : 1;
        double i = rising * bessel.i();
        double nextI = rising * bessel.nextI();
        double k = falling * bessel.k();
        double nextK = falling * bessel.nextK();
        double a = nextK * topI + nextI * topK;
        double b = Math.abs(i * topK - k * topI) * resistivity * fall;
        double c = Math.abs(nextI * topNextK - nextK * topNextI) / resistivity;
        double d = (k * topNextI + i * topNextK) * fall;
        if (dual) {
            set(d, c, b, a);
        } else {
            set(a, b, c, d);
        }
    }

    @Override
    double inverseScale() {
        return Math.exp(-Math.abs(exponent) - logSpread) / bottomArgument;
    }
}
