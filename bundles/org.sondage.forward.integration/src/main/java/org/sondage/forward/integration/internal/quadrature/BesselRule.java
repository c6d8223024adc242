package org.sondage.forward.integration.internal.quadrature;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.BesselJ;

/**
 * Gauss–Legendre panels for ∫ f(x)·xⁿ·dⁿJ0/dxⁿ dx: one for each half-cycle beyond the first zero, and one for each
 * octave below it. The kernel's singularities lie on the imaginary axis, so each panel is exact to rounding.
 */
final class BesselRule {
    static final int HALF_CYCLES = 36;
    static final int OCTAVES = 130;

    private static final int POINTS = 12;

    /** The rules for n = 0, 1 and 2, made when this class is first used. */
    private static final List<BesselRule> RULES = rules();

    /** Abscissae, and weights that include the Bessel function. */
    static final class Panel {
        private final double start;
        private final double[] points = new double[POINTS];
        private final double[] weights = new double[POINTS];

        private Panel(GaussIntegrator gauss, int derivative, double start, double end) {
            this.start = start;
            for (int i = 0; i < POINTS; i++) {
                points[i] = (start + end) / 2 + (end - start) / 2 * gauss.getPoint(i);
                weights[i] = (end - start) / 2 * gauss.getWeight(i) * oscillation(derivative, points[i]);
            }
        }

        double start() {
            return start;
        }

        double integrate(DoubleUnaryOperator function) {
            double sum = 0;
            for (int i = 0; i < POINTS; i++) {
                sum += weights[i] * function.applyAsDouble(points[i]);
            }
            return sum;
        }
    }

    private final Panel[] halfCycles = new Panel[HALF_CYCLES];
    private final Panel[] octaves = new Panel[OCTAVES];

    private BesselRule(GaussIntegrator gauss, int derivative) {
        int order = derivative % 2;
        for (int k = 0; k < HALF_CYCLES; k++) {
            halfCycles[k] = new Panel(gauss, derivative, zero(order, k + 1), zero(order, k + 2));
        }
        for (int k = 0; k < OCTAVES; k++) {
            double end = Math.scalb(halfCycles[0].start, -k);
            octaves[k] = new Panel(gauss, derivative, end / 2, end);
        }
    }

    private static List<BesselRule> rules() {
        GaussIntegrator gauss = new GaussIntegratorFactory().legendreHighPrecision(POINTS);
        return List.of(new BesselRule(gauss, 0), new BesselRule(gauss, 1), new BesselRule(gauss, 2));
    }

    static BesselRule of(int derivative) {
        return RULES.get(derivative);
    }

    Panel halfCycle(int index) {
        return halfCycles[index];
    }

    /** Returns an octave, counted down from the first zero. */
    Panel octave(int index) {
        return octaves[index];
    }

    private static double oscillation(int derivative, double x) {
        double[] bessel =
                x < 1e-8 ? new double[] {1, x / 2} : BesselJ.rjBesl(x, 0, 2).getVals();
        return derivative == 0 ? bessel[0] : derivative == 1 ? -x * bessel[1] : x * (bessel[1] - x * bessel[0]);
    }

    /** McMahon's expansion, DLMF 10.21.19. The panels need only follow the zeros smoothly, not hit them exactly. */
    private static double zero(int order, int index) {
        double phase = (index + order / 2.0 - 0.25) * Math.PI;
        return phase - (4 * order * order - 1) / (8 * phase);
    }
}
