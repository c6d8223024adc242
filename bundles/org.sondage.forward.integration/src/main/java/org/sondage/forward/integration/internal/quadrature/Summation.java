package org.sondage.forward.integration.internal.quadrature;

import java.util.Arrays;

/** A way to sum a slowly converging, or even slowly growing, alternating series from its first terms. */
enum Summation {
    /** Euler's transformation (Longman 1956; Lu 1974, §iv). */
    EULER,
    /** The continued fraction that corresponds to the series (Chave 1983). */
    CONTINUED_FRACTION;

    /** The first terms change too quickly to be accelerated, and are added as they are. */
    private static final int PLAIN_TERMS = 9;

    private static final double ROUNDING = 1e-16;

    /** A sum and an estimate of its truncation error. */
    record Sum(double value, double error) {}

    Sum sum(double[] terms) {
        double head = 0;
        for (int k = 0; k < PLAIN_TERMS; k++) {
            head += terms[k];
        }
        double[] rest = Arrays.copyOfRange(terms, PLAIN_TERMS, terms.length);
        // A kernel that decays leaves nothing to accelerate, and zeros that a continued fraction cannot take.
        double last = Math.abs(rest[rest.length - 1]);
        Sum tail = last <= ROUNDING * Math.abs(head)
                ? new Sum(Arrays.stream(rest).sum(), last)
                : this == EULER ? euler(rest) : continuedFraction(rest);
        return new Sum(head + tail.value(), tail.error());
    }

    /** Euler's transformation is the repeated averaging of neighbouring partial sums. */
    private static Sum euler(double[] terms) {
        double[] sums = terms.clone();
        for (int k = 1; k < sums.length; k++) {
            sums[k] += sums[k - 1];
        }
        for (int count = sums.length - 1; count > 1; count--) {
            for (int k = 0; k < count; k++) {
                sums[k] = (sums[k] + sums[k + 1]) / 2;
            }
        }
        return new Sum((sums[0] + sums[1]) / 2, Math.abs(sums[0] - sums[1]) / 2);
    }

    /**
     * Turns Σ aₖ into a₀/(1 + d₁/(1 + d₂/(1 + …))) by the quotient-difference scheme, and returns the convergent that
     * differs least from the one before: later ones only gather rounding.
     */
    private static Sum continuedFraction(double[] terms) {
        int count = terms.length - 1;
        double[] quotients = new double[count];
        double[] differences = new double[count];
        for (int k = 0; k < count; k++) {
            quotients[k] = terms[k + 1] / terms[k];
        }
        Sum best = new Sum(terms[0], Math.abs(terms[0]));
        double value = terms[0];
        double change = terms[0];
        double ratio = 1;
        for (int n = 1; n <= count; n++) {
            double coefficient = -(n % 2 == 1 ? quotients[0] : differences[0]);
            // Steed's form, which gives the change from one convergent to the next.
            double next = 1 / (1 + coefficient * ratio);
            change *= -coefficient * ratio * next;
            ratio = next;
            value += change;
            if (Math.abs(change) < best.error()) {
                best = new Sum(value, Math.abs(change));
            }
            if (best.error() <= ROUNDING * Math.abs(best.value())) {
                break;
            }
            for (int k = 0; k < count - n; k++) {
                if (n % 2 == 1) {
                    differences[k] = quotients[k + 1] - quotients[k] + differences[k + 1];
                } else {
                    quotients[k] = quotients[k + 1] * differences[k + 1] / differences[k];
                }
            }
        }
        return best;
    }
}
