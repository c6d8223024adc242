package org.sondage.inversion.direct.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.inversion.direct.internal.front.Estimate;
import org.sondage.inversion.direct.internal.numerics.LogTable;
import org.sondage.inversion.direct.internal.recursion.KernelStripping;
import org.sondage.inversion.direct.internal.recursion.KernelStripping.Kernel;
import org.sondage.inversion.direct.internal.search.DownwardPass;
import org.sondage.inversion.direct.internal.search.Reconstruction;
import org.sondage.inversion.direct.internal.search.SoundingScales;

/** Runs a stripping of thick layers with each choice that an interpreter has of where to draw the lines. */
final class ThickLayers implements Reconstruction {
    private static final Setting<Double> KERNEL_ERROR = Setting.fraction(
                    "kernel-error", "the error of the kernel; a layer is read where it first stands out of this")
            .withRange(1e-12, 0.9);

    private static final Setting<Double> WINDOW = Setting.number(
                    "window", "the ratio of the highest to the lowest wavenumber on each straight line")
            .withRange(1.1, 100);

    static final List<Setting<?>> SETTINGS = List.of(KERNEL_ERROR, WINDOW);

    private static final List<Double> KERNEL_ERRORS =
            List.of(0.3, 0.2, 0.14, 0.1, 0.07, 0.05, 0.03, 0.02, 0.01, 0.005, 0.002, 0.001);
    private static final List<Double> WINDOWS = List.of(1.1, 1.6, 2.5);
    private static final int SAMPLES_PER_DECADE = 20;

    /** A remainder of so many errors is a part of the kernel that no line could be drawn through. */
    private static final double UNEXPLAINED = 5;

    private final SoundingScales scales;
    private final KernelStripping stripping;

    ThickLayers(SoundingScales scales, KernelStripping stripping) {
        this.scales = scales;
        this.stripping = stripping;
    }

    @Override
    public boolean findsLayers() {
        return true;
    }

    @Override
    public List<DownwardPass> passes(Estimate estimate) {
        double[] wavenumbers = scales.wavenumbers(SAMPLES_PER_DECADE);
        Kernel kernel = new Kernel(
                wavenumbers, Arrays.stream(wavenumbers).map(estimate::kernel).toArray(), estimate.surfaceResistivity());
        List<DownwardPass> passes = new ArrayList<>();
        for (double error : scales.candidates(KERNEL_ERROR, KERNEL_ERRORS)) {
            for (double window : scales.candidates(WINDOW, WINDOWS)) {
                DownwardPass pass = scales.descend(
                        estimate, Settings.none().with(KERNEL_ERROR, error).with(WINDOW, window));
                int samples = 1 + (int) Math.round(Math.log(window) / LogTable.step(SAMPLES_PER_DECADE));
                double left = stripping.strip(kernel, error, samples, pass::reach);
                if (left > UNEXPLAINED) {
                    pass.breakDown("the rest of the kernel has no straight part");
                }
                passes.add(pass);
            }
        }
        return passes;
    }
}
