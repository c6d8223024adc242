package org.sondage.inversion.smooth.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sondage.api.earth.Earth;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.ErrorModel;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.numerics.leastsquares.Cholesky;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/**
 * Minimises misfit + μ·roughness over ln ρ of a fixed stack of cells, for a given μ, by Gauss–Newton steps (Constable,
 * Parker and Constable 1987). The misfit is chi² under an error model, and a roughness that is no square is reweighted at each step.
 */
final class PenalisedFit {
    /** A model with what it predicts. The residuals are ln(predicted/measured), and the misfit is their chi². */
    static final class Trial {
        final double multiplier;
        final double[] logResistivities;
        final double[] residuals;
        final double misfit;

        Trial(double multiplier, double[] logResistivities, double[] residuals, double misfit) {
            this.misfit = misfit;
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
    private final double[] measured;
    private final double[] stated;
    private final ErrorModel errors;
    private final List<Integer> setAside;
    private final Norm roughnessNorm;
    private final int cells;
    private final double[] response;
    private final double[][] jacobian;
    private final SymmetricMatrix normal;
    private final Cholesky cholesky;
    private int iterations;

    /** Leaves out the gross readings of the error model. */
    PenalisedFit(InversionRequest request, double[] thicknesses, ErrorModel errors, Norm roughnessNorm) {
        this.request = request;
        this.thicknesses = thicknesses;
        setAside = errors.grossReadings();
        this.errors = errors.without(setAside);
        this.roughnessNorm = roughnessNorm;
        simulation = request.simulation();
        measured = errors.logReadings();
        stated = request.relativeErrors();
        cells = thicknesses.length + 1;
        response = new double[measured.length];
        jacobian = new double[2 * cells - 1][measured.length];
        normal = SymmetricMatrix.dense(cells);
        cholesky = new Cholesky(normal);
    }

    int iterations() {
        return iterations;
    }

    /** Returns the best uniform ground, with a μ that would keep it nearly so. */
    Trial uniform() {
        double[] ones = new double[measured.length];
        Arrays.fill(ones, 1);
        double[] values = measured.clone();
        double weights = errors.whiten(ones);
        errors.whiten(values);
        double[] model = new double[cells];
        Arrays.fill(model, dot(ones, values) / weights);
        return evaluate(cells * measured.length / (errors.scatter() * errors.scatter()), model);
    }

    Earth earth(Trial trial) {
        return Earth.of(exp(trial.logResistivities), thicknesses);
    }

    /** Returns chi² as results report it, from predicted/observed − 1. */
    double chiSquared(Trial trial) {
        double[] shifts = request.segments().isEmpty() ? new double[measured.length] : errors.shifts(trial.residuals);
        return IntStream.range(0, measured.length)
                .filter(i -> !setAside.contains(i))
                .mapToDouble(i -> Math.pow(Math.expm1(trial.residuals[i] + shifts[i]) / stated[i], 2))
                .average()
                .orElseThrow();
    }

    /** Returns chi² for each reading under the error model, which is what the fit lowers. */
    double misfit(Trial trial) {
        return trial.misfit / (measured.length - setAside.size());
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    /** Returns the minimum for this μ that is reached from a start. */
    Trial minimise(double multiplier, Trial start) {
        Trial best = new Trial(multiplier, start.logResistivities, start.residuals, start.misfit);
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
        double sum = trial.misfit;
        for (int j = 1; j < cells; j++) {
            sum += trial.multiplier * roughnessNorm.charge(trial.logResistivities[j] - trial.logResistivities[j - 1]);
        }
        return sum;
    }

    private double[] gaussNewtonStep(Trial trial) {
        double[] model = trial.logResistivities;
        simulation.differentiate(cells, exp(model), thicknesses, response, jacobian);
        double[] step = new double[cells];
        double[] whitened = trial.residuals.clone();
        errors.whiten(whitened);
        for (int j = 0; j < cells; j++) {
            double[] row = jacobian[j];
            Arrays.setAll(row, i -> row[i] / response[i]);
            errors.whiten(row);
            step[j] = -dot(row, whitened);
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
        double[] residuals = new double[measured.length];
        Arrays.setAll(residuals, i -> Math.log(response[i]) - measured[i]);
        return new Trial(multiplier, model, residuals, errors.whiten(residuals.clone()));
    }

    private static double[] exp(double[] logarithms) {
        return Arrays.stream(logarithms).map(Math::exp).toArray();
    }
}
