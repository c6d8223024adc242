package org.sondage.engine.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sondage.api.Finding;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.ErrorModel;
import org.sondage.api.survey.Geometry;
import org.sondage.numerics.leastsquares.Cholesky;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/**
 * How deep the readings tell what the resistivity is. The model is cut into thin layers, with a prior on ln ρ of one
 * decade that is correlated over a factor e in depth. The depth is the greatest at which the readings, with their real
 * errors, have cut the deviation of the mean around it to about a fifth of the prior's, to first order.
 */
final class ResolvedDepth {
    private static final int CELLS = 48;
    private static final double PRIOR_SPREAD = 2.3;
    private static final double CORRELATION_LENGTH = 1;

    /** No sounding resolves a thin layer, so the mean is taken under a bell of this deviation in ln z. */
    private static final double WINDOW = 0.8;

    /** Chosen on simulated soundings, so that a model is within a factor of 3 at 3 depths in 4 of the octave above. */
    private static final double RESOLVED = 0.2;

    /**
     * Through a basement the deviation hardly changes, so one level would put the depth now at its top and now far below,
     * from station to station. The depths for so many levels on either side, within this part of it, are averaged.
     */
    private static final int LEVELS = 6;

    private static final double LEVEL_RANGE = 0.15;

    /** A model of more layers is a sampled profile, whose single layers mean nothing. */
    private static final int FEW_LAYERS = 15;

    private ResolvedDepth() {}

    /** Returns the depth in metres, which is 0 if none is resolved. */
    static double of(Earth earth, List<Geometry> survey, ErrorModel errors, Simulation simulation) {
        Interval reach = Reach.of(survey);
        double first = reach.low() / 4;
        double step = Math.log(3 * reach.high() / first) / (CELLS - 2);
        double[] resistivities = new double[CELLS];
        double[] thicknesses = new double[CELLS - 1];
        Arrays.setAll(resistivities, j -> earth.resistivityAt(first * Math.exp(step * (j - 0.5))));
        Arrays.setAll(thicknesses, j -> j == 0 ? first : first * Math.exp(step * (j - 1)) * Math.expm1(step));
        double[] response = new double[survey.size()];
        double[][] jacobian = new double[CELLS][survey.size()];
        simulation.differentiate(
                Earth.of(resistivities, thicknesses),
                IntStream.range(0, CELLS).mapToObj(Parameter::resistivity).toList(),
                response,
                jacobian);
        for (double[] row : jacobian) {
            Arrays.setAll(row, i -> PRIOR_SPREAD * row[i] / response[i]);
            errors.whiten(row);
        }
        SymmetricMatrix precision = priorPrecision(Math.exp(-step / CORRELATION_LENGTH));
        Cholesky prior = new Cholesky(precision);
        prior.factor(new double[CELLS]);
        precision.addProducts(0, jacobian);
        Cholesky posterior = new Cholesky(precision);
        if (!posterior.factor(new double[CELLS])) {
            return Double.NaN;
        }
        double[] deviations = new double[CELLS];
        for (int j = 0; j < CELLS; j++) {
            double[] window = new double[CELLS];
            for (int k = 0; k < CELLS; k++) {
                window[k] = Math.exp(-Math.pow((k - j) * step / WINDOW, 2) / 2);
            }
            deviations[j] = Math.sqrt(variance(window, posterior) / variance(window, prior));
        }
        if (deepestBelow(RESOLVED, deviations) < 0) {
            return 0;
        }
        double cell = IntStream.rangeClosed(-LEVELS, LEVELS)
                .mapToDouble(level ->
                        Math.max(0, deepestBelow(RESOLVED * (1 + LEVEL_RANGE * level / LEVELS), deviations)))
                .average()
                .orElseThrow();
        return first * Math.exp(step * (cell - 0.5));
    }

    /** Returns where, counted in cells, the deviations are last below a level, or −1 if they never are. */
    private static double deepestBelow(double level, double[] deviations) {
        for (int j = CELLS - 1; j >= 0; j--) {
            if (deviations[j] < level) {
                return j == CELLS - 1 ? j : j + (level - deviations[j]) / (deviations[j + 1] - deviations[j]);
            }
        }
        return -1;
    }

    private static double variance(double[] weights, Cholesky precision) {
        double[] solved = weights.clone();
        precision.solve(solved);
        return IntStream.range(0, CELLS)
                .mapToDouble(k -> weights[k] * solved[k])
                .sum();
    }

    /** The inverse of an exponential correlation on an even grid is tridiagonal. */
    private static SymmetricMatrix priorPrecision(double correlation) {
        SymmetricMatrix precision = SymmetricMatrix.dense(CELLS);
        double fresh = 1 - correlation * correlation;
        precision.add(0, 0, 1);
        for (int j = 1; j < CELLS; j++) {
            precision.add(j, j, 1 / fresh);
            precision.add(j - 1, j - 1, correlation * correlation / fresh);
            precision.add(j, j - 1, -correlation / fresh);
        }
        return precision;
    }

    /** Returns a note on the layers that begin well below the depth, if there are any. */
    static Optional<Finding> remark(Earth earth, double depth) {
        // The top of a basement often lies just there: it is seen well, and only its resistivity is not.
        int firstBelow = earth.layerAt(1.5 * depth) + 1;
        int count = earth.layerCount();
        if (!(depth > 0) || firstBelow >= count || count > FEW_LAYERS) {
            return Optional.empty();
        }
        String layers = firstBelow == count - 1
                ? "the half-space begins"
                : "layer " + (firstBelow + 1) + " and those under it begin";
        return Optional.of(Finding.note(
                        "below-resolved-depth",
                        layers + " below the resolved depth of " + Numbers.text(depth, 2)
                                + " m, where the readings only hint at the ground")
                .withValue("depth", depth)
                .withLayers(IntStream.range(firstBelow, count).boxed().toList()));
    }
}
