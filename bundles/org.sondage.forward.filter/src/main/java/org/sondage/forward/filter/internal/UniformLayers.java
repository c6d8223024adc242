package org.sondage.forward.filter.internal;

import java.util.Arrays;
import org.sondage.numerics.special.Exponential;

/**
 * The response of uniform layers and its derivatives, for one weight matrix and one thread.
 *
 * <p>From the half-space up, T ← (T + ρ·tanh λh)/(1 + T·tanh(λh)/ρ). With d = 1 − exp(−2λh), tanh λh = d/(2 − d). An
 * octave up the exponential is squared, d ← d·(2 − d), which loses no digits: so only the lowest octave needs an
 * exponential. A layer is computed only at the nodes that see its bottom; at the others it is a half-space.
 */
final class UniformLayers {
    private final WeightMatrix matrix;
    private final double[] wavenumbers;
    private final int octave;
    private final double[] transform;
    private final double[] decay;
    private final double[] passed;
    private int[] counts = new int[16];
    private double[][] byResistivity = new double[0][];
    private double[][] byThickness = new double[0][];
    private double[][] byTransform = new double[0][];

    UniformLayers(WeightMatrix matrix) {
        this.matrix = matrix;
        wavenumbers = matrix.wavenumbers();
        octave = matrix.nodesPerOctave();
        transform = new double[wavenumbers.length];
        decay = new double[wavenumbers.length];
        passed = new double[wavenumbers.length];
    }

    WeightMatrix matrix() {
        return matrix;
    }

    void respond(int layerCount, double[] resistivities, double[] thicknesses, double[] response) {
        countNodes(layerCount, thicknesses);
        for (int i = layerCount - 2; i >= 0; i--) {
            Arrays.fill(transform, counts[i + 1], counts[i], resistivities[i + 1]);
            raise(counts[i], resistivities[i], thicknesses[i]);
        }
        matrix.multiply(transform, counts[0], resistivities[0], response);
    }

    /** Notes how many nodes see the bottom of each layer. */
    private void countNodes(int layerCount, double[] thicknesses) {
        if (counts.length < layerCount) {
            counts = new int[2 * layerCount];
        }
        double depth = 0;
        for (int i = 0; i < layerCount - 1; i++) {
            depth += thicknesses[i];
            counts[i] = matrix.nodesSeeing(depth);
        }
        counts[layerCount - 1] = 0;
    }

    private void raise(int count, double resistivity, double thickness) {
        findDecay(count, thickness);
        double conductivity = 1 / resistivity;
        for (int j = 0; j < count; j++) {
            double d = decay[j];
            double t = transform[j];
            transform[j] = (t * (2 - d) + resistivity * d) / (2 - d + t * conductivity * d);
        }
    }

    private void findDecay(int count, double thickness) {
        for (int phase = 0; phase < octave; phase++) {
            double d = Exponential.complement(2 * wavenumbers[phase] * thickness);
            for (int j = phase; j < count; j += octave) {
                decay[j] = d;
                d *= 2 - d;
            }
        }
    }

    /** Rows 0 to n − 1 of the Jacobian receive ∂ρa/∂ln ρ, and rows n to 2n − 2 receive ∂ρa/∂ln h. */
    void differentiate(
            int layerCount, double[] resistivities, double[] thicknesses, double[] response, double[][] jacobian) {
        countNodes(layerCount, thicknesses);
        reserve(layerCount);
        for (int i = layerCount - 2; i >= 0; i--) {
            Arrays.fill(transform, counts[i + 1], counts[i], resistivities[i + 1]);
            raiseWithDerivatives(i, resistivities[i], thicknesses[i]);
        }
        matrix.multiply(transform, counts[0], resistivities[0], response);
        // The chain rule, from the surface down: passed is ∂T at the surface over ∂T at the top of layer i.
        Arrays.fill(passed, 0, counts[0], 1);
        for (int i = 0; i < layerCount; i++) {
            int seeingTop = counts[Math.max(0, i - 1)];
            Arrays.fill(byResistivity[i], counts[i], seeingTop, resistivities[i]);
            scale(byResistivity[i], passed, seeingTop);
            if (i == 0) {
                matrix.multiply(byResistivity[0], seeingTop, resistivities[0], jacobian[0]);
            } else {
                matrix.multiplyPair(
                        byResistivity[i], byThickness[i - 1], seeingTop, jacobian[i], jacobian[layerCount + i - 1]);
            }
            scale(byThickness[i], passed, counts[i]);
            scale(passed, byTransform[i], counts[i]);
        }
    }

    private void reserve(int layerCount) {
        if (byResistivity.length < layerCount) {
            int capacity = layerCount + Math.min(layerCount, 16);
            byResistivity = new double[capacity][wavenumbers.length];
            byThickness = new double[capacity][wavenumbers.length];
            byTransform = new double[capacity][wavenumbers.length];
        }
    }

    /** Also finds the derivatives of T at the layer's top by ln ρ, by ln h, and by T at its bottom. */
    private void raiseWithDerivatives(int layer, double resistivity, double thickness) {
        int count = counts[layer];
        findDecay(count, thickness);
        double conductivity = 1 / resistivity;
        double[] ofResistivity = byResistivity[layer];
        double[] ofThickness = byThickness[layer];
        double[] ofTransform = byTransform[layer];
        for (int j = 0; j < count; j++) {
            double d = decay[j];
            double t = transform[j];
            double ratio = t * conductivity;
            double inverse = 1 / (2 - d + ratio * d);
            double pass = 4 * (1 - d) * inverse * inverse;
            double raised = (t * (2 - d) + resistivity * d) * inverse;
            transform[j] = raised;
            ofTransform[j] = pass;
            ofResistivity[j] = raised - t * pass;
            ofThickness[j] = pass * (resistivity - t * ratio) * (wavenumbers[j] * thickness);
        }
    }

    private static void scale(double[] values, double[] factors, int count) {
        for (int j = 0; j < count; j++) {
            values[j] *= factors[j];
        }
    }
}
