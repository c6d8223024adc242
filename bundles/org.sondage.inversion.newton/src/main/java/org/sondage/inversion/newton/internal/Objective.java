package org.sondage.inversion.newton.internal;

import java.util.List;
import java.util.Optional;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.earth.Profile;
import org.sondage.api.earth.Quantity;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.numerics.leastsquares.LeastSquaresProblem;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/**
 * Σ(ln(predicted/observed)/error)² as a function of the free parameters of a start model, with no prior. The origin is
 * the start: a coordinate is the logarithm of the factor on a resistivity or a thickness, or the change in a rate or a
 * power in units of its own size.
 */
final class Objective implements LeastSquaresProblem {
    /** The factor by which a resistivity or a thickness that has no bounds may leave its start. */
    private static final double REACH = 1e4;
    /** The least unit of a rate, as a change in conductivity of 10 % across its layer or 10 m into the half-space. */
    private static final double LEAST_CHANGE = 0.1;

    private static final double HALF_SPACE_LENGTH = 10;

    private final Earth start;
    private final List<Parameter> free;
    private final Simulation simulation;
    private final double[] observed;
    private final double[] errors;
    private final double[] units;
    private final double[] lower;
    private final double[] upper;
    private final double[] response;
    private final double[] residuals;
    private final double[][] jacobian;

    /** Throws {@link InputException} if the start model has no response to compare with the readings. */
    Objective(InversionRequest request, Earth start) {
        this.start = start;
        free = start.freeParameters();
        simulation = request.simulation();
        observed = request.observed();
        errors = request.relativeErrors();
        response = new double[observed.length];
        residuals = new double[observed.length];
        jacobian = new double[free.size()][observed.length];
        units = new double[free.size()];
        lower = new double[free.size()];
        upper = new double[free.size()];
        for (int p = 0; p < units.length; p++) {
            describe(p, free.get(p));
        }
        simulation.respond(start, response);
        if (Double.isInfinite(compare())) {
            throw InputException.of(Finding.error(
                    "start-not-positive", "the start model gives an apparent resistivity that is not positive"));
        }
    }

    private void describe(int p, Parameter parameter) {
        Layer layer = start.layer(parameter.layer());
        double value = start.value(parameter);
        Optional<Interval> bounds = layer.bounds(parameter.quantity());
        double low = bounds.map(Interval::low).orElse(Double.NEGATIVE_INFINITY);
        double high = bounds.map(Interval::high).orElse(Double.POSITIVE_INFINITY);
        if (parameter.quantity().isPositive()) {
            units[p] = 1;
            lower[p] = Math.log(low > 0 ? low / value : 1 / REACH);
            upper[p] = Math.log(Double.isFinite(high) ? high / value : REACH);
            return;
        }
        double length = layer.isHalfSpace() ? HALF_SPACE_LENGTH : layer.thickness();
        units[p] = Math.max(Math.abs(value), parameter.quantity() == Quantity.RATE ? LEAST_CHANGE / length : 1);
        if (layer.isHalfSpace() && value >= 0) {
            low = Math.max(low, 0); // The conductivity of a half-space may not fall with depth.
        }
        lower[p] = (low - value) / units[p];
        upper[p] = (high - value) / units[p];
    }

    List<Parameter> parameters() {
        return free;
    }

    /** Returns the earth at a point; an {@link InputException} tells of a profile that is not physical. */
    Earth earth(double[] point) {
        // A layer is checked at each change, so its profile is set aside until all its numbers are known.
        Layer[] layers = start.layers().toArray(new Layer[0]);
        for (int i = 0; i < layers.length; i++) {
            Layer layer = layers[i];
            Profile profile = layer.profile();
            double rate = value(point, Quantity.RATE, i);
            layers[i] = layer.withProfile(Profile.constant())
                    .with(Quantity.RESISTIVITY, value(point, Quantity.RESISTIVITY, i))
                    .with(Quantity.THICKNESS, value(point, Quantity.THICKNESS, i))
                    .withProfile(
                            switch (profile.shape()) {
                                case LINEAR -> Profile.linear(rate);
                                case BINOMIAL -> Profile.binomial(rate, value(point, Quantity.POWER, i));
                                case EXPONENTIAL -> Profile.exponential(rate);
                                default -> profile;
                            });
        }
        return Earth.of(layers);
    }

    private double value(double[] point, Quantity quantity, int layer) {
        double given = start.layer(layer).value(quantity);
        int p = free.indexOf(new Parameter(quantity, layer));
        if (p < 0) {
            return given;
        }
        return quantity.isPositive() ? given * Math.exp(point[p]) : (point[p] + given / units[p]) * units[p];
    }

    @Override
    public SymmetricMatrix newCurvature() {
        return SymmetricMatrix.dense(free.size());
    }

    @Override
    public double lowerBound(int parameter) {
        return lower[parameter];
    }

    @Override
    public double upperBound(int parameter) {
        return upper[parameter];
    }

    @Override
    public double cost(double[] point) {
        try {
            simulation.respond(earth(point), response);
        } catch (InputException unphysical) {
            return Double.POSITIVE_INFINITY;
        }
        return compare();
    }

    @Override
    public double linearise(double[] point, SymmetricMatrix curvature, double[] gradient) {
        try {
            simulation.differentiate(earth(point), free, response, jacobian);
        } catch (InputException unphysical) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = compare();
        for (int p = 0; p < jacobian.length; p++) {
            for (int i = 0; i < response.length; i++) {
                jacobian[p][i] *= units[p] / (response[i] * errors[i]);
                gradient[p] += jacobian[p][i] * residuals[i];
            }
        }
        curvature.addProducts(0, jacobian);
        return cost;
    }

    private double compare() {
        double sum = 0;
        for (int i = 0; i < response.length; i++) {
            residuals[i] = Math.log(response[i] / observed[i]) / errors[i];
            sum += residuals[i] * residuals[i];
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }
}
