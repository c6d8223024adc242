package org.sondage.inversion.direct.internal;

import java.util.List;
import org.sondage.api.Settings;
import org.sondage.inversion.direct.internal.front.Estimate;
import org.sondage.inversion.direct.internal.recursion.ImageRecursion;
import org.sondage.inversion.direct.internal.search.DownwardPass;
import org.sondage.inversion.direct.internal.search.Reconstruction;
import org.sondage.inversion.direct.internal.search.SoundingScales;

/**
 * Runs a recursion that needs equally thick cells over any range of depth. Four decades of spacing would take 100,000
 * cells, so it is run for 256, and then again from the surface on cells eight times thicker, which give the ground
 * below those of the run before, and so on.
 */
final class EqualCells implements Reconstruction {
    private static final int CELLS = 256;
    private static final int GROWTH = 8;

    /** One run of a recursion. */
    interface Run {
        /**
         * Returns the resistivities in ohm·m of so many cells from the surface down, or fewer after a breakdown.
         *
         * @param coarsening the thickness of a cell, as a multiple of {@link SoundingScales#cell()}
         */
        double[] resistivities(Estimate estimate, int coarsening, int count);
    }

    private final SoundingScales scales;
    private final Run run;

    EqualCells(SoundingScales scales, Run run) {
        this.scales = scales;
        this.run = run;
    }

    /** Returns the reconstruction by a recursion on images. */
    static EqualCells of(SoundingScales scales, ImageRecursion recursion) {
        return new EqualCells(
                scales, (estimate, coarsening, count) -> recursion.resistivities(estimate.images(coarsening, count)));
    }

    @Override
    public List<DownwardPass> passes(Estimate estimate) {
        DownwardPass pass = scales.descend(estimate, Settings.none());
        descend(estimate, pass);
        return List.of(pass);
    }

    private void descend(Estimate estimate, DownwardPass pass) {
        for (int coarsening = 1, first = 0; ; coarsening *= GROWTH, first = CELLS / GROWTH) {
            double thickness = coarsening * scales.cell();
            int needed = 1 + (int) (scales.depth() / thickness + 1e-9);
            int count = Math.min(CELLS, needed);
            double[] resistivities = run.resistivities(estimate, coarsening, count);
            for (int cell = first; cell < resistivities.length; cell++) {
                if (!pass.reach(cell * thickness, resistivities[cell])) {
                    return;
                }
            }
            if (resistivities.length < count) {
                pass.breakDown("a reflection coefficient reaches ±1");
                return;
            }
            if (count == needed) {
                return;
            }
        }
    }
}
