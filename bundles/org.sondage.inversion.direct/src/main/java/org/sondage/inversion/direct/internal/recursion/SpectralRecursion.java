package org.sondage.inversion.direct.internal.recursion;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.sondage.inversion.direct.internal.numerics.Quadrature;

/**
 * Kunetz and Rocroi's reconstruction (Levy 1985, §5), run on the spectral density itself with no images between.
 *
 * <p>The Marchenko kernels of eq. 4.24 are orthogonal under W. At each frequency they are a standing wave, which a cell
 * turns by half its two-way phase and an interface rescales. The next k is the one that leaves the least energy
 * under W. It is the difference of two positive sums over their total, so |k| &lt; 1 even in floating point.
 */
public final class SpectralRecursion {
    private static final int GAUSS_POINTS = 12;

    /** The phase in radians that a panel of so many points integrates to about 1e-11. */
    private static final double PANEL_PHASE = 14;

    private SpectralRecursion() {}

    /**
     * Returns the resistivities in ohm·m of so many equally thick cells.
     *
     * @param density ρ(0)·W in ohm·m, as a function of the two-way phase 2kd of a cell, from 0 to π
     * @param flatBelow the phase below which the density has no detail
     */
    public static double[] resistivities(DoubleUnaryOperator density, double flatBelow, int count) {
        Quadrature phases = Quadrature.graded(0, Math.PI, flatBelow, Math.min(0.5, PANEL_PHASE / count), GAUSS_POINTS);
        int size = phases.size();
        double[] cosines = new double[size];
        double[] sines = new double[size];
        double[] even = new double[size];
        double[] odd = new double[size];
        Arrays.setAll(cosines, i -> Math.cos(phases.node(i) / 2));
        Arrays.setAll(sines, i -> Math.sin(phases.node(i) / 2));
        Arrays.setAll(even, i -> Math.sqrt(phases.weight(i) * density.applyAsDouble(phases.node(i)) / Math.PI));

        double[] resistivities = new double[count];
        resistivities[0] = Arrays.stream(even).map(part -> part * part).sum();
        double evenScale = 1;
        double oddScale = 1;
        for (int cell = 1; cell < count; cell++) {
            double evenEnergy = 0;
            double oddEnergy = 0;
            for (int i = 0; i < size; i++) {
                double a = evenScale * even[i];
                double b = oddScale * odd[i];
                even[i] = a * cosines[i] - b * sines[i];
                odd[i] = a * sines[i] + b * cosines[i];
                evenEnergy += even[i] * even[i];
                oddEnergy += odd[i] * odd[i];
            }
            // The ratio of the energies is (1 + k)/(1 − k).
            resistivities[cell] = resistivities[cell - 1] * evenEnergy / oddEnergy;
            // The scales are as 1 − k to 1 + k, with a common factor that keeps the energy near one.
            double factor = Math.sqrt(evenEnergy + oddEnergy) / 2;
            evenScale = factor / evenEnergy;
            oddScale = factor / oddEnergy;
        }
        return resistivities;
    }
}
