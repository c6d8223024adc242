package org.sondage.numerics.special;

import org.apache.commons.math3.special.Gamma;

/**
 * The modified Bessel functions I and K of the orders ν and ν + 1, for ν ≥ −½, in a form that overflows at no order and
 * no argument: I = i·exp(x + excess) and K = k·exp(−x − excess), with one excess for all four.
 *
 * <p>Where ν² + x² is large, Debye's expansions give all four. Elsewhere K comes from Temme's series or Miller's
 * backward recurrence at an order within ½ of 0 and is raised to ν; I follows from the ratio of its two power series and
 * the Wronskian. The relative error is below 1e-13 for orders up to 50. An instance serves one thread and allocates
 * nothing when evaluated.
 */
public final class BesselPair {
    private static final double ROUNDING = 1e-16;
    private static final double DEBYE_RADIUS = 22;
    private static final double TEMME_LIMIT = 2;

    private final double order;
    private final int raises;
    private final double fraction;
    private final double gammaDifference;
    private final double gammaMean;
    private final double halfGammaAbove;
    private final double halfGammaBelow;

    private double i;
    private double nextI;
    private double k;
    private double nextK;
    private double excess;

    /** Prepares the functions of this order and the next. */
    public BesselPair(double order) {
        if (!(order >= -0.5 && order < 1e100)) {
            throw new IllegalArgumentException("the order must be finite and at least -0.5, not " + order);
        }
        this.order = order;
        double whole = Math.floor(order + 0.5);
        raises = (int) whole;
        fraction = Math.max(-0.5, Math.min(0.5, order - whole));
        double above = Gamma.invGamma1pm1(fraction);
        double below = Gamma.invGamma1pm1(-fraction);
        double reflection = 1 / ((1 + above) * (1 + below));
        gammaDifference = reflection * (fraction == 0 ? -Gamma.GAMMA : (below - above) / (2 * fraction));
        gammaMean = reflection * (1 + (below + above) / 2);
        halfGammaAbove = 0.5 / (1 + above);
        halfGammaBelow = 0.5 / (1 + below);
    }

    /** Computes the four functions at a positive argument. */
    public void evaluate(double x) {
        if (!(x > 0 && x < 1e150)) {
            throw new IllegalArgumentException("the argument must be positive and below 1e150, not " + x);
        }
        double radiusSquared = order * order + x * x;
        if (radiusSquared >= DEBYE_RADIUS * DEBYE_RADIUS) {
            expandUniformly(x, Math.sqrt(radiusSquared));
            return;
        }
        if (x <= TEMME_LIMIT) {
            sumTemme(x);
        } else {
            recurBackward(x);
        }
        completeByWronskian(x);
    }

    /** Returns I of order ν, divided by exp(x + excess). */
    public double i() {
        return i;
    }

    /** Returns I of order ν + 1, divided by exp(x + excess). */
    public double nextI() {
        return nextI;
    }

    /** Returns K of order ν, multiplied by exp(x + excess). */
    public double k() {
        return k;
    }

    /** Returns K of order ν + 1, multiplied by exp(x + excess). */
    public double nextK() {
        return nextK;
    }

    /** Returns the part of the exponent of the scale that is not x. */
    public double excess() {
        return excess;
    }

    /** Temme 1975, J. Comput. Phys. 19. Each raise of the order is scaled by x/2. */
    private void sumTemme(double x) {
        double half = x / 2;
        double logarithm = -Math.log(half);
        double exponent = fraction * logarithm;
        double growth = fraction == 0 ? 1 : Math.exp(exponent);
        double decay = 1 / growth;
        double f = gammaDifference * (growth + decay) / 2 + gammaMean * logarithm * sinhOver(exponent, growth - decay);
        double p = halfGammaAbove * growth;
        double q = halfGammaBelow * decay;
        double lower = f;
        double upper = p;
        double square = half * half;
        // f, p and q carry the factor (x/2)^(2n)/n! of their term.
        double size = square;
        for (double n = 1; size > ROUNDING * half; n++) {
            double factor = square / (n * (n * n - fraction * fraction));
            f = (n * f + p + q) * factor;
            p *= (n + fraction) * factor;
            q *= (n - fraction) * factor;
            lower += f;
            upper += p - n * f;
            size *= n * factor;
        }
        for (int n = 1; n <= raises; n++) {
            double raised = (fraction + n) * upper + square * lower;
            lower = upper;
            upper = raised;
        }
        k = lower;
        nextK = upper / half;
        excess = -raises * logarithm - x;
    }

    /** Returns sinh(y)/y, given 2·sinh(y) with an absolute error of one rounding. */
    private static double sinhOver(double y, double twiceSinh) {
        if (Math.abs(y) > 0.25) {
            return twiceSinh / (2 * y);
        }
        double s = y * y;
        return 1 + s * (1.0 / 6 + s * (1.0 / 120 + s * (1.0 / 5040 + s * (1.0 / 362880 + s * (1.0 / 39916800)))));
    }

    /** Miller's algorithm on the confluent functions U(μ + ½ + n, 2μ + 1, 2x), normalised by Temme's sum. */
    private void recurBackward(double x) {
        double following = 0;
        double current = 1;
        double sum = 1;
        double coupling = 0;
        for (int n = (int) (150 / x) + 9; n > 0; n--) {
            double preceding = 2 * (n + x) * current - coupling * following;
            coupling = (n - 0.5) * (n - 0.5) - fraction * fraction;
            sum = preceding + coupling / n * sum;
            following = current;
            current = preceding;
        }
        k = Math.sqrt(Math.PI / (2 * x)) * current / sum;
        nextK = k * (fraction + 0.5 + x - coupling * following / current) / x;
        for (int n = 1; n <= raises; n++) {
            double raised = k + 2 * (fraction + n) / x * nextK;
            k = nextK;
            nextK = raised;
        }
        excess = 0;
    }

    private void completeByWronskian(double x) {
        double quarterSquare = x * x / 4;
        double term = 1;
        double lower = 0;
        double upper = 0;
        for (double n = 1; term > ROUNDING * lower; n++) {
            double inverse = 1 / (n * (order + n));
            lower += term;
            upper += term * (n * inverse);
            term *= quarterSquare * inverse;
        }
        upper *= x / 2;
        double scale = 1 / (x * (lower * nextK + upper * k));
        i = lower * scale;
        nextI = upper * scale;
    }

    /** DLMF 10.41.3 to 10.41.6, with the next order taken from the derivative in a form that does not cancel. */
    private void expandUniformly(double x, double radius) {
        double inverse = 1 / radius;
        double cosineSquared = order * inverse * order * inverse;
        double rising = 0;
        double falling = 0;
        double risingSlope = 0;
        double fallingSlope = 0;
        double power = 1;
        double sign = 1;
        for (int n = 0; n < DebyePolynomials.COUNT && DebyePolynomials.bound(n) * power > ROUNDING; n++) {
            double[] coefficients = DebyePolynomials.coefficients(n);
            double value = 0;
            double slope = 0;
            for (int m = order == 0 ? 0 : n; m >= 0; m--) {
                value = value * cosineSquared + coefficients[m];
                slope = slope * cosineSquared + coefficients[m] * (n + 2 * m + 0.5);
            }
            rising += value * power;
            falling += sign * value * power;
            risingSlope += slope * power;
            fallingSlope += sign * slope * power;
            power *= inverse;
            sign = -sign;
        }
        double scale = Math.sqrt(inverse / (2 * Math.PI));
        double ratio = (radius + order) / x;
        i = scale * rising;
        nextI = scale * (rising / ratio - x * inverse * inverse * risingSlope);
        k = Math.PI * scale * falling;
        nextK = Math.PI * scale * (falling * ratio + x * inverse * inverse * fallingSlope);
        excess = order == 0 ? 0 : order * (order / (radius + x) - Math.log(ratio));
    }
}
