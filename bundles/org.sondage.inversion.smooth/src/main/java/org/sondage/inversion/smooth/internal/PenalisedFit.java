package org.sondage.inversion.smooth.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sondage.api.earth.Earth;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.numerics.leastsquares.Cholesky;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/**
 * Minimises misfit + μ·roughness over ln ρ of a fixed stack of cells, for a given μ, by Gauss–Newton steps (Constable,
 * Parker and Constable 1987). Terms that are not squares are reweighted at each step.
 */
final class PenalisedFit {
    /** A model with what it predicts. The residuals are ln(predicted/observed) in standard errors. */
    static final class Trial {
        final double multiplier;
        final double[] logResistivities;
        final double[] residuals;

        Trial(double multiplier, double[] logResistivities, double[] residuals) {
            this.multiplier = multiplier;
            this.logResistivities = logResistivities;
            this.residuals = residuals;
        }
    }

    private static final int MOST_STEPS = 60;
    private static final int MOST_HALVINGS = 8;
    private static final double LARGEST_STEP = 1.5;
    private static final double TOLERANCE = 2e-4;

    private final InversionRequest request;
    private final Simulation simulation;
    private final double[] thicknesses;
    private final double[] observed;
    private final double[] errors;
    private final Norm misfitNorm;
    private final Norm roughnessNorm;
    private final int cells;
    private final double[] response;
    private final double[][] jacobian;
    private final SymmetricMatrix normal;
    private final Cholesky cholesky;
    private int iterations;

    /** An infinite error leaves its reading out. */
    PenalisedFit(InversionRequest request, double[] thicknesses, double[] errors, Norm misfitNorm, Norm roughnessNorm) {
        this.request = request;
        this.thicknesses = thicknesses;
        this.errors = errors;
        this.misfitNorm = misfitNorm;
        this.roughnessNorm = roughnessNorm;
        simulation = request.simulation();
        observed = request.observed();
        cells = thicknesses.length + 1;
        response = new double[observed.length];
        jacobian = new double[2 * cells - 1][observed.length];
        normal = SymmetricMatrix.dense(cells);
        cholesky = new Cholesky(normal);
    }

    int iterations() {
        return iterations;
    }

    /** Returns the best uniform ground, with a μ that would keep it nearly so. */
    Trial uniform() {
        double weights = 0;
        double sum = 0;
        for (int i = 0; i < observed.length; i++) {
            weights += 1 / (errors[i] * errors[i]);
            sum += Math.log(observed[i]) / (errors[i] * errors[i]);
        }
        double[] model = new double[cells];
        Arrays.fill(model, sum / weights);
        return evaluate(weights * cells, model);
    }

    Earth earth(Trial trial) {
        return Earth.of(exp(trial.logResistivities), thicknesses);
    }

    /** Returns chi² as results report it, from predicted/observed − 1. */
    double chiSquared(Trial trial) {
        return used().mapToDouble(i -> Math.pow(Math.expm1(trial.residuals[i] * errors[i]) / errors[i], 2))
                .average()
                .orElseThrow();
    }

    /** Returns the mean charge of the residuals, which is what the fit lowers. */
    double misfit(Trial trial) {
        return used().mapToDouble(i -> misfitNorm.charge(trial.residuals[i]))
                .average()
                .orElseThrow();
    }

    private IntStream used() {
        return IntStream.range(0, errors.length).filter(i -> Double.isFinite(errors[i]));
    }

    /** Returns the minimum for this μ that is reached from a start. */
    Trial minimise(double multiplier, Trial start) {
        Trial best = new Trial(multiplier, start.logResistivities, start.residuals);
        for (int step = 0; step < MOST_STEPS; step++) {
            request.progress().checkCancelled();
            iterations++;
            double before = objective(best);
            best = descend(best, gaussNewtonStep(best));
            if (before - objective(best) <= TOLERANCE * before) {
                break;
            }
        }
        return best;
    }

    private double objective(Trial trial) {
        double sum = 0;
        for (double residual : trial.residuals) {
            sum += misfitNorm.charge(residual);
        }
        for (int j = 1; j < cells; j++) {
            sum += trial.multiplier * roughnessNorm.charge(trial.logResistivities[j] - trial.logResistivities[j - 1]);
        }
        return sum;
    }

    private double[] gaussNewtonStep(Trial trial) {
        double[] model = trial.logResistivities;
        simulation.differentiate(cells, exp(model), thicknesses, response, jacobian);
        double[] step = new double[cells];
        for (int i = 0; i < observed.length; i++) {
            double root = Math.sqrt(misfitNorm.weight(trial.residuals[i]));
            for (int j = 0; j < cells; j++) {
                jacobian[j][i] *= root / (response[i] * errors[i]);
                step[j] -= jacobian[j][i] * root * trial.residuals[i];
            }
        }
        normal.clear();
        normal.addProducts(0, Arrays.copyOf(jacobian, cells));
        for (int j = 1; j < cells; j++) {
            double difference = model[j] - model[j - 1];
            double weight = trial.multiplier * roughnessNorm.weight(difference);
            normal.add(j, j, weight);
            normal.add(j - 1, j - 1, weight);
            normal.add(j, j - 1, -weight);
            step[j] -= weight * difference;
            step[j - 1] += weight * difference;
        }
        if (!cholesky.factor(new double[cells])) {
            return new double[cells];
        }
        cholesky.solve(step);
        return step;
    }

    /** Halves the step until the objective falls, and stays put if it never does. */
    private Trial descend(Trial from, double[] step) {
        double length = Math.min(
                1, LARGEST_STEP / Arrays.stream(step).map(Math::abs).max().orElseThrow());
        for (int halving = 0; halving < MOST_HALVINGS; halving++, length /= 2) {
            double[] model = from.logResistivities.clone();
            for (int j = 0; j < cells; j++) {
                model[j] += length * step[j];
            }
            Trial trial = evaluate(from.multiplier, model);
            if (objective(trial) < objective(from)) {
                return trial;
            }
        }
        return from;
    }

    private Trial evaluate(double multiplier, double[] model) {
        simulation.respond(cells, exp(model), thicknesses, response);
        double[] residuals = new double[observed.length];
        Arrays.setAll(residuals, i -> Double.isFinite(errors[i]) ? Math.log(response[i] / observed[i]) / errors[i] : 0);
        return new Trial(multiplier, model, residuals);
    }

    private static double[] exp(double[] logarithms) {
        return Arrays.stream(logarithms).map(Math::exp).toArray();
    }
}
