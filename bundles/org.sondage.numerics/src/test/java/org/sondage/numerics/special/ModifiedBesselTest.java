package org.sondage.numerics.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModifiedBesselTest {
    private static final double[] ARGUMENTS = {1e-5, 0.01, 0.7, 2, 2.01, 5, 14, 21.9, 22.1, 90};

    /** Returns exp(−x)·I(x) from a pair. */
    private static double scaledI(double order, double x) {
        BesselPair pair = new BesselPair(Math.abs(order));
        pair.evaluate(x);
        double value = pair.i() * Math.exp(pair.excess());
        if (order >= 0 || order == Math.rint(order)) {
            return value;
        }
        // DLMF 10.27.2
        return value - 2 / Math.PI * Math.sin(order % 2 * Math.PI) * pair.k() * Math.exp(-pair.excess() - 2 * x);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-7.3, -0.5, 0, 1e-9, 0.28, 0.5, 1, 2.68, 15, 21.4, 40.5})
    void kAgreesWithItsIntegral(double order) {
        for (double x : ARGUMENTS) {
            // DLMF 10.32.9 by the trapezoidal rule, which converges exponentially here.
            double step = 1.0 / 64;
            double sum = 0.5;
            for (double t = step; t < 25; t += step) {
                double exponent = -2 * x * Math.pow(Math.sinh(t / 2), 2);
                sum += (Math.exp(exponent + order * t) + Math.exp(exponent - order * t)) / 2;
            }
            assertThat(ModifiedBessel.scaledK(order, x) / (sum * step))
                    .as("x = %s", x)
                    .isCloseTo(1, within(2e-13));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2.3, -0.5, 0, 1e-9, 0.28, 0.5, 1, 2.68, 15, 21.4, 40.5})
    void iAgreesWithItsSeries(double order) {
        for (double x : ARGUMENTS) {
            double term = Math.pow(x / 2, order) / Gamma.gamma(order + 1) * Math.exp(-x);
            double sum = 0;
            for (int k = 1; k < 200; k++) {
                sum += term;
                term *= x * x / 4 / (k * (k + order));
            }
            assertThat(scaledI(order, x) / sum).as("x = %s", x).isCloseTo(1, within(2e-13));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.5, -0.2, 0, 3.3, 21.5, 60, 5000})
    void aPairKeepsItsRecurrenceWhereTheFunctionsOverflow(double order) {
        BesselPair pair = new BesselPair(order);
        BesselPair next = new BesselPair(order + 1);
        for (double x = 1e-40; x < 1e12; x *= 7) {
            pair.evaluate(x);
            next.evaluate(x);
            double coupling = 2 * (order + 1) / x;
            assertThat(x * (pair.i() * pair.nextK() + pair.nextI() * pair.k())).isCloseTo(1, within(1e-13));
            assertThat((pair.k() / pair.nextK() + coupling) * next.k() / next.nextK())
                    .isCloseTo(1, within(1e-13));
            assertThat((next.nextI() / next.i() + coupling) * pair.nextI() / pair.i())
                    .isCloseTo(1, within(1e-13));
        }
    }
}
