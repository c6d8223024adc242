package org.sondage.inversion.direct.internal.front;

import static org.sondage.inversion.direct.internal.front.FrontEndSettings.REGULARISATION;
import static org.sondage.inversion.direct.internal.front.FrontEndSettings.SURFACE_RESISTIVITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.sondage.api.Settings;
import org.sondage.inversion.direct.internal.numerics.LogTable;
import org.sondage.inversion.direct.internal.numerics.Quadrature;
import org.sondage.inversion.direct.internal.numerics.SingularSystem;

/**
 * The front end of the straightforward inversion scheme (Niwas and de Lima 2006, step v): c = V·Gᵀ·(G·V·Gᵀ + e²I)⁻¹·v,
 * where the paper misprints GᵀG and has no V. Each row is divided by its reading, so that e is a relative error, and
 * c_j has a prior variance V of 1/(1 + j) times the square of the data's level.
 *
 * <p>The series has no last term: beyond the first images its sum is taken as an integral.
 */
final class MinimumNorm {
    private static final List<Double> LADDER =
            List.of(1.0, 0.5, 0.3, 0.2, 0.1, 0.05, 0.03, 0.02, 0.01, 0.005, 0.002, 0.001, 3e-4, 1e-4, 1e-5);
    private static final int SUMMED_IMAGES = 40;
    private static final int NODES_PER_DECADE = 20;

    private final Observations observations;
    private final double cell;
    private final double level;
    private final Optional<Double> surface;

    // The point images: their depths in metres, and their prior standard deviations in ohm·m.
    private final double[] depths;
    private final double[] deviations;

    private MinimumNorm(Observations observations, double cell, Optional<Double> surface) {
        this.observations = observations;
        this.cell = cell;
        this.surface = surface;
        level = observations.level();
        double start = (2 * SUMMED_IMAGES - 1) * cell;
        Quadrature tail = Quadrature.graded(start, deepest(), start, Double.POSITIVE_INFINITY, 5);
        depths = new double[SUMMED_IMAGES + tail.size()];
        deviations = new double[depths.length];
        for (int m = 0; m < depths.length; m++) {
            depths[m] = m < SUMMED_IMAGES ? 2 * m * cell : tail.node(m - SUMMED_IMAGES);
            double images = m < SUMMED_IMAGES ? 1 : tail.weight(m - SUMMED_IMAGES) / (2 * cell);
            deviations[m] = Math.sqrt(images * variance(depths[m]));
        }
        // The source itself is all but free, or else known.
        deviations[0] = surface.isPresent() ? 0 : 10 * observations.value(0);
    }

    static List<Estimate> estimates(Observations observations, double cell, Settings given) {
        MinimumNorm problem = new MinimumNorm(observations, cell, given.find(SURFACE_RESISTIVITY));
        return problem.solve(given.find(REGULARISATION).map(List::of).orElse(LADDER));
    }

    private double deepest() {
        return 1e3 * Math.max(observations.longest(), cell);
    }

    private double variance(double depth) {
        return level * level / (1 + depth / (2 * cell));
    }

    private List<Estimate> solve(List<Double> dampings) {
        // The rows hold G·√V at the point images. V·Gᵀ on a logarithmic grid then gives c_j at any depth.
        double[] grid = LogTable.grid(2 * cell, deepest(), NODES_PER_DECADE);
        double[][] rows = new double[observations.count()][depths.length];
        double[][] gridRows = new double[grid.length][observations.count()];
        double[] right = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            double scale = observations.scale(i);
            right[i] = scale * (observations.value(i) - surface.orElse(0.0));
            for (int m = 0; m < depths.length; m++) {
                rows[i][m] = scale * deviations[m] * observations.imageResponse(i, depths[m]);
            }
            for (int m = 0; m < grid.length; m++) {
                gridRows[m][i] = scale * variance(grid[m]) * observations.imageResponse(i, grid[m]) / (2 * cell);
            }
        }
        SingularSystem system = new SingularSystem(rows);
        List<Estimate> estimates = new ArrayList<>();
        for (double damping : dampings) {
            DoubleUnaryOperator reciprocal = eigenvalue -> 1 / (eigenvalue + damping * damping);
            double[] multipliers = system.solveDual(right, reciprocal);
            double[] strengths = system.solve(right, reciprocal);
            Arrays.setAll(strengths, m -> strengths[m] * deviations[m]);
            double source = surface.orElse(strengths[0]);
            strengths[0] = 0;
            double[] densities = new double[grid.length];
            for (int m = 0; m < grid.length; m++) {
                for (int i = 0; i < multipliers.length; i++) {
                    densities[m] += gridRows[m][i] * multipliers[i];
                }
            }
            LogTable table = new LogTable(grid[0], LogTable.step(NODES_PER_DECADE), densities);
            estimates.add(new ImageProfile(
                    new Regularisation(damping, system.influence(reciprocal)),
                    source,
                    cell,
                    depth -> Math.min(1, depth / (2 * cell)) * table.applyAsDouble(depth),
                    depths,
                    strengths));
        }
        return estimates;
    }
}
