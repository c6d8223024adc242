package org.sondage.inversion.layered.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.earth.Parameter;
import org.sondage.api.inversion.ErrorModel;
import org.sondage.numerics.leastsquares.LeastSquaresProblem;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/** The cost of a model of one sounding: chi² of ln(predicted/measured) under the error model, plus the prior. */
final class Misfit implements LeastSquaresProblem {
    final ModelSpace space;

    final Observations data;
    private final double[] resistivities;
    private final double[] thicknesses;
    private final double[] response;
    private final double[] residuals;
    private final double[] whitened;
    /** For each parameter, the derivative of each weighted residual. */
    private final double[][] jacobian;
    // A graded earth is differentiated at a price for each parameter, so only the free ones are asked for.
    private final List<Parameter> free = new ArrayList<>();
    private final double[][] freeRows;
    private ErrorModel errors;
    private @Nullable InputException refusal;

    Misfit(Observations data, ModelSpace space) {
        this.data = data;
        this.space = space;
        errors = data.errors;
        resistivities = new double[space.layerCount];
        thicknesses = new double[space.layerCount - 1];
        response = new double[data.size];
        residuals = new double[data.size];
        whitened = new double[data.size];
        jacobian = new double[space.size][data.size];
        freeRows = new double[space.unknowns()][];
        for (int p = 0; p < space.parameters.size(); p++) {
            if (space.isFree(p)) {
                freeRows[free.size()] = jacobian[p];
                free.add(space.parameters.get(p));
            }
        }
    }

    void weigh(ErrorModel changed) {
        errors = changed;
    }

    ErrorModel errors() {
        return errors;
    }

    /** Returns ln(predicted/observed) for each reading, of the model evaluated last. */
    double[] residuals() {
        return residuals.clone();
    }

    /** Evaluates a model, and returns what one deviation of each free parameter's prior adds to each residual. */
    double[][] sensitivities(double[] model) {
        if (!simulate(model, true) || Double.isInfinite(compare(model))) {
            throw refusal();
        }
        double[][] sensitivities = new double[free.size()][data.size];
        for (int p = 0, row = 0; p < space.size; p++) {
            if (space.isFree(p)) {
                double unit = space.units[p] * space.spread[p];
                for (int i = 0; i < data.size; i++) {
                    sensitivities[row][i] = unit * jacobian[p][i] / response[i];
                }
                row++;
            }
        }
        return sensitivities;
    }

    @Override
    public SymmetricMatrix newCurvature() {
        return SymmetricMatrix.dense(space.size);
    }

    @Override
    public double lowerBound(int parameter) {
        return space.lower[parameter];
    }

    @Override
    public double upperBound(int parameter) {
        return space.upper[parameter];
    }

    @Override
    public double cost(double[] model) {
        return simulate(model, false) ? compare(model) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double linearise(double[] model, SymmetricMatrix curvature, double[] gradient) {
        return linearise(model, curvature, gradient, 0);
    }

    /** Linearises into the block of a larger system that begins at this offset. */
    double linearise(double[] model, SymmetricMatrix curvature, double[] gradient, int offset) {
        data.request.progress().checkCancelled();
        if (!simulate(model, true)) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = compare(model);
        for (int p = 0; p < space.size; p++) {
            gradient[offset + p] += weighRow(p);
        }
        space.linearisePrior(model, curvature, gradient, offset);
        curvature.addProducts(offset, jacobian);
        return cost;
    }

    /** Turns ∂ρa/∂p into the derivatives of the weighted residuals, and returns their product with those. */
    private double weighRow(int p) {
        double[] row = jacobian[p];
        double unit = space.isFree(p) ? space.units[p] : 0;
        for (int i = 0; i < row.length; i++) {
            row[i] *= unit / response[i];
        }
        errors.whiten(row);
        double sum = 0;
        for (int i = 0; i < row.length; i++) {
            sum += row[i] * whitened[i];
        }
        return sum;
    }

    /** Returns whether the model has a response: its profiles may be unphysical, or its contrasts beyond reach. */
    private boolean simulate(double[] model, boolean withDerivatives) {
        try {
            if (!space.isGraded()) {
                simulateUniform(model, withDerivatives);
            } else if (withDerivatives) {
                data.simulation.differentiate(space.earth(model), free, response, freeRows);
            } else {
                data.simulation.respond(space.earth(model), response);
            }
            return true;
        } catch (InputException refused) {
            refusal = refused;
            return false;
        }
    }

    private void simulateUniform(double[] model, boolean withDerivatives) {
        for (int i = 0; i < resistivities.length; i++) {
            resistivities[i] = Math.exp(model[i]);
        }
        for (int i = 0; i < thicknesses.length; i++) {
            thicknesses[i] = Math.exp(model[space.thickness(i)]);
        }
        if (withDerivatives) {
            data.simulation.differentiate(space.layerCount, resistivities, thicknesses, response, jacobian);
        } else {
            data.simulation.respond(space.layerCount, resistivities, thicknesses, response);
        }
    }

    /** Returns why models were not allowed, for the user who is left with none. */
    InputException refusal() {
        return refusal != null
                ? refusal
                : InputException.of(Finding.error(
                        "start-not-positive",
                        "the model to start from gives an apparent resistivity that is not positive"));
    }

    private double compare(double[] model) {

        for (int i = 0; i < residuals.length; i++) {
            if (!(response[i] > 0)) {
                // Some layouts read negative over some earths, and then have no logarithm.
                return Double.POSITIVE_INFINITY;
            }
            residuals[i] = Math.log(response[i]) - data.measured[i];
            whitened[i] = residuals[i];
        }
        return errors.whiten(whitened) + space.priorCost(model);
    }
}
