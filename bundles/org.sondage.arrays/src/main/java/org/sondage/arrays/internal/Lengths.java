package org.sondage.arrays.internal;

import java.util.OptionalDouble;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.survey.Spacing;
import org.sondage.api.survey.Spacing.Measure;

/**
 * The two lengths that fix most arrays.
 *
 * @param distance metres from a current pole or dipole to the centre of MN
 * @param halfMn MN/2 in metres, or 0 for the ideal limit
 */
record Lengths(double distance, double halfMn) {
    static final Setting<Double> MN_RATIO = Setting.number(
                    "mn-ratio", "MN/2 as a part of the spacing where no MN is given; 0 is the ideal limit")
            .withRange(0, 0.9)
            .withDefault(0.0);

    /**
     * Reads the lengths from a and n, or else from the main spacing and MN/2.
     *
     * @param beyondGap how many dipole lengths the distance exceeds the gap n·a between the nearest electrodes
     */
    static Lengths of(Spacing spacing, Settings settings, double beyondGap) {
        OptionalDouble separation = spacing.get(Measure.N);
        if (separation.isPresent()) {
            double dipole = positive(spacing.get(Measure.A), "the dipole length a");
            return new Lengths((positive(separation, "the separation n") + beyondGap) * dipole, dipole / 2);
        }
        double distance = positive(spacing.first(Measure.HALF_AB, Measure.MAIN), "the spacing (AB/2, or a with n)");
        return new Lengths(distance, spacing.get(Measure.HALF_MN).orElse(distance * settings.get(MN_RATIO)));
    }

    static double positive(OptionalDouble value, String name) {
        double length = value.orElseThrow(() -> new InputException(name + " is missing"));
        if (!(length > 0)) {
            throw InputException.of(
                    Finding.error("bad-spacing", name + " must be positive, not " + Numbers.text(length))
                            .withValue("length", length));
        }
        return length;
    }

    /** Returns these lengths if MN/2 is not negative and stays below this part of the distance. */
    Lengths requireHalfMnBelow(double part) {
        if (!(halfMn >= 0 && halfMn < part * distance)) {
            throw InputException.of(Finding.error(
                            "bad-spacing",
                            "MN/2 (" + Numbers.text(halfMn) + " m) must be from 0 to below "
                                    + Numbers.text(part * distance) + " m at a spacing of " + Numbers.text(distance)
                                    + " m")
                    .withValue("length", halfMn)
                    .withValue("limit", part * distance));
        }
        return this;
    }
}
