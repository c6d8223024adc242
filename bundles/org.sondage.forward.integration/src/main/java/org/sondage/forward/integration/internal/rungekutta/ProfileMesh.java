package org.sondage.forward.integration.internal.rungekutta;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Profile;
import org.sondage.numerics.special.Lagrange;

/**
 * Cuts a layer into pieces in which its profile is smooth. Step control alone would stride over a thin bed at small λ,
 * where steps are kilometres long.
 */
final class ProfileMesh {
    /** A piece narrower than this part of its depth holds a jump, and is crossed in one step. */
    static final double JUMP_WIDTH = 1e-11;

    /** Below this many metres, or where conductivity has grown by LARGEST_FACTOR, a half-space is held constant. */
    private static final double DEEPEST = 0x1p36;

    private static final double LARGEST_FACTOR = 1e30;
    private static final double SMALLEST_FINAL_FACTOR = 1e-6;
    private static final int PROBES = 1024;
    private static final int FEWEST_PROBES = 16;
    private static final int KNOTS = 9;
    private static final double SMOOTHNESS = 1e-6;
    private static final int MOST_PIECES = 20_000;

    private final Layer layer;
    private final DoubleStream.Builder bounds = DoubleStream.builder().add(0);
    private int pieces;

    private ProfileMesh(Layer layer) {
        this.layer = layer;
    }

    /** Returns the ends of the pieces in metres below the layer's top, from 0. Below the last, nothing varies. */
    static double[] of(Layer layer) {
        Profile profile = layer.profile();
        if (profile.shape() == Profile.Shape.SAMPLED) {
            return DoubleStream.concat(Arrays.stream(profile.sampleDepths()), DoubleStream.of(layer.thickness()))
                    .filter(depth -> depth <= layer.thickness() && Double.isFinite(depth))
                    .distinct()
                    .toArray();
        }
        if (!layer.isGraded()) {
            return layer.isHalfSpace() ? new double[] {0} : new double[] {0, layer.thickness()};
        }
        return new ProfileMesh(layer).cutByOctaves();
    }

    private double[] cutByOctaves() {
        double end = layer.isHalfSpace() ? DEEPEST : layer.thickness();
        double depth = 0;
        while (depth < end && !(layer.isHalfSpace() && factor(depth) > LARGEST_FACTOR)) {
            double next = Math.min(end, Math.max(1, 2 * depth));
            while (layer.isHalfSpace() && layer.profile().factor(next) > LARGEST_FACTOR * LARGEST_FACTOR) {
                next = (depth + next) / 2;
                if (next - depth <= JUMP_WIDTH * next) {
                    throw unsupported("the profile jumps to an infinite conductivity " + below(next));
                }
            }
            cut(depth, next, PROBES);
            depth = next;
        }
        if (layer.isHalfSpace() && factor(depth) < SMALLEST_FINAL_FACTOR && factor(depth) < factor(depth / 2)) {
            throw unsupported("the conductivity of the half-space falls towards zero with depth; "
                    + "give this layer a thickness and put a half-space below it");
        }
        return bounds.build().toArray();
    }

    private void cut(double top, double bottom, int probes) {
        if (layer.profile().hasRate()
                || bottom - top <= JUMP_WIDTH * Math.max(bottom, 1e-3)
                || isSmooth(top, bottom, probes)) {
            if (++pieces > MOST_PIECES) {
                throw unsupported("the profile varies too quickly to be followed " + below(top)
                        + "; give it as a table of samples, or let it settle with depth");
            }
            bounds.add(bottom);
            return;
        }
        cut(top, (top + bottom) / 2, Math.max(FEWEST_PROBES, probes / 2));
        cut((top + bottom) / 2, bottom, Math.max(FEWEST_PROBES, probes / 2));
    }

    /** Returns whether one polynomial follows the logarithm of the profile at every probe. */
    private boolean isSmooth(double top, double bottom, int probes) {
        double[] knots = new double[KNOTS];
        Arrays.setAll(knots, k -> Math.log(factor(top + (bottom - top) * k / (KNOTS - 1))));
        for (int p = 1; p < probes; p++) {
            double[] weights = Lagrange.weights(KNOTS, (KNOTS - 1.0) * p / probes);
            double residual = Math.log(factor(top + (bottom - top) * p / probes));
            for (int k = 0; k < KNOTS; k++) {
                residual -= weights[k] * knots[k];
            }
            if (Math.abs(residual) > SMOOTHNESS) {
                return false;
            }
        }
        return true;
    }

    private double factor(double depth) {
        double factor = layer.profile().factor(depth);
        if (!(factor > 0 && Double.isFinite(factor))) {
            throw unsupported("the profile's factor on conductivity is " + Numbers.text(factor) + " " + below(depth)
                    + "; it must be a positive number");
        }
        return factor;
    }

    private static InputException unsupported(String reason) {
        return InputException.of(Finding.error("unsupported-earth", reason));
    }

    private static String below(double depth) {
        return "at " + Numbers.text(depth) + " m below the layer's top";
    }
}
