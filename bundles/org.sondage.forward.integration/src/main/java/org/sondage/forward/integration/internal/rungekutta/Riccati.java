package org.sondage.forward.integration.internal.rungekutta;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;

/**
 * Integrates dy/dζ = λ·(c − y²/c). With c = ρ and ζ upward, y is the transform T; with c = σ and ζ downward, it is the
 * admittance of what lies above. This is Lu 1974, eq. 43, for the ratio of potential and current: errors die away along
 * ζ, whereas shooting for the potential itself grows them as exp(2λζ). For one thread.
 */
final class Riccati {
    /** The relative error that integration leaves in y. */
    static final double PRECISION = 1e-13;

    private static final double TOLERANCE = 1e-12;
    private static final int MOST_EVALUATIONS = 1_000_000;

    private final DormandPrince853Integrator integrator = new DormandPrince853Integrator(
            0, Double.MAX_VALUE, new double[] {Double.MIN_NORMAL, TOLERANCE}, new double[] {TOLERANCE, 0});

    /** y, and the growth of ln V along ζ. */
    private final double[] state = new double[2];

    Riccati() {
        integrator.setMaxEvaluations(MOST_EVALUATIONS);
    }

    void start(double value) {
        state[0] = value;
        state[1] = 0;
    }

    double value() {
        return state[0];
    }

    /** Returns ∫ λc/y dζ since the start, which going upward is ln V here less ln V there. */
    double logGrowth() {
        return state[1];
    }

    /** Advances between two depths, in metres, over which the coefficient c is smooth or which are a jump apart. */
    void advance(double wavenumber, DoubleUnaryOperator coefficient, double from, double to) {
        double width = Math.abs(to - from);
        boolean upward = to < from;
        if (width <= ProfileMesh.JUMP_WIDTH * Math.max(Math.max(from, to), 1e-3)) {
            double c = coefficient.applyAsDouble((from + to) / 2);
            double tanh = Math.tanh(wavenumber * width);
            state[1] += upward ? Math.log1p(tanh * c / state[0]) : 0;
            state[0] = (state[0] + c * tanh) / (1 + state[0] * tanh / c);
            return;
        }
        double relaxation = wavenumber * (1 + state[0] / coefficient.applyAsDouble(from));
        integrator.setInitialStepSize(Math.min(width, 0.2 / relaxation));
        try {
            integrator.integrate(new Equation(wavenumber, coefficient, from, upward), 0, state, width, state);
        } catch (MathIllegalArgumentException | MathIllegalStateException failure) {
            throw InputException.of(
                    Finding.error(
                            "unsupported-earth",
                            "the profile varies too quickly to be integrated near " + Numbers.text(from)
                                    + " m below the top of its layer"),
                    failure);
        }
    }

    private record Equation(double wavenumber, DoubleUnaryOperator coefficient, double origin, boolean upward)
            implements FirstOrderDifferentialEquations {
        @Override
        public int getDimension() {
            return 2;
        }

        @Override
        public void computeDerivatives(double distance, double[] values, double[] slopes) {
            double c = coefficient.applyAsDouble(upward ? Math.max(0, origin - distance) : origin + distance);
            slopes[0] = wavenumber * (c - values[0] * values[0] / c);
            slopes[1] = upward ? wavenumber * c / values[0] : 0;
        }
    }
}
