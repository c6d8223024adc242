package org.sondage.engine.internal;

import java.util.Arrays;
import java.util.List;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.ErrorModel;
import org.sondage.api.survey.Geometry;
import org.sondage.numerics.leastsquares.DampedLeastSquares;
import org.sondage.numerics.leastsquares.LeastSquaresProblem;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/**
 * Learns the errors of a sounding from an earth of many thin layers, which takes up whatever layers can explain. A finite
 * MN makes overlapping readings differ even over layered ground, so readings are never compared with each other: each is
 * modelled with its true MN. The fit and the sizes of the errors are found by turns.
 */
final class FlexibleFit implements LeastSquaresProblem {
    private static final double LAYERS_PER_DECADE = 5;

    /** The expected step in ln ρ between neighbouring layers. Larger ones are charged only in proportion. */
    private static final double STEP = 0.7;

    private static final double LEVEL_SPREAD = 2.5;

    /** The fall in deviance for which segments count as shifted. Noise gives it in about one sounding of fifty. */
    private static final double EVIDENT = 5;

    private static final double LARGEST_LOGARITHM = 25;
    private static final double TOLERANCE = 0.1;
    private static final int MOST_ITERATIONS = 25;
    private static final int MOST_ROUNDS = 5;

    /**
     * What was learned.
     *
     * @param residuals ln(predicted/measured) of the flexible earth, before any shift
     * @param shifted whether the segments are evidently shifted
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array is not changed.
    record Lesson(ErrorModel errors, double[] residuals, boolean shifted) {}

    private final Simulation simulation;
    private final double[] logReadings;
    private final int layerCount;
    private final double[] resistivities;
    private final double[] thicknesses;
    private final double[] response;
    private final double[] residuals;
    private final double[][] jacobian;
    private ErrorModel errors;

    /** Learns the sizes of the errors of a survey's readings. Where no earth has a response, they stay as they are. */
    static Lesson learn(ErrorModel expected, List<Geometry> survey, Simulation simulation) {
        return new FlexibleFit(expected, survey, simulation).solve();
    }

    private FlexibleFit(ErrorModel expected, List<Geometry> survey, Simulation simulation) {
        this.simulation = simulation;
        errors = expected;
        logReadings = expected.logReadings();
        Interval reach = Reach.of(survey);
        double first = reach.low() / 4;
        layerCount = 2 + (int) Math.ceil(LAYERS_PER_DECADE * Math.log10(reach.high() / first));
        double ratio = Math.pow(10, 1 / LAYERS_PER_DECADE);
        thicknesses = new double[layerCount - 1];
        Arrays.setAll(thicknesses, j -> j == 0 ? first : first * Math.pow(ratio, j - 1) * (ratio - 1));
        resistivities = new double[layerCount];
        response = new double[logReadings.length];
        residuals = new double[logReadings.length];
        jacobian = new double[2 * layerCount - 1][logReadings.length];
    }

    private Lesson solve() {
        DampedLeastSquares solver = new DampedLeastSquares(this);
        double[] model = new double[layerCount];
        Arrays.fill(model, Arrays.stream(logReadings).average().orElseThrow());
        double[][] sensitivities = {};
        for (int round = 0; round < MOST_ROUNDS; round++) {
            if (Double.isInfinite(
                            solver.minimise(model, TOLERANCE, MOST_ITERATIONS).cost())
                    || !simulate(model, true)) {
                return new Lesson(errors, new double[residuals.length], false);
            }
            sensitivities = sensitivities(model);
            double before = errors.deviance(residuals, sensitivities);
            errors = errors.learn(residuals, sensitivities);
            if (before - errors.deviance(residuals, sensitivities) < 1) {
                break;
            }
        }
        boolean shifted = errors.shift() > 0
                && (errors.hasJump(residuals)
                        || errors.withoutShifts()
                                        .learn(residuals, sensitivities)
                                        .deviance(residuals, sensitivities)
                                > errors.deviance(residuals, sensitivities) + EVIDENT);
        return new Lesson(errors, residuals, shifted);
    }

    /** The parameters with independent priors are the top's ln ρ and the steps, each of which moves all below it. */
    private double[][] sensitivities(double[] model) {
        double[][] sensitivities = new double[layerCount][residuals.length];
        double[] below = new double[residuals.length];
        for (int j = layerCount - 1; j >= 0; j--) {
            double spread = j == 0 ? LEVEL_SPREAD : 1 / Math.sqrt(stiffness(model[j] - model[j - 1]));
            for (int i = 0; i < below.length; i++) {
                below[i] += jacobian[j][i];
                sensitivities[j][i] = spread * below[i];
            }
        }
        return sensitivities;
    }

    private static double stretch(double step) {
        return Math.sqrt(1 + step * step / (STEP * STEP));
    }

    private static double stiffness(double step) {
        return 1 / (STEP * STEP * stretch(step));
    }

    /** Fills in the residuals and, if asked, ∂ln ρa/∂ln ρ; returns whether every response is positive. */
    private boolean simulate(double[] model, boolean withDerivatives) {
        Arrays.setAll(resistivities, j -> Math.exp(model[j]));
        try {
            if (withDerivatives) {
                simulation.differentiate(layerCount, resistivities, thicknesses, response, jacobian);
            } else {
                simulation.respond(layerCount, resistivities, thicknesses, response);
            }
        } catch (InputException beyondTheForwardModel) {
            return false;
        }
        for (int i = 0; i < residuals.length; i++) {
            if (!(response[i] > 0)) {
                return false;
            }
            residuals[i] = Math.log(response[i]) - logReadings[i];
            for (int j = 0; withDerivatives && j < layerCount; j++) {
                jacobian[j][i] /= response[i];
            }
        }
        return true;
    }

    @Override
    public SymmetricMatrix newCurvature() {
        return SymmetricMatrix.dense(layerCount);
    }

    @Override
    public double lowerBound(int parameter) {
        return -LARGEST_LOGARITHM;
    }

    @Override
    public double upperBound(int parameter) {
        return LARGEST_LOGARITHM;
    }

    @Override
    public double cost(double[] model) {
        return simulate(model, false) ? errors.whiten(residuals) + roughness(model) : Double.POSITIVE_INFINITY;
    }

    private static double roughness(double[] model) {
        double sum = 0;
        for (int j = 1; j < model.length; j++) {
            sum += 2 * (stretch(model[j] - model[j - 1]) - 1);
        }
        return sum;
    }

    @Override
    public double linearise(double[] model, SymmetricMatrix curvature, double[] gradient) {
        if (!simulate(model, true)) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = errors.whiten(residuals) + roughness(model);
        for (int j = 0; j < layerCount; j++) {
            errors.whiten(jacobian[j]);
            for (int i = 0; i < residuals.length; i++) {
                gradient[j] += jacobian[j][i] * residuals[i];
            }
        }
        curvature.addProducts(0, Arrays.copyOf(jacobian, layerCount));
        for (int j = 1; j < layerCount; j++) {
            double step = model[j] - model[j - 1];
            double stiffness = stiffness(step);
            gradient[j] += stiffness * step;
            gradient[j - 1] -= stiffness * step;
            curvature.add(j, j, stiffness);
            curvature.add(j - 1, j - 1, stiffness);
            curvature.add(j, j - 1, -stiffness);
        }
        return cost;
    }
}
