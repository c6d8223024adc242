package org.sondage.forward.filter.internal;

import java.util.Arrays;
import java.util.List;
import org.sondage.api.InputException;
import org.sondage.api.earth.Earth;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Term;
import org.sondage.numerics.hankel.HankelFilter;

/** Uniform layers under surface electrodes: ρa = W·T, and the Jacobian is W·∂T/∂p. */
final class SurfaceSimulation implements Simulation {
    private static final int OCTAVE = 5;

    private final double[] wavenumbers;
    private final double[][] weights;
    private final double[] transform;
    private final double[] decay;
    private double[][] partials = new double[0][];

    SurfaceSimulation(List<Geometry> survey) {
        HankelFilter filter = HankelFilter.withNodesPerOctave(OCTAVE);
        double nearest = Double.POSITIVE_INFINITY;
        double farthest = 0;
        double lowest = 1e-4;
        for (Geometry geometry : survey) {
            for (Term term : geometry.terms()) {
                nearest = Math.min(nearest, term.offset());
                farthest = Math.max(farthest, term.offset());
            }
            lowest = geometry.isSymmetric() ? lowest : 1e-9;
        }
        int first = survey.isEmpty() ? 0 : filter.nodeBelow(lowest / farthest);
        wavenumbers = new double[survey.isEmpty() ? 0 : filter.nodeBelow(2000 / nearest) - first];
        Arrays.setAll(wavenumbers, j -> filter.wavenumber(first + j));
        weights = new double[survey.size()][wavenumbers.length];
        for (int i = 0; i < weights.length; i++) {
            for (Term term : survey.get(i).terms()) {
                filter.addWeights(term.offset(), term.derivative(), term.weight(), first, weights[i]);
            }
        }
        transform = new double[wavenumbers.length];
        decay = new double[wavenumbers.length];
    }

    @Override
    public void respond(Earth earth, double[] response) {
        if (earth.isGraded()) {
            throw new InputException("filter has no graded layers");
        }
        respond(earth.layerCount(), earth.resistivities(), earth.thicknesses(), response);
    }

    @Override
    public void respond(int layerCount, double[] resistivities, double[] thicknesses, double[] response) {
        Arrays.fill(transform, resistivities[layerCount - 1]);
        for (int i = layerCount - 2; i >= 0; i--) {
            decay(thicknesses[i]);
            double rho = resistivities[i];
            for (int j = 0; j < transform.length; j++) {
                double d = decay[j];
                double t = transform[j];
                transform[j] = rho * (t * (2 - d) + rho * d) / (rho * (2 - d) + t * d);
            }
        }
        multiply(transform, response);
    }

    @Override
    public void differentiate(
            int layerCount, double[] resistivities, double[] thicknesses, double[] response, double[][] jacobian) {
        if (partials.length < 2 * layerCount - 1) {
            partials = new double[2 * layerCount - 1][transform.length];
        }
        Arrays.fill(transform, resistivities[layerCount - 1]);
        Arrays.fill(partials[layerCount - 1], resistivities[layerCount - 1]);
        for (int i = layerCount - 2; i >= 0; i--) {
            decay(thicknesses[i]);
            double rho = resistivities[i];
            for (int j = 0; j < transform.length; j++) {
                double d = decay[j];
                double t = transform[j];
                double inverse = rho / (rho * (2 - d) + t * d);
                double pass = 4 * (1 - d) * inverse * inverse;
                transform[j] = (t * (2 - d) + rho * d) * inverse;
                partials[i][j] = transform[j] - t * pass;
                partials[layerCount + i][j] = pass * (rho - t * t / rho) * wavenumbers[j] * thicknesses[i];
                decay[j] = pass;
            }
            for (int p = i + 1; p < 2 * layerCount - 1; p++) {
                if (p < layerCount || p > layerCount + i) {
                    double[] partial = partials[p];
                    for (int j = 0; j < partial.length; j++) {
                        partial[j] *= decay[j];
                    }
                }
            }
        }
        multiply(transform, response);
        for (int p = 0; p < 2 * layerCount - 1; p++) {
            multiply(partials[p], jacobian[p]);
        }
    }

    /** Computes 1 − exp(−2λh); an octave up, the exponential is squared. */
    private void decay(double thickness) {
        for (int j = 0; j < decay.length; j++) {
            decay[j] = j < OCTAVE
                    ? -Math.expm1(-2 * wavenumbers[j] * thickness)
                    : decay[j - OCTAVE] * (2 - decay[j - OCTAVE]);
        }
    }

    private void multiply(double[] samples, double[] result) {
        for (int i = 0; i < weights.length; i++) {
            double sum = 0;
            for (int j = 0; j < samples.length; j++) {
                sum += weights[i][j] * samples[j];
            }
            result[i] = sum;
        }
    }
}
