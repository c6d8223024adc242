package org.sondage.inversion.direct.internal.recursion;

import java.util.Arrays;
import java.util.Optional;

/**
 * Reduces the resistivity transform Z to ever lower boundaries (Levy 1985, eqs. 3.22–3.23). A thickness comes from the
 * slope of the modified kernel, and the next resistivity from the level at which the reduced transform ends.
 */
public final class KoefoedRecursion implements KernelStripping {
    @Override
    public double strip(Kernel kernel, double error, int samples, LayerSink sink) {
        double[] wavenumbers = kernel.wavenumbers;
        double[] transform = kernel.values.clone();
        double[] errors =
                Arrays.stream(transform).map(value -> error * Math.abs(value)).toArray();
        double[] modified = new double[transform.length];
        double[] modifiedErrors = new double[transform.length];

        double depth = 0;
        double resistivity = kernel.surfaceResistivity;
        for (int highest = transform.length - 1; ; ) {
            for (int i = 0; i <= highest; i++) {
                double sum = transform[i] + resistivity;
                modified[i] = (transform[i] - resistivity) / sum; // eq. 3.12
                modifiedErrors[i] = 2 * resistivity * errors[i] / (sum * sum);
            }
            Optional<StraightPart> next = StraightPart.find(wavenumbers, modified, modifiedErrors, highest, samples);
            if (next.isEmpty()) {
                return Math.abs(modified[0]) / modifiedErrors[0];
            }
            StraightPart line = next.get();
            for (int i = 0; i <= line.last(); i++) {
                double tanh = Math.tanh(wavenumbers[i] * line.thickness());
                double denominator = 1 - tanh * transform[i] / resistivity;
                transform[i] = (transform[i] - resistivity * tanh) / denominator; // eq. 3.22
                errors[i] *= (1 - tanh * tanh) / (denominator * denominator);
            }
            depth += line.thickness();
            resistivity = level(transform, errors, line);
            if (!sink.reach(depth, resistivity)) {
                return 0;
            }
            highest = line.last() - 1;
        }
    }

    /** Eq. 3.23: the limit of the reduced transform is its mean where it has become flat, weighted by its errors. */
    private static double level(double[] transform, double[] errors, StraightPart line) {
        double sum = 0;
        double total = 0;
        for (int i = line.first(); i <= line.last(); i++) {
            double weight = 1 / (errors[i] * errors[i]);
            sum += weight * transform[i];
            total += weight;
        }
        return sum / total;
    }
}
