package org.sondage.forward.series.internal.images;

import java.util.stream.DoubleStream;
import org.sondage.numerics.special.Lagrange;

/**
 * Images of the source below the surface, with U(r) = Σ cⱼ/√(r² + zⱼ²): Niwas and de Lima 2006, eq. 5, is a difference of
 * this or of its derivatives in r.
 *
 * <p>The second half of the series is faded out, so that an alternating series is summed long before its terms are small.
 * Deep images are merged, since their potential varies slowly with depth: the spacing doubles with each octave of depth.
 */
final class Images {
    /** So many images stay at each spacing, before the rest are merged in pairs. */
    private static final int KEPT = 96;

    private static final int STENCIL = 12;
    private static final double[] MIDPOINT = Lagrange.weights(STENCIL, (STENCIL - 1) / 2.0);

    private final double[] depths;
    private final double[] strengths;

    /** Takes, and overwrites, the strengths in ohm·m at the depths 0, 1, 2, … times the spacing in metres. */
    Images(double[] series, double spacing) {
        fadeOut(series);
        DoubleStream.Builder keptDepths = DoubleStream.builder();
        DoubleStream.Builder keptStrengths = DoubleStream.builder();
        double[] level = series;
        for (double step = spacing; level.length > 0; step *= 2) {
            int kept = level.length > 2 * KEPT ? KEPT : level.length;
            for (int j = 0; j < kept; j++) {
                if (level[j] != 0) {
                    keptDepths.add(j * step);
                    keptStrengths.add(level[j]);
                }
            }
            level = kept < level.length ? merge(level) : new double[0];
        }
        depths = keptDepths.build().toArray();
        strengths = keptStrengths.build().toArray();
    }

    /** Every derivative of the fade is 0 at both its ends. */
    private static void fadeOut(double[] series) {
        int half = series.length / 2;
        for (int j = half + 1; j < series.length; j++) {
            double part = (double) (j - half) / (series.length - half);
            series[j] /= 1 + Math.exp(2 / (1 - part) - 2 / part);
        }
    }

    /** Shares each image at an odd place among its neighbours at even places. */
    private static double[] merge(double[] level) {
        double[] merged = new double[level.length / 2 + STENCIL / 2 + 1];
        for (int j = KEPT; j < level.length; j++) {
            if (j % 2 == 0) {
                merged[j / 2] += level[j];
            } else {
                for (int s = 0; s < STENCIL; s++) {
                    merged[j / 2 - (STENCIL / 2 - 1) + s] += MIDPOINT[s] * level[j];
                }
            }
        }
        return merged;
    }

    /** Returns dⁿU/drⁿ at an offset in metres. */
    double potential(double offset, int derivative) {
        double sum = 0;
        for (int j = 0; j < depths.length; j++) {
            sum += strengths[j] * ofUnitImage(offset, depths[j], derivative);
        }
        return sum;
    }

    /** Returns the size of the largest term of {@link #potential}, which sets its rounding. */
    double magnitude(double offset, int derivative) {
        double largest = 0;
        for (int j = 0; j < depths.length; j++) {
            largest = Math.max(largest, Math.abs(strengths[j] * ofUnitImage(offset, depths[j], derivative)));
        }
        return largest;
    }

    private static double ofUnitImage(double offset, double depth, int derivative) {
        double square = offset * offset + depth * depth;
        double inverse = 1 / Math.sqrt(square);
        return derivative == 0
                ? inverse
                : inverse / square * (derivative == 1 ? -offset : 3 * offset * offset / square - 1);
    }
}
