package org.sondage.forward.series.internal.images;

import java.util.Arrays;
import org.sondage.api.earth.Earth;
import org.sondage.numerics.special.Lagrange;

/**
 * The strengths cⱼ in T = Σ cⱼ·uʲ, u = exp(−2λd), for cells of thickness d (Niwas and de Lima 2006, eq. 2).
 *
 * <p>The recursion R ← uⁿ·(R + k)/(1 + kR) for a layer of n cells, with k = (ρ below − ρ)/(ρ below + ρ), is run as waves
 * that go down and up with a delay of n steps: this gives the coefficients of the paper's steps iii and iv at a fixed
 * cost each. Where the thicknesses have no common cell, n is not whole, and uⁿ is interpolated from whole powers.
 */
final class ImageSeries {
    /** The thinnest layer has at most this many cells where a common cell is sought. */
    private static final int MOST_DIVISIONS = 32;

    /** It has this many where there is none. The error of interpolation falls as the power TAPS of it. */
    private static final int INTERPOLATED_DIVISIONS = 12;

    private static final int TAPS = 12;
    private static final double WHOLE = 1e-10;
    private static final int MOST_TERMS = 1 << 22;

    /** A few seconds' multiplications. */
    private static final long MOST_WORK = 1_000_000_000;

    /** Waves below this are dropped, before they reach the numbers that processors handle slowly. */
    private static final double FAINT = 1e-200;

    /** A layer with the interface below it. */
    private static final class Section {
        final double reflectionCoefficient;
        final double[] taps;
        final int leastDelay;

        /** The downgoing wave at the layer's top, in a ring whose length is a power of two. */
        final double[] history;

        Section(double reflectionCoefficient, double cells) {
            this.reflectionCoefficient = reflectionCoefficient;
            leastDelay = isWhole(cells) ? (int) Math.rint(cells) : (int) cells - (TAPS / 2 - 1);
            taps = isWhole(cells) ? new double[] {1} : Lagrange.weights(TAPS, cells - leastDelay);
            history = new double[2 * Integer.highestOneBit(leastDelay + taps.length)];
        }

        double arriving(int step) {
            double wave = 0;
            for (int t = 0; t < taps.length; t++) {
                wave += taps[t] * history[(step - leastDelay - t) & (history.length - 1)];
            }
            return wave;
        }

        void enter(int step, double wave) {
            history[step & (history.length - 1)] = Math.abs(wave) < FAINT ? 0 : wave;
        }
    }

    private final double[] resistivities;
    private final double[] thicknesses;
    private final double cell;
    private final int mostTerms;
    private Section[] sections = {};
    private double[] strengths = {};

    ImageSeries(Earth earth) {
        resistivities = earth.resistivities();
        thicknesses = earth.thicknesses();
        cell = findCell(thicknesses);
        long work = 1;
        for (double thickness : thicknesses) {
            work += isWhole(thickness / cell) ? 3 : TAPS;
        }
        mostTerms = (int) Math.min(MOST_TERMS, MOST_WORK / work);
    }

    private static double findCell(double[] thicknesses) {
        double thinnest = Arrays.stream(thicknesses).min().orElse(1);
        for (int divisions = 1; divisions <= MOST_DIVISIONS; divisions++) {
            double cell = thinnest / divisions;
            if (Arrays.stream(thicknesses).allMatch(thickness -> isWhole(thickness / cell))) {
                return cell;
            }
        }
        return thinnest / INTERPOLATED_DIVISIONS;
    }

    private static boolean isWhole(double cells) {
        return Math.abs(cells - Math.rint(cells)) <= WHOLE * cells;
    }

    /** Returns d in metres. */
    double cell() {
        return cell;
    }

    /** Returns the most terms that time and memory allow. */
    int mostTerms() {
        return mostTerms;
    }

    /** Returns the first strengths in ohm·m; the count must reach the last interface and grow from call to call. */
    double[] strengths(int count) {
        int known = strengths.length;
        if (known == 0) {
            sections = new Section[thicknesses.length];
            Arrays.setAll(
                    sections,
                    i -> new Section(
                            (resistivities[i + 1] - resistivities[i]) / (resistivities[i + 1] + resistivities[i]),
                            thicknesses[i] / cell));
        }
        strengths = Arrays.copyOf(strengths, count);
        for (int step = known; step < count; step++) {
            double up = 0;
            for (int i = sections.length - 1; i >= 0; i--) {
                double down = sections[i].arriving(step);
                double scattered = sections[i].reflectionCoefficient * (down - up);
                if (i + 1 < sections.length) {
                    sections[i + 1].enter(step, down + scattered);
                }
                up += scattered;
            }
            // The surface reflects all that comes up: T = ρ₁·(1 + R)/(1 − R).
            double source = step == 0 ? 1 : 0;
            if (sections.length > 0) {
                sections[0].enter(step, source + up);
            }
            strengths[step] = resistivities[0] * (source + 2 * up);
        }
        return strengths.clone();
    }
}
