package org.sondage.forward.series.internal.perturbation;

/** Where the expansion in ε stops, and how ε leads from the background σ⁰ to the earth σ. */
enum Order {
    /** The first order in σ⁰ + ε·(σ − σ⁰): Lu 1974, eqs. 84 and 89. */
    FIRST(0.4),
    /** The first order in σ⁰·(σ/σ⁰)^ε: eqs. 87 and 90. */
    LOGARITHMIC(0.9),
    /** The second order in σ⁰ + ε·(σ − σ⁰): eq. 85. */
    SECOND(0.4);

    private final double limit;

    Order(double limit) {
        this.limit = limit;
    }

    /** Returns the σ¹h/σ⁰H above which Lu finds that the approximation fails. */
    double limit() {
        return limit;
    }
}
