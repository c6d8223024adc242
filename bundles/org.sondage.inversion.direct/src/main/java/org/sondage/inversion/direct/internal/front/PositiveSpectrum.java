package org.sondage.inversion.direct.internal.front;

import static org.sondage.inversion.direct.internal.front.FrontEndSettings.REGULARISATION;
import static org.sondage.inversion.direct.internal.front.FrontEndSettings.SURFACE_RESISTIVITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sondage.api.Progress;
import org.sondage.api.Settings;
import org.sondage.inversion.direct.internal.numerics.NonNegativeLeastSquares;
import org.sondage.numerics.leastsquares.Cholesky;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/**
 * Kunetz and Rocroi's front end (Levy 1985, §5): the readings are linear in the spectral density W, eq. 5.11, and every
 * W ≥ 0 belongs to some earth, so non-negative least squares gives images on which no recursion can break down.
 *
 * <p>Unsmoothed, W is a few spikes and the earth rings. The roughness of ln W is therefore added to the squares, with
 * a weight that falls down a ladder. Each rung is one quadratic programme, with ln W linearised about the rung above.
 */
final class PositiveSpectrum {
    private static final double[] LADDER = {
        3, 1.5, 0.8, 0.4, 0.2, 0.12, 0.07, 0.04, 0.02, 0.01, 0.005, 0.002, 0.001, 3e-4, 1e-4
    };

    /** A bin keeps at least this part of its value from one rung to the next. */
    private static final double FLOOR = 0.25;

    /** The weight that ties the last bin to a given ρ(0). */
    private static final double TIE = 1e6;

    /** The weight that draws it towards the first reading otherwise, as a multiple of that on roughness. */
    private static final double LOOSE_TIE = 4;

    private final Observations observations;
    private final SpectralBins bins;
    private final double[][] responses;
    private final Optional<Double> surface;

    private PositiveSpectrum(Observations observations, Optional<Double> surface) {
        this.observations = observations;
        this.surface = surface;
        bins = new SpectralBins(observations);
        responses = bins.responses(observations);
    }

    static List<Estimate> estimates(Observations observations, double cell, Settings given, Progress progress) {
        PositiveSpectrum problem = new PositiveSpectrum(observations, given.find(SURFACE_RESISTIVITY));
        Optional<Double> wanted = given.find(REGULARISATION);
        List<Double> weights = new ArrayList<>();
        Arrays.stream(LADDER).filter(weight -> weight > wanted.orElse(0.0)).forEach(weights::add);
        wanted.ifPresent(weights::add);

        List<Estimate> estimates = new ArrayList<>();
        double[] values = problem.start();
        for (double weight : weights) {
            progress.checkCancelled();
            Rung rung = problem.solve(values, weight);
            values = rung.values;
            estimates.add(new Spectrum(problem.bins, values, cell, new Regularisation(weight, rung.freedom)));
        }
        return wanted.isPresent() ? List.of(estimates.get(estimates.size() - 1)) : estimates;
    }

    private double[] start() {
        double[] values = new double[bins.count()];
        Arrays.setAll(values, bin -> observations.levelAt(1 / bins.centre(bin)));
        surface.ifPresent(value -> values[values.length - 1] = value);
        return values;
    }

    /** The unknowns are value/previous − FLOOR. */
    private Rung solve(double[] previous, double weight) {
        int count = previous.length;
        double[][] columns = new double[count][observations.count()];
        double[] right = new double[count];
        for (int i = 0; i < observations.count(); i++) {
            double scale = observations.scale(i);
            double residual = scale * observations.value(i);
            for (int bin = 0; bin < count; bin++) {
                columns[bin][i] = scale * responses[bin][i] * previous[bin];
                residual -= FLOOR * columns[bin][i];
            }
            for (int bin = 0; bin < count; bin++) {
                right[bin] += columns[bin][i] * residual;
            }
        }
        SymmetricMatrix normal = SymmetricMatrix.dense(count);
        normal.addProducts(0, columns);
        double square = weight * weight;
        for (int bin = 1; bin < count; bin++) {
            double step = Math.log(previous[bin] / previous[bin - 1]);
            normal.add(bin, bin, square);
            normal.add(bin - 1, bin - 1, square);
            normal.add(bin, bin - 1, -square);
            right[bin] -= square * step;
            right[bin - 1] += square * step;
        }
        // The readings hardly bear on the last bin, which is ρ(0).
        double tie = surface.isPresent() ? TIE : LOOSE_TIE * square;
        normal.add(count - 1, count - 1, tie);
        right[count - 1] += tie * (1 - FLOOR + Math.log(surface.orElse(observations.value(0)) / previous[count - 1]));
        double[] unchanged = new double[count];
        Arrays.fill(unchanged, 1 - FLOOR);
        double[] unknowns =
                NonNegativeLeastSquares.solve(normal, right, unchanged).orElse(unchanged);
        double[] values = new double[count];
        Arrays.setAll(values, bin -> previous[bin] * (FLOOR + unknowns[bin]));
        surface.ifPresent(value -> values[count - 1] = value);
        return new Rung(values, freedom(normal, columns));
    }

    /** Returns the trace of J·N⁻¹·Jᵀ, the bounds aside. */
    private static double freedom(SymmetricMatrix normal, double[][] columns) {
        Cholesky cholesky = new Cholesky(normal);
        if (!cholesky.factor(new double[columns.length])) {
            return columns.length;
        }
        double trace = 0;
        double[] row = new double[columns.length];
        for (int reading = 0; reading < columns[0].length; reading++) {
            for (int bin = 0; bin < row.length; bin++) {
                row[bin] = columns[bin][reading];
            }
            cholesky.solve(row);
            for (int bin = 0; bin < row.length; bin++) {
                trace += row[bin] * columns[bin][reading];
            }
        }
        return trace;
    }

    /** The density in each bin, in ohm·m, and the degrees of freedom that it used. */
    private static final class Rung {
        final double[] values;
        final double freedom;

        Rung(double[] values, double freedom) {
            this.values = values;
            this.freedom = freedom;
        }
    }
}
