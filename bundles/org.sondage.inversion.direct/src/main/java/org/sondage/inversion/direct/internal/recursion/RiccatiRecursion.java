package org.sondage.inversion.direct.internal.recursion;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Carries the kernel down by its Riccati equation, and reads the reflectivity k(z) = ½·d ln ρ/dz from its limit at high
 * wavenumbers (Levy 1985, eqs. 3.2–3.6 and 3.14–3.16).
 *
 * <p>An error grows as exp(2λz), so the limit cannot be taken at any fixed wavenumber. It is extrapolated, by the series
 * in 1/λ of eq. 3.4, from a few wavenumbers an octave apart that fall as 1/z. Each step is split into half a uniform
 * cell, the reflection, and the other half, all of which are exact.
 */
public final class RiccatiRecursion {
    /** The function that is carried down. */
    public enum Form {
        /** The reflection function R, with k = lim 2λR (eqs. 3.2 and 3.5). */
        SCHUR,
        /** Slichter's kernel K, with k = lim λ(K − 1) (eqs. 3.14 and 3.16). */
        LANGER
    }

    private static final int STEPS_PER_OCTAVE = 8;
    private static final double GROWTH = Math.pow(2, 1.0 / STEPS_PER_OCTAVE);

    private final Form form;
    private final double reach;
    private final double[] extrapolation;

    /**
     * Chooses how the limit is taken.
     *
     * @param reach λ·z at the highest wavenumber used
     * @param terms the number of terms of the series in 1/λ
     */
    public RiccatiRecursion(Form form, double reach, int terms) {
        this.form = form;
        this.reach = reach;
        // Lagrange's weights at 1/λ = 0, for 1/λ as 1, 2, 4, …
        extrapolation = new double[terms];
        Arrays.fill(extrapolation, 1);
        for (int i = 0; i < terms; i++) {
            for (int j = 0; j < terms; j++) {
                extrapolation[i] /= i == j ? 1 : 1 - Math.scalb(1.0, i - j);
            }
        }
    }

    /**
     * Hands the sink cells that grow with depth.
     *
     * @param kernel Slichter's K = T/ρ(0) as a function of λ in 1/m
     * @param offset what is added to z where the wavenumbers are chosen, in metres; it bounds them at the surface
     * @param depth where to stop, in metres
     * @return false if it stopped because the kernel had ceased to be that of any earth
     */
    public boolean descend(
            DoubleUnaryOperator kernel, double surfaceResistivity, double offset, double depth, LayerSink sink) {
        int steps = 1 + (int) (Math.log1p(depth / offset) / Math.log(GROWTH));
        double[] state = new double[steps + STEPS_PER_OCTAVE * extrapolation.length];
        // λ·thickness depends only on how far a wavenumber lies below the highest in use.
        double[] phases = new double[state.length];
        double[] halfCell = new double[state.length];
        double wavenumber = reach / offset;
        for (int i = 0; i < state.length; i++, wavenumber /= GROWTH) {
            double value = kernel.applyAsDouble(wavenumber);
            state[i] = form == Form.SCHUR ? (value - 1) / (value + 1) : value;
            phases[i] = wavenumber * offset * (GROWTH - 1);
            halfCell[i] = form == Form.SCHUR ? Math.exp(phases[i]) : Math.tanh(phases[i] / 2);
        }
        double resistivity = surfaceResistivity;
        double scale = offset;
        for (int step = 0; step < steps; step++, scale *= GROWTH) {
            propagate(state, step, halfCell);
            double reflectivity = reflectivityTimesThickness(state, step, phases);
            if (Double.isNaN(reflectivity)) {
                return false;
            }
            double ratio = Math.exp(2 * reflectivity); // eq. 3.6
            if (!sink.reach(scale - offset, resistivity * Math.sqrt(ratio))) {
                break;
            }
            resistivity *= ratio;
            double k = (ratio - 1) / (ratio + 1);
            for (int i = step; i < state.length; i++) {
                state[i] = form == Form.SCHUR ? (state[i] - k) / (1 - k * state[i]) : state[i] / ratio;
            }
            propagate(state, step, halfCell);
        }
        return true;
    }

    /** Crosses half a uniform cell: the terms in λ of eqs. 3.2 and 3.14. */
    private void propagate(double[] state, int step, double[] halfCell) {
        for (int i = step; i < state.length; i++) {
            double factor = halfCell[i - step];
            state[i] = form == Form.SCHUR ? factor * state[i] : (state[i] - factor) / (1 - factor * state[i]);
        }
    }

    /** Takes the limit halfway through the cell's own reflection, or returns NaN if the kernel is not physical. */
    private double reflectivityTimesThickness(double[] state, int step, double[] phases) {
        double limit = 0;
        double feedback = 1;
        for (int term = 0; term < extrapolation.length; term++) {
            double value = state[step + term * STEPS_PER_OCTAVE];
            double weight = extrapolation[term] * phases[term * STEPS_PER_OCTAVE];
            if (!(form == Form.SCHUR ? Math.abs(value) < 1 : value > 0)) {
                return Double.NaN;
            }
            limit += weight * (form == Form.SCHUR ? 2 * value : value - 1);
            feedback += weight * (form == Form.SCHUR ? 1 - value * value : value);
        }
        return limit / feedback;
    }
}
