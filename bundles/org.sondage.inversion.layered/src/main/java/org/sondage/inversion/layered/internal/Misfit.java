package org.sondage.inversion.layered.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.earth.Parameter;
import org.sondage.numerics.leastsquares.LeastSquaresProblem;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/** The cost of a model of one sounding: Σ(ln(predicted/observed)/error)², plus the prior. */
final class Misfit implements LeastSquaresProblem {
    final ModelSpace space;

    private final Observations data;
    private final double[] weights;
    private final double[] resistivities;
    private final double[] thicknesses;
    private final double[] response;
    private final double[] residuals;
    private final double[] rowFactors;
    /** For each parameter, the derivative of each weighted residual. */
    private final double[][] jacobian;
    // A graded earth is differentiated at a price for each parameter, so only the free ones are asked for.
    private final List<Parameter> free = new ArrayList<>();
    private final double[][] freeRows;
    private @Nullable InputException refusal;

    Misfit(Observations data, ModelSpace space) {
        this.data = data;
        this.space = space;
        weights = new double[data.size];
        resistivities = new double[space.layerCount];
        thicknesses = new double[space.layerCount - 1];
        response = new double[data.size];
        residuals = new double[data.size];
        rowFactors = new double[data.size];
        jacobian = new double[space.size][data.size];
        freeRows = new double[space.unknowns()][];
        for (int p = 0; p < space.parameters.size(); p++) {
            if (space.isFree(p)) {
                freeRows[free.size()] = jacobian[p];
                free.add(space.parameters.get(p));
            }
        }
    }

    /** Weighs the readings by their errors at this scale of the noise. */
    void weigh(Noise noise, double scale) {
        for (int i = 0; i < weights.length; i++) {
            weights[i] = noise.weight(i, scale);
        }
    }

    /** Returns ln(predicted/observed) for each reading, of the model evaluated last. */
    double[] residuals() {
        return residuals.clone();
    }

    /** Fills in the derivatives of one reading's weighted residual, of the model linearised last. */
    void sensitivity(int reading, double[] derivatives) {
        for (int p = 0; p < derivatives.length; p++) {
            derivatives[p] = jacobian[p][reading];
        }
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
        for (int i = 0; i < rowFactors.length; i++) {
            rowFactors[i] = weights[i] / response[i];
        }
        for (int p = 0; p < space.size; p++) {
            double precision = 1 / (space.spread[p] * space.spread[p]);
            gradient[offset + p] += weighRow(p) + precision * (model[p] - space.centre[p]);
            curvature.add(offset + p, offset + p, precision);
        }
        curvature.addProducts(offset, jacobian);
        return cost;
    }

    /** Turns ∂ρa/∂p into the derivatives of the weighted residuals, and returns their product with those. */
    private double weighRow(int p) {
        double[] row = jacobian[p];
        int segment = p - space.parameters.size();
        if (!space.isFree(p)) {
            Arrays.fill(row, 0);
        } else if (segment >= 0) {
            for (int i = 0; i < row.length; i++) {
                row[i] = data.segments[i] == segment ? response[i] : 0;
            }
        }
        double unit = space.units[p];
        double sum = 0;
        for (int i = 0; i < row.length; i++) {
            row[i] *= unit * rowFactors[i];
            sum += row[i] * weights[i] * residuals[i];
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
        int firstFactor = space.parameters.size();
        double sum = space.priorCost(model);
        for (int i = 0; i < residuals.length; i++) {
            if (!(response[i] > 0)) {
                // Some layouts read negative over some earths, and then have no logarithm.
                return Double.POSITIVE_INFINITY;
            }
            int segment = data.segments[i];
            residuals[i] =
                    Math.log(response[i]) - data.logarithms[i] + (segment < 0 ? 0 : model[firstFactor + segment]);
            double weighted = weights[i] * residuals[i];
            sum += weighted * weighted;
        }
        return sum;
    }
}
