package org.sondage.inversion.direct.internal;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.inversion.Inversion;
import org.sondage.inversion.direct.internal.front.Estimate;
import org.sondage.inversion.direct.internal.numerics.LogTable;
import org.sondage.inversion.direct.internal.recursion.RiccatiRecursion;
import org.sondage.inversion.direct.internal.recursion.RiccatiRecursion.Form;
import org.sondage.inversion.direct.internal.search.DownwardPass;
import org.sondage.inversion.direct.internal.search.Reconstruction;
import org.sondage.inversion.direct.internal.search.SoundingScales;

/** The continuous recursions of Schur and Langer (Levy 1985, §3). */
@Component(service = Inversion.class)
public final class RiccatiInversion extends DirectInversion {
    private static final Setting<Form> FORM = Setting.choice(
                    "form", "what is carried down: the reflection function or Slichter's kernel", Form.class)
            .withDefault(Form.SCHUR);

    private static final Setting<Double> REACH = Setting.number(
                    "reach", "wavenumber times depth at which the limit of high wavenumbers is taken")
            .withRange(0.05, 20);

    private static final Setting<Integer> TERMS = Setting.integer(
                    "terms", "the number of terms of the series in 1/λ by which that limit is extrapolated")
            .withRange(1, 6);

    private static final List<Double> REACHES = List.of(1.0, 1.4, 2.0, 2.8);
    private static final List<Integer> TERM_COUNTS = List.of(2, 3, 5);
    private static final int SAMPLES_PER_DECADE = 20;

    @Override
    public String id() {
        return "riccati";
    }

    @Override
    public String summary() {
        return "Direct: a continuous profile by the kernel's Riccati equation (Schur and Langer, after Levy)";
    }

    @Override
    List<Setting<?>> ownSettings() {
        return List.of(FORM, REACH, TERMS);
    }

    @Override
    Reconstruction prepare(SoundingScales scales) {
        return estimate -> passes(scales, estimate);
    }

    private static List<DownwardPass> passes(SoundingScales scales, Estimate estimate) {
        double surface = estimate.surfaceResistivity();
        double offset = scales.cell();
        LogTable kernel = LogTable.of(
                wavenumber -> estimate.kernel(wavenumber) / surface,
                5e-4 / (scales.depth() + offset),
                25 / offset,
                SAMPLES_PER_DECADE);
        List<DownwardPass> passes = new ArrayList<>();
        for (double reach : scales.candidates(REACH, REACHES)) {
            for (int terms : scales.candidates(TERMS, TERM_COUNTS)) {
                DownwardPass pass = scales.descend(
                        estimate, Settings.none().with(REACH, reach).with(TERMS, terms));
                RiccatiRecursion recursion = new RiccatiRecursion(scales.given().get(FORM), reach, terms);
                if (!recursion.descend(kernel, surface, offset, scales.depth(), pass::reach)) {
                    pass.breakDown("the limit of high wavenumbers can no longer be taken");
                }
                passes.add(pass.interpolate());
            }
        }
        return passes;
    }
}
