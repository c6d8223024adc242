package org.sondage.forward.series.internal.perturbation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.forward.kernel.SlabKernel;

/** Cuts an earth and its background into cells in which both are uniform. Graded layers are sliced thinly. */
final class Cells {
    /** A slice is at most this part of its depth, and of its layer. */
    private static final double SLICE = 0.005;

    /** Slices start at this part of the shortest spacing, and end at the longest spacing over it. */
    private static final double MARGIN = 0.01;

    /** In metres, and the conductivities of the earth and the background in S/m. */
    record Cell(double top, double thickness, double conductivity, double background) {}

    private Cells() {}

    /** Returns the cells from the surface down, for a survey of these spacings in metres. */
    static List<Cell> of(Earth earth, Earth background, Interval spacings) {
        SlabKernel.limitation(earth).ifPresent(limitation -> {
            throw InputException.of(Finding.error("unsupported-earth", limitation));
        });
        TreeSet<Double> tops = new TreeSet<>();
        for (int i = 0; i < background.layerCount(); i++) {
            tops.add(background.top(i));
        }
        for (int i = 0; i < earth.layerCount(); i++) {
            tops.add(earth.top(i));
            if (earth.layer(i).isGraded()) {
                slice(earth.layer(i), earth.top(i), spacings, tops);
            }
        }
        List<Cell> cells = new ArrayList<>(tops.size());
        for (double top : tops) {
            Double bottom = tops.higher(top);
            double middle = bottom == null ? top : (top + bottom) / 2;
            double conductivity = 1 / earth.resistivityAt(middle);
            if (!(conductivity > 0 && conductivity < 1e100)) {
                throw InputException.of(Finding.error(
                                "unsupported-earth",
                                "the conductivity at " + Numbers.text(middle) + " m is " + Numbers.text(conductivity)
                                        + " S/m, which is no perturbation of a background")
                        .withValue("depth", middle)
                        .withLayers(List.of(earth.layerAt(middle))));
            }
            cells.add(new Cell(
                    top,
                    bottom == null ? Double.POSITIVE_INFINITY : bottom - top,
                    conductivity,
                    1 / background.resistivityAt(middle)));
        }
        return cells;
    }

    private static void slice(Layer layer, double top, Interval spacings, Set<Double> tops) {
        double end = layer.isHalfSpace() ? spacings.high() / MARGIN : layer.thickness();
        double depth = 0;
        while (depth < end) {
            tops.add(top + depth);
            depth += SLICE * Math.min(layer.thickness(), top + depth + MARGIN * spacings.low());
        }
    }
}
