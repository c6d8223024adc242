package org.sondage.inversion.direct.internal.recursion;

import java.util.Arrays;
import java.util.Optional;

/**
 * Strips layers from the reflection function R (Levy 1985, eqs. 3.7–3.10). R_i is taken at the top of layer i, so the
 * delay comes first: S = exp(2λt)·R_i and R_(i+1) = (S − k)/(1 − kS).
 */
public final class PekerisRecursion implements KernelStripping {
    @Override
    public double strip(Kernel kernel, double error, int samples, LayerSink sink) {
        double[] wavenumbers = kernel.wavenumbers;
        double surface = kernel.surfaceResistivity;
        double[] reflection = new double[wavenumbers.length];
        double[] errors = new double[wavenumbers.length];
        Arrays.setAll(reflection, i -> (kernel.values[i] - surface) / (kernel.values[i] + surface)); // eq. 2.29
        Arrays.setAll(errors, i -> error * Math.abs(1 - reflection[i] * reflection[i]) / 2);

        double depth = 0;
        double resistivity = surface;
        Optional<StraightPart> next = StraightPart.find(wavenumbers, reflection, errors, errors.length - 1, samples);
        while (next.isPresent()) {
            StraightPart line = next.get();
            double k = line.reflectionCoefficient();
            depth += line.thickness();
            resistivity *= (1 + k) / (1 - k); // eq. 3.9
            if (!sink.reach(depth, resistivity)) {
                return 0;
            }
            for (int i = 0; i <= line.last(); i++) {
                double gain = Math.exp(2 * wavenumbers[i] * line.thickness());
                double raised = gain * reflection[i];
                reflection[i] = (raised - k) / (1 - k * raised); // eq. 3.7
                errors[i] *= gain * (1 - k * k) / ((1 - k * raised) * (1 - k * raised));
            }
            next = StraightPart.find(wavenumbers, reflection, errors, line.last() - 1, samples);
        }
        return Math.abs(reflection[0]) / errors[0];
    }
}
