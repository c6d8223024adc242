package org.sondage.forward.kernel.internal;

import org.sondage.numerics.special.BesselPair;

/**
 * Conductivity ∝ ψ^p with ψ = 1 + rate·s (Sripanya and Yooyuanyong 2011, §4). The solutions are ψ^(−ν)·I and ψ^(−ν)·K of
 * order ν = (p − 1)/2 at x = λψ/|rate|, and their currents are the same functions of order ν + 1. A negative rate swaps
 * the roles of I and K. A negative power is solved as its dual, in which V and J, and σ and ρ, change places.
 */
public final class BinomialSlab extends MatrixSlab {
    private static final int TAYLOR_TERMS = 22;

    private final double[] columns = new double[4];
    private final boolean dual;
    private final double resistivity;
    private final double thickness;
    private final double direction;
    private final double topLength;
    private final double bottomLength;
    private final double fall;
    private final double logSpread;
    private final double power;
    private final double shrinkage;
    private final BesselPair bessel;
    private boolean thin;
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
        this.power = Math.abs(power);
        shrinkage = rate * thickness / (1 + rate * thickness);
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
        thin = wavenumber * thickness < 1 && Math.abs(shrinkage) * Math.max(10, power) < 1;
        if (thin) {
            sumTaylorSeries(wavenumber * thickness);
        } else {
            combineBesselFunctions(wavenumber);
        }
    }

    /**
     * Where ψ and x hardly change, products of Bessel functions cancel. With t running from 0 at the bottom to 1 at the top,
     * μ = λh and ψ ∝ 1 − βt, the potential v and the field e = J/σ obey v′ = μe and (1 − βt)·(e′ − μv) = pβe.
     */
    private void sumTaylorSeries(double phase) {
        for (int column = 0; column < 2; column++) {
            double potential = 1 - column;
            double field = column;
            double previous = 0;
            double potentialSum = 0;
            double fieldSum = 0;
            for (int n = 0; n < TAYLOR_TERMS; n++) {
                potentialSum += potential;
                fieldSum += field;
                double next = phase * (potential - shrinkage * previous) + shrinkage * (n + power) * field;
                double inverse = 1.0 / (n + 1);
                previous = potential;
                potential = phase * field * inverse;
                field = next * inverse;
            }
            columns[2 * column] = potentialSum;
            columns[2 * column + 1] = fieldSum;
        }
        setLocal(columns[0], columns[2], columns[1], columns[3]);
    }

    private void combineBesselFunctions(double wavenumber) {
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
        setLocal(
                nextK * topI + nextI * topK,
                Math.abs(i * topK - k * topI),
                Math.abs(nextI * topNextK - nextK * topNextI),
                k * topNextI + i * topNextK);
    }

    /** Takes the matrix for V and J/σ. */
    private void setLocal(double a, double b, double c, double d) {
        if (dual) {
            set(d * fall, c / resistivity, b * resistivity * fall, a);
        } else {
            set(a, b * resistivity * fall, c / resistivity, d * fall);
        }
    }

    @Override
    double inverseScale() {
        return thin ? 1 : Math.exp(-Math.abs(exponent) - logSpread) / bottomArgument;
    }
}
