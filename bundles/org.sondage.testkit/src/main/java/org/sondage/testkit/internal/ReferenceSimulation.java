package org.sondage.testkit.internal;

import java.util.Arrays;
import java.util.List;
import org.sondage.api.InputException;
import org.sondage.api.earth.Earth;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Term;

/**
 * Apparent resistivity as a weighted sum of the resistivity transform T(λ) on a logarithmic grid. The transform λ^iω
 * has the potential H(ω)·r^(−1−iω), with H = 2^iω·Γ((1+iω)/2)/Γ((1−iω)/2), so the weights are a Fourier integral of
 * that, cut off smoothly at the grid's Nyquist frequency.
 */
public final class ReferenceSimulation implements Simulation {
    private static final double LOG_STEP = Math.log(10) / 16;
    private static final double NYQUIST = Math.PI / LOG_STEP;
    private static final double TAPER_WIDTH = 0.8;
    private static final double FREQUENCY_STEP = 0.1;
    private static final int FREQUENCIES = (int) (2.3 * NYQUIST / FREQUENCY_STEP);

    private final double[] wavenumbers;
    private final double[][] weights;

    /** Computes the weights of a surface survey. */
    public ReferenceSimulation(List<Geometry> survey) {
        if (!survey.stream().allMatch(Geometry::isOnSurface)) {
            throw new InputException("the reference model has no buried electrodes");
        }
        var offsets = survey.stream()
                .flatMap(geometry -> geometry.terms().stream())
                .mapToDouble(Term::offset)
                .summaryStatistics();
        double lowest = 1e-10 / offsets.getMax();
        wavenumbers = new double[(int) (Math.log(1e4 / offsets.getMin() / lowest) / LOG_STEP)];
        Arrays.setAll(wavenumbers, j -> lowest * Math.exp(j * LOG_STEP));
        weights = new double[survey.size()][wavenumbers.length];
        for (int k = 0; k < FREQUENCIES; k++) {
            double frequency = (k + 0.5) * FREQUENCY_STEP;
            double phase = frequency * Math.log(2 / lowest) + 2 * gammaPhase(frequency / 2);
            for (int i = 0; i < weights.length; i++) {
                for (Term term : survey.get(i).terms()) {
                    addFrequency(term, frequency, phase, weights[i]);
                }
            }
        }
    }

    private static void addFrequency(Term term, double frequency, double phaseAtOneMetre, double[] row) {
        double taper = 1 / (1 + Math.exp((frequency - NYQUIST) / TAPER_WIDTH));
        double size = term.weight() / term.offset() * taper * LOG_STEP * FREQUENCY_STEP / Math.PI;
        double phase = phaseAtOneMetre - frequency * Math.log(term.offset());
        for (int order = 1; order <= term.derivative(); order++) {
            size *= -Math.hypot(order, frequency) / term.offset();
            phase += Math.atan2(frequency, order);
        }
        double real = size * Math.cos(phase);
        double imaginary = size * Math.sin(phase);
        double cos = Math.cos(frequency * LOG_STEP);
        double sin = Math.sin(frequency * LOG_STEP);
        for (int j = 0; j < row.length; j++) {
            row[j] += real;
            double turned = real * cos + imaginary * sin;
            imaginary = imaginary * cos - real * sin;
            real = turned;
        }
    }

    /** Returns arg Γ(½ + iy), by Stirling's series at a point shifted to the right. */
    private static double gammaPhase(double y) {
        double x = 0.5;
        double phase = 0;
        for (; x < 30; x++) {
            phase -= Math.atan2(y, x);
        }
        double modulus = Math.hypot(x, y);
        double angle = Math.atan2(y, x);
        return phase
                + (x - 0.5) * angle
                + y * Math.log(modulus)
                - y
                - Math.sin(angle) / (12 * modulus)
                + Math.sin(3 * angle) / (360 * Math.pow(modulus, 3))
                - Math.sin(5 * angle) / (1260 * Math.pow(modulus, 5));
    }

    @Override
    public void respond(Earth earth, double[] response) {
        if (earth.isGraded()) {
            throw new InputException("the reference model has no graded layers");
        }
        respond(earth.layerCount(), earth.resistivities(), earth.thicknesses(), response);
    }

    @Override
    public void respond(int layerCount, double[] resistivities, double[] thicknesses, double[] response) {
        Arrays.fill(response, 0, weights.length, resistivities[0]);
        for (int j = 0; j < wavenumbers.length; j++) {
            double transform = resistivities[layerCount - 1];
            for (int layer = layerCount - 2; layer >= 0; layer--) {
                double resistivity = resistivities[layer];
                double reflection = (transform - resistivity)
                        / (transform + resistivity)
                        * Math.exp(-2 * wavenumbers[j] * thicknesses[layer]);
                transform = resistivity * (1 + reflection) / (1 - reflection);
            }
            for (int i = 0; i < weights.length; i++) {
                response[i] += weights[i][j] * (transform - resistivities[0]);
            }
        }
    }
}
