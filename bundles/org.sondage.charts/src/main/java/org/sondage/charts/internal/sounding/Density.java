package org.sondage.charts.internal.sounding;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;
import org.sondage.api.inversion.Posterior;
import org.sondage.charts.internal.plot.Plot;

/** How the samples of a posterior fall into cells of log resistivity at each depth. */
final class Density {
    /** The number of shades; cells of one shade are filled as one shape, which keeps vector files small. */
    static final int SHADES = 14;

    private static final int COLUMNS = 90;

    private final double[] depthEdges;
    private final double[] resistivityEdges;
    private final int[][] counts;

    Density(Posterior posterior, Interval resistivities) {
        double[] depths = posterior.depths();
        depthEdges = new double[depths.length + 1];
        Arrays.setAll(depthEdges, i -> Math.sqrt(depths[Math.max(0, i - 1)] * depths[Math.min(depths.length - 1, i)]));
        resistivityEdges = Trace.spread(resistivities.low(), resistivities.high(), true, COLUMNS);
        double perLogarithm = COLUMNS / Math.log(resistivities.high() / resistivities.low());
        counts = new int[depths.length][COLUMNS];
        for (Earth sample : posterior.samples()) {
            for (int row = 0; row < depths.length; row++) {
                double column = perLogarithm * Math.log(sample.resistivityAt(depths[row]) / resistivities.low());
                if (column >= 0 && column < COLUMNS) {
                    counts[row][(int) column]++;
                }
            }
        }
    }

    /** Adds the cells. Shade goes with the square root of the count, so that unresolved depths still show. */
    void addTo(Plot plot, Color colour) {
        double most = Arrays.stream(counts).flatMapToInt(Arrays::stream).max().orElse(1);
        for (int shade = 1; shade <= SHADES; shade++) {
            double least = Math.max(1, most * Math.pow((shade - 0.5) / SHADES, 2));
            // Each shade covers the darker ones too, so no seam shows between them.
            Path2D cells = new Path2D.Double();
            for (int row = 0; row < counts.length; row++) {
                appendRuns(cells, plot, row, least);
            }
            plot.fill(cells, plot.canvas().tint(colour, shade / (double) SHADES));
        }
    }

    private void appendRuns(Path2D cells, Plot plot, int row, double least) {
        int start = -1;
        for (int column = 0; column <= COLUMNS; column++) {
            boolean inside = column < COLUMNS && counts[row][column] >= least;
            if (inside && start < 0) {
                start = column;
            } else if (!inside && start >= 0) {
                Rectangle2D run = new Rectangle2D.Double();
                run.setFrameFromDiagonal(
                        plot.x(resistivityEdges[start]), plot.y(depthEdges[row]),
                        plot.x(resistivityEdges[column]), plot.y(depthEdges[row + 1]));
                cells.append(run, false);
                start = -1;
            }
        }
    }
}
