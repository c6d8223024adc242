package org.sondage.inversion.direct.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.inversion.direct.internal.front.Estimate;
import org.sondage.inversion.direct.internal.numerics.LogTable;
import org.sondage.inversion.direct.internal.recursion.PiessensLaplace;
import org.sondage.inversion.direct.internal.recursion.RegularisedLaplace;
import org.sondage.inversion.direct.internal.search.DownwardPass;
import org.sondage.inversion.direct.internal.search.Reconstruction;
import org.sondage.inversion.direct.internal.search.SoundingScales;

/** To first order, K − 1 with K = T/ρ(0) is the Laplace transform of d ln ρ/dz at η = 2λ (Lu 1974, eq. 90). */
final class FirstOrder implements Reconstruction {
    /** Ways to write that relation, which agree to first order. */
    enum Form {
        /** K − 1 is the transform of −d(σ/σ(0))/dz: eq. 91. */
        LINEAR,
        /** K − 1 is the transform of d ln ρ/dz: eq. 92. */
        LOGARITHMIC,
        /** Eq. 92 with ln K for K − 1, which makes the half-space exact at any contrast. */
        RYTOV;

        double perturbation(double kernel) {
            return this == RYTOV ? Math.log(kernel) : kernel - 1;
        }

        double resistivityRatio(double profile) {
            return this == LINEAR ? 1 / (1 - profile) : Math.exp(profile);
        }
    }

    /** Ways to invert the transform. */
    enum Laplace {
        REGULARISED,
        PIESSENS
    }

    static final Setting<Form> FORM =
            Setting.choice("form", "which first-order relation between kernel and profile is used", Form.class);

    static final Setting<Laplace> LAPLACE = Setting.choice(
                    "laplace", "how the Laplace transform is inverted", Laplace.class)
            .withDefault(Laplace.REGULARISED);

    private static final Setting<Double> DAMPING = Setting.number("damping", "the damping of the regularised inversion")
            .withRange(1e-8, 100);

    private static final Setting<Integer> TERMS =
            Setting.integer("terms", "N of Piessens's inversion").withDefault(6).withRange(1, 12);

    private static final Setting<Double> SCALE = Setting.number("scale", "the unit of depth in Piessens's inversion")
            .withUnit("m")
            .withRange(1e-6, 1e8);

    static final List<Setting<?>> SETTINGS = List.of(FORM, LAPLACE, DAMPING, TERMS, SCALE);

    private static final List<Double> DAMPINGS = List.of(1.0, 0.3, 0.1, 0.03);
    private static final int PER_DECADE = 12;

    private final SoundingScales scales;
    private final double[] tops;
    private final RegularisedLaplace regularised;

    FirstOrder(SoundingScales scales) {
        this.scales = scales;
        // The transform is inverted whole, however little of the profile is wanted.
        tops = scales.depths(scales.deepest(), PER_DECADE);
        double[] arguments = Arrays.stream(scales.wavenumbers(PER_DECADE))
                .map(wavenumber -> 2 * wavenumber)
                .toArray();
        regularised = new RegularisedLaplace(arguments, tops);
    }

    @Override
    public List<DownwardPass> passes(Estimate estimate) {
        List<DownwardPass> passes = new ArrayList<>();
        DoubleUnaryOperator kernel = argument -> estimate.kernel(argument / 2) / estimate.surfaceResistivity();
        double[] kernelSamples = regularised.sample(kernel);
        for (Form form : scales.candidates(FORM, List.of(Form.values()))) {
            Settings choices = Settings.none().with(FORM, form);
            if (scales.given().get(LAPLACE) == Laplace.REGULARISED) {
                double[] samples =
                        Arrays.stream(kernelSamples).map(form::perturbation).toArray();
                for (double damping : scales.candidates(DAMPING, DAMPINGS)) {
                    double[] profile = regularised.invert(samples, damping);
                    passes.add(pass(estimate, choices.with(DAMPING, damping), form, profile));
                }
            } else {
                for (double scale : scales.candidates(SCALE, depthUnits())) {
                    double[] profile = piessens(argument -> form.perturbation(kernel.applyAsDouble(argument)), scale);
                    passes.add(pass(estimate, choices.with(SCALE, scale), form, profile));
                }
            }
        }
        return passes;
    }

    private List<Double> depthUnits() {
        return Arrays.stream(LogTable.grid(scales.shortest(), scales.longest(), 3))
                .mapToObj(scale -> SoundingScales.rounded(scale, 2))
                .toList();
    }

    /** Dividing by η gives the transform of the profile in place of that of its slope (eq. 93). */
    private double[] piessens(DoubleUnaryOperator transform, double scale) {
        DoubleUnaryOperator profile = PiessensLaplace.invert(
                s -> transform.applyAsDouble(s / scale) / s, scales.given().get(TERMS));
        double[] values = new double[tops.length - 1];
        Arrays.setAll(values, cell -> profile.applyAsDouble((tops[cell] + tops[cell + 1]) / 2 / scale));
        return values;
    }

    private DownwardPass pass(Estimate estimate, Settings choices, Form form, double[] profile) {
        DownwardPass pass = scales.descend(estimate, choices);
        for (int cell = 0; cell < profile.length; cell++) {
            if (!pass.reach(tops[cell], estimate.surfaceResistivity() * form.resistivityRatio(profile[cell]))) {
                break;
            }
        }
        return pass.interpolate();
    }
}
