package org.sondage.inversion.direct.internal.recursion;

/** Reads thick layers off a sampled kernel and strips them, one at a time, until nothing stands out of the error. */
public interface KernelStripping {
    /** Samples of a resistivity transform. */
    final class Kernel {
        final double[] wavenumbers;
        final double[] values;
        final double surfaceResistivity;

        /** Takes T in ohm·m at rising wavenumbers in 1/m, and its limit ρ(0). */
        public Kernel(double[] wavenumbers, double[] values, double surfaceResistivity) {
            this.wavenumbers = wavenumbers.clone();
            this.values = values.clone();
            this.surfaceResistivity = surfaceResistivity;
        }
    }

    /**
     * Hands each interface to the sink.
     *
     * @param error the relative error of the kernel
     * @param samples the number of samples through which each line is drawn
     * @return what the layers leave unexplained at the lowest wavenumber, as a multiple of its error; 0 if stopped
     */
    double strip(Kernel kernel, double error, int samples, LayerSink sink);
}
