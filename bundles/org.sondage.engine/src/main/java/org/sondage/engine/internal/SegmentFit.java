package org.sondage.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.Segment;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.numerics.leastsquares.DampedLeastSquares;
import org.sondage.numerics.leastsquares.LeastSquaresProblem;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/**
 * Decides whether MN segments are shifted, and by how much. A finite MN makes overlapping readings differ even over
 * layered ground, so they are not compared with each other: a flexible earth of thin layers is fitted to all readings
 * with their true MN, once with a free factor per segment and once without. Broad bumps on the curve take up what no
 * layered earth can explain, so that this neither hides a shift nor passes for one. The factors stand if they lower the misfit
 * by more than noise would one time in a thousand. The longest MN, which averages over the most ground, is the
 * reference.
 */
final class SegmentFit implements LeastSquaresProblem {
    private static final double LAYERS_PER_DECADE = 5;
    /** The expected step in ln ρ between neighbouring layers. */
    private static final double ROUGHNESS = 1;

    private static final double BUMPS_PER_DECADE = 3;
    /** The expected height of a bump, in ln ρa. */
    private static final double BUMP_HEIGHT = 0.15;
    /** Residuals beyond this many standard errors count linearly, so that one bad reading is no shift. */
    private static final double OUTLIER = 2.5;
    /** In deciding, readings are never believed to be better than this part of their stated or assumed error. */
    private static final double LEAST_NOISE = 1.0 / 3;
    /** A sounding curve has about this many degrees of freedom in each decade of spacing. */
    private static final double FREEDOM_PER_DECADE = 3;
    /** Covers the scatter of a noise level that is estimated from some twenty readings. */
    private static final double CAUTION = 1.4;

    private static final double LARGEST_LOGARITHM = 25;
    private static final double TOLERANCE = 0.02;
    private static final int MOST_ITERATIONS = 40;

    private final Simulation simulation;
    private final double[] logObserved;
    private final double[] errors;
    /** What one unit of each parameter after the layers adds to ln ρa of each reading: first factors, then bumps. */
    private final double[][] offsets;

    private final double decades;
    private final int layerCount;
    private final int factorCount;
    private final double[] resistivities;
    private final double[] thicknesses;
    private final double[] response;
    private final double[] residuals;
    private final double[][] jacobian;
    private final double[][] columns;
    private double noise = 1;
    private boolean tied;

    /** Returns the shifted segments without the reference, or none. Their indices are those of the sounding. */
    static List<Segment> of(Sounding sounding, double assumedError, Function<List<Geometry>, Simulation> forward) {
        List<Segment> groups = MnGroups.of(sounding);
        return groups.size() < 2 ? List.of() : new SegmentFit(sounding, groups, assumedError, forward).solve(groups);
    }

    private SegmentFit(
            Sounding sounding,
            List<Segment> groups,
            double assumedError,
            Function<List<Geometry>, Simulation> forward) {
        int count = (int) sounding.readings().stream().filter(Reading::isUsed).count();
        logObserved = new double[count];
        errors = new double[count];
        int[] groupOf = new int[count];
        List<Geometry> survey = new ArrayList<>();
        for (int g = 0; g < groups.size(); g++) {
            for (int index : groups.get(g).readings()) {
                Reading reading = sounding.readings().get(index);
                if (reading.isUsed()) {
                    logObserved[survey.size()] = Math.log(reading.apparentResistivity());
                    errors[survey.size()] = reading.relativeError().orElse(assumedError);
                    groupOf[survey.size()] = g;
                    survey.add(reading.geometry());
                }
            }
        }
        simulation = forward.apply(survey);
        DoubleSummaryStatistics spacings =
                survey.stream().mapToDouble(Geometry::spacing).summaryStatistics();
        decades = Math.log10(spacings.getMax() / spacings.getMin());
        layerCount = 4 + (int) Math.ceil(LAYERS_PER_DECADE * decades);
        factorCount = groups.size() - 1;
        double step = Math.pow(10, 1 / LAYERS_PER_DECADE);
        double first = spacings.getMin() / 4;
        thicknesses = new double[layerCount - 1];
        Arrays.setAll(thicknesses, j -> j == 0 ? first : first * Math.pow(step, j - 1) * (step - 1));
        resistivities = new double[layerCount];
        response = new double[count];
        residuals = new double[count];
        jacobian = new double[2 * layerCount - 1][count];
        offsets = new double[factorCount + 2 + (int) (BUMPS_PER_DECADE * decades)][count];
        for (int i = 0; i < count; i++) {
            double place = BUMPS_PER_DECADE * Math.log10(survey.get(i).spacing() / spacings.getMin());
            for (int k = 0; k < offsets.length; k++) {
                double distance = place - (k - factorCount);
                offsets[k][i] =
                        k >= factorCount ? BUMP_HEIGHT * Math.exp(-distance * distance) : groupOf[i] == k ? 1 : 0;
            }
        }
        columns = new double[layerCount + offsets.length][count];
    }

    private List<Segment> solve(List<Segment> groups) {

        DampedLeastSquares solver = new DampedLeastSquares(this);
        double[] free = new double[columns.length];
        Arrays.fill(free, 0, layerCount, Arrays.stream(logObserved).average().orElseThrow());
        solver.minimise(free, TOLERANCE, MOST_ITERATIONS);
        noise = Math.max(estimateNoise(free), LEAST_NOISE);
        double freeCost = solver.minimise(free, TOLERANCE, MOST_ITERATIONS).cost();
        double[] level = free.clone();
        Arrays.fill(level, layerCount, layerCount + factorCount, 0);
        tied = true;
        double tiedCost = solver.minimise(level, TOLERANCE, MOST_ITERATIONS).cost();
        if (!(tiedCost - freeCost > rareChiSquared(factorCount))) {
            return List.of();
        }
        // Precise readings now get their full weight, so that the smoothing does not bias the factors.
        tied = false;
        noise = Math.max(estimateNoise(free), LEAST_NOISE / 10);
        solver.minimise(free, TOLERANCE, MOST_ITERATIONS);
        List<Segment> shifted = new ArrayList<>();
        for (int g = 0; g < factorCount; g++) {
            shifted.add(new Segment(groups.get(g).halfMn(), groups.get(g).readings(), Math.exp(free[layerCount + g])));
        }
        return shifted;
    }

    /** Returns the scatter about a fit, in stated errors, or 1 where the readings are too few to show it. */
    private double estimateNoise(double[] parameters) {
        double freedom = 2 + FREEDOM_PER_DECADE * decades + factorCount;
        if (residuals.length < 1.3 * freedom) {
            return 1;
        }
        double estimate = noise * Math.sqrt(misfit(parameters) / (residuals.length - freedom));
        return estimate > 1 ? estimate : Math.min(1, CAUTION * estimate);
    }

    /** Returns the 99.9th percentile of chi², by the cube-root approximation of Wilson and Hilferty. */
    private static double rareChiSquared(int freedom) {
        double variance = 2.0 / (9 * freedom);
        return freedom * Math.pow(1 - variance + 3.09 * Math.sqrt(variance), 3);
    }

    @Override
    public SymmetricMatrix newCurvature() {
        return SymmetricMatrix.dense(columns.length);
    }

    @Override
    public double lowerBound(int parameter) {
        return -upperBound(parameter);
    }

    @Override
    public double upperBound(int parameter) {
        return tied && parameter >= layerCount && parameter < layerCount + factorCount ? 0 : LARGEST_LOGARITHM;
    }

    @Override
    public double cost(double[] parameters) {
        double cost = misfit(parameters);
        for (int j = 1; j < layerCount; j++) {
            double step = (parameters[j] - parameters[j - 1]) / ROUGHNESS;
            cost += step * step;
        }
        for (int p = layerCount + factorCount; p < parameters.length; p++) {
            cost += parameters[p] * parameters[p];
        }
        return cost;
    }

    /** Returns Huber's loss, and leaves the residuals in standard errors. */
    private double misfit(double[] parameters) {
        Arrays.setAll(resistivities, j -> Math.exp(parameters[j]));
        simulation.respond(layerCount, resistivities, thicknesses, response);
        double loss = 0;
        for (int i = 0; i < residuals.length; i++) {
            double shift = 0;
            for (int k = 0; k < offsets.length; k++) {
                shift += offsets[k][i] * parameters[layerCount + k];
            }
            residuals[i] = (Math.log(response[i]) + shift - logObserved[i]) / (noise * errors[i]);
            double size = Math.abs(residuals[i]);
            loss += size <= OUTLIER ? size * size : OUTLIER * (2 * size - OUTLIER);
        }
        return Double.isNaN(loss) ? Double.POSITIVE_INFINITY : loss;
    }

    @Override
    public double linearise(double[] parameters, SymmetricMatrix curvature, double[] gradient) {
        double cost = cost(parameters);
        simulation.differentiate(layerCount, resistivities, thicknesses, response, jacobian);
        for (int i = 0; i < residuals.length; i++) {
            double weight = Math.sqrt(Math.min(1, OUTLIER / Math.abs(residuals[i])));
            for (int p = 0; p < columns.length; p++) {
                double slope = p < layerCount ? jacobian[p][i] / response[i] : offsets[p - layerCount][i];
                columns[p][i] = weight * slope / (noise * errors[i]);
                gradient[p] += columns[p][i] * weight * residuals[i];
            }
        }
        curvature.addProducts(0, columns);
        double stiffness = 1 / (ROUGHNESS * ROUGHNESS);
        for (int j = 1; j < layerCount; j++) {
            double pull = stiffness * (parameters[j] - parameters[j - 1]);
            gradient[j] += pull;
            gradient[j - 1] -= pull;
            curvature.add(j, j, stiffness);
            curvature.add(j - 1, j - 1, stiffness);
            curvature.add(j, j - 1, -stiffness);
        }
        for (int p = layerCount + factorCount; p < parameters.length; p++) {
            gradient[p] += parameters[p];
            curvature.add(p, p, 1);
        }
        return cost;
    }
}
