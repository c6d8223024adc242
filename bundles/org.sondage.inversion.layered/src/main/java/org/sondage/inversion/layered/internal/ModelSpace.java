package org.sondage.inversion.layered.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.earth.Profile;
import org.sondage.api.earth.Quantity;
import org.sondage.api.inversion.Constraints;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/**
 * The models with one number of layers as vectors, with their bounds and a weak Gaussian prior. A vector holds ln ρ of
 * n layers, ln h of n − 1, and any rates and powers of a graded start model.
 */
final class ModelSpace {
    private static final double RESISTIVITY_SPREAD = 2.5;
    private static final double TOP_SPREAD = 1;
    private static final double THICKNESS_SPREAD = 2.2;
    private static final double TETHERED_THICKNESS_SPREAD = 1.1;

    /** A buried layer is shown near the thick end of what fits, so its tether is tied this much lower in ln h. */
    private static final double TETHER_OFFSET = 0.6;

    private static final double PROFILE_SPREAD = 3;

    /** Beyond plausible ground, a resistivity is charged with these deviations of ln ρ. */
    private static final double BRINE_SPREAD = 0.5;

    private static final double INSULATOR_SPREAD = 1;

    /**
     * Of a layer much thinner than its depth only S or T is known, and noise draws a fit to the thin end of that valley.
     * So where h is less than this part of the depth to its top, the shortfall in ln h is charged with this deviation.
     */
    private static final double THIN = 2.5;

    private static final double THIN_SPREAD = 1;
    /** So many spreads from its centre a parameter meets a wall, unless the user sets bounds of their own. */
    private static final double WALL = 6;

    final int layerCount;
    final int size;
    /** The earth's parameters, in the order of the vector. */
    final List<Parameter> parameters = new ArrayList<>();

    final double[] lower;
    final double[] upper;
    /** The prior's mean and standard deviation. */
    final double[] centre;

    final double[] spread;
    /** What a change of 1 in the vector adds to a rate or a power. */
    final double[] units;

    /** The parameters that the user has fixed or bounded, which need no other argument. */
    private final BitSet known = new BitSet();

    private final Interval plausible;
    private boolean prefersThick;
    private final Constraints constraints;
    private final @Nullable Earth start;

    ModelSpace(Observations data, int layerCount, Constraints constraints) {
        this.layerCount = layerCount;
        this.constraints = constraints;
        plausible = data.plausible;
        prefersThick = constraints.start().isEmpty();
        start = constraints.start().orElse(null);
        for (int p = 0; p < 2 * layerCount - 1; p++) {
            parameters.add(p < layerCount ? Parameter.resistivity(p) : Parameter.thickness(p - layerCount));
        }
        if (start != null) {
            for (Parameter parameter : start.parameters()) {
                if (!parameter.quantity().isPositive()) {
                    parameters.add(parameter);
                }
            }
        }
        size = parameters.size();
        lower = new double[size];
        upper = new double[size];
        centre = new double[size];
        spread = new double[size];
        units = new double[size];
        Arrays.fill(units, 1);
        setPrior(data);
        for (int p = 0; p < size; p++) {
            boolean walled = p < 2 * layerCount - 1;
            double wall = WALL * (p < layerCount ? RESISTIVITY_SPREAD : TETHERED_THICKNESS_SPREAD);
            lower[p] = walled ? centre[p] - wall : Double.NEGATIVE_INFINITY;
            upper[p] = walled ? centre[p] + wall : Double.POSITIVE_INFINITY;
        }
        if (start != null) {
            centreOn(start, Math.exp(data.depthAt(0.5)));
        }
        if (!constraints.fixed().isEmpty() || !constraints.bounds().isEmpty()) {
            obeyConstraints();
        }
    }

    private ModelSpace(ModelSpace other) {
        layerCount = other.layerCount;
        size = other.size;
        parameters.addAll(other.parameters);
        lower = other.lower;
        upper = other.upper;
        centre = other.centre.clone();
        spread = other.spread.clone();
        units = other.units;
        constraints = other.constraints;
        plausible = other.plausible;
        known.or(other.known);
        prefersThick = other.prefersThick;
        start = other.start;
    }

    /**
     * Returns this space with a prior that is only a long tether to a model: it prefers nothing that the data do not,
     * yet ends the range of a parameter that they leave open.
     */
    ModelSpace tetheredTo(double[] model) {
        ModelSpace tethered = new ModelSpace(this);
        tethered.prefersThick = false;
        System.arraycopy(model, 0, tethered.centre, 0, parameters.size());
        tethered.spread[0] = RESISTIVITY_SPREAD;
        Arrays.fill(tethered.spread, layerCount, 2 * layerCount - 1, TETHERED_THICKNESS_SPREAD);
        for (int i = 1; prefersThick && i < layerCount - 1; i++) {
            tethered.centre[thickness(i)] -= TETHER_OFFSET;
        }
        return tethered;
    }

    /** Returns this space with a prior on the earth that is wider by a factor. */
    ModelSpace loosened(double factor) {
        ModelSpace loose = new ModelSpace(this);
        // Neighbours that pool their readings can tell a thin layer.
        loose.prefersThick &= factor == 1;
        for (int p = 0; p < parameters.size(); p++) {
            loose.spread[p] *= factor;
        }
        return loose;
    }

    /** Centres resistivities on the mean of the data, and thicknesses on interfaces spaced evenly in log depth. */
    private void setPrior(Observations data) {
        double mean = 0;
        for (double logarithm : data.logarithms) {
            mean += logarithm / data.size;
        }
        Arrays.fill(centre, 0, layerCount, mean);
        Arrays.fill(spread, 0, layerCount, RESISTIVITY_SPREAD);
        if (layerCount > 1) {
            // A top layer far from the first readings would be too thin to be seen, unless they differ themselves.
            centre[0] = data.curveAt(data.shallowest - 1);
            double firstStep =
                    data.logarithms[data.byDepth[Math.min(1, data.size - 1)]] - data.logarithms[data.end(-1)];
            spread[0] = Math.max(TOP_SPREAD, Math.min(RESISTIVITY_SPREAD, Math.abs(firstStep)));
        }
        double top = 0;
        for (int i = 1; i < layerCount; i++) {
            double bottom = Math.exp(data.depthAt((i - 0.5) / (layerCount - 1)));
            centre[thickness(i - 1)] = Math.log(bottom - top);
            spread[thickness(i - 1)] = THICKNESS_SPREAD;
            top = bottom;
        }
        Arrays.fill(spread, 2 * layerCount - 1, parameters.size(), PROFILE_SPREAD);
    }

    /** What the data do not resolve then stays where the user put it. */
    private void centreOn(Earth earth, double typicalDepth) {
        for (int p = 0; p < parameters.size(); p++) {
            Parameter parameter = parameters.get(p);
            Layer layer = earth.layer(parameter.layer());
            if (parameter.quantity() == Quantity.RATE) {
                double length = layer.isHalfSpace() ? typicalDepth : layer.thickness();
                units[p] = Math.max(Math.abs(earth.value(parameter)), 1 / length);
            }
            centre[p] = coordinate(p, earth.value(parameter));
            if (parameter.quantity().isPositive()) {
                lower[p] = Math.min(lower[p], centre[p] - spread[p]);
                upper[p] = Math.max(upper[p], centre[p] + spread[p]);
            } else if (layer.isHalfSpace() && centre[p] >= 0) {
                lower[p] = 0; // The conductivity of a half-space may not fall with depth.
            }
        }
    }

    private void obeyConstraints() {
        for (int p = 0; p < parameters.size(); p++) {
            Double value = constraints.fixed().get(parameters.get(p));
            Interval range = value != null
                    ? new Interval(value, value)
                    : constraints.bounds().get(parameters.get(p));
            if (range != null) {
                known.set(p);
                double low = coordinate(p, range.low());
                double high = coordinate(p, range.high());
                centre[p] = Math.max(low, Math.min(high, centre[p]));
                lower[p] = Double.isFinite(low) ? low : Math.min(lower[p], high - spread[p]);
                upper[p] = Double.isFinite(high) ? high : Math.max(upper[p], low + spread[p]);
            }
        }
    }

    private double coordinate(int p, double value) {
        return parameters.get(p).quantity().isPositive() ? Math.log(Math.max(0, value)) : value / units[p];
    }

    /** Returns the place in the vector of a layer's thickness. That of its resistivity is the layer's index. */
    int thickness(int layer) {
        return layerCount + layer;
    }

    boolean isFree(int p) {
        return lower[p] < upper[p];
    }

    /** Returns how many of the earth's parameters are free. */
    int unknowns() {
        int count = 0;
        for (int p = 0; p < parameters.size(); p++) {
            count += isFree(p) ? 1 : 0;
        }
        return count;
    }

    boolean isGraded() {
        return start != null && start.isGraded();
    }

    /** Returns the depth in metres to the bottom of a layer. */
    double bottom(double[] model, int layer) {
        double depth = 0;
        for (int i = 0; i <= layer; i++) {
            depth += Math.exp(model[thickness(i)]);
        }
        return depth;
    }

    /** Returns −2 ln of the prior, up to a constant. */
    double priorCost(double[] model) {
        double sum = 0;
        for (int p = 0; p < size; p++) {
            double deviation = (model[p] - centre[p]) / spread[p];
            sum += deviation * deviation;
        }
        double top = 0;
        for (int i = 0; i < layerCount; i++) {
            double excess = implausibility(model, i);
            double shortfall = thinness(model, i, top);
            sum += excess * excess + shortfall * shortfall;
            top += i < layerCount - 1 ? Math.exp(model[thickness(i)]) : 0;
        }
        return sum;
    }

    /** Returns by how many deviations a resistivity lies above plausible ground or, negative, below it. */
    private double implausibility(double[] model, int layer) {
        double excess = model[layer] - plausible.clamp(model[layer]);
        return known.get(layer) ? 0 : excess / (excess < 0 ? BRINE_SPREAD : INSULATOR_SPREAD);
    }

    /** Returns by how many deviations a layer with its top at this depth is thinner than the readings can show. */
    private double thinness(double[] model, int layer, double top) {
        return prefersThick && layer > 0 && layer < layerCount - 1 && !known.get(thickness(layer))
                ? Math.max(0, Math.log(THIN * top) - model[thickness(layer)]) / THIN_SPREAD
                : 0;
    }

    /** Adds the prior to the block of a system that begins at this offset. */
    void linearisePrior(double[] model, SymmetricMatrix curvature, double[] gradient, int offset) {
        for (int p = 0; p < size; p++) {
            double precision = 1 / (spread[p] * spread[p]);
            gradient[offset + p] += precision * (model[p] - centre[p]);
            curvature.add(offset + p, offset + p, precision);
        }
        double top = 0;
        double[] slopes = new double[layerCount];
        for (int i = 0; i < layerCount; i++) {
            double excess = implausibility(model, i);
            if (excess != 0) {
                double slope = 1 / (excess < 0 ? BRINE_SPREAD : INSULATOR_SPREAD);
                gradient[offset + i] += slope * excess;
                curvature.add(offset + i, offset + i, slope * slope);
            }
            double shortfall = thinness(model, i, top);
            for (int a = 0; shortfall > 0 && a <= i; a++) {
                slopes[a] = (a == i ? -1 : Math.exp(model[thickness(a)]) / top) / THIN_SPREAD;
                gradient[offset + thickness(a)] += slopes[a] * shortfall;
                for (int b = 0; b <= a; b++) {
                    curvature.add(offset + thickness(a), offset + thickness(b), slopes[a] * slopes[b]);
                }
            }
            top += i < layerCount - 1 ? Math.exp(model[thickness(i)]) : 0;
        }
    }

    /** Returns the earth of a vector; an {@code InputException} tells of a profile that is not physical. */
    Earth earth(double[] model) {
        Layer[] layers = new Layer[layerCount];
        for (int i = 0; i < layerCount; i++) {
            layers[i] = Layer.of(
                    Math.exp(model[i]), i < layerCount - 1 ? Math.exp(model[thickness(i)]) : Double.POSITIVE_INFINITY);
            if (start != null && start.layer(i).isGraded()) {
                layers[i] = layers[i].withProfile(profile(start.layer(i).profile(), i, model));
            }
        }
        return Earth.of(layers);
    }

    private Profile profile(Profile given, int layer, double[] model) {
        if (!given.hasRate()) {
            return given;
        }
        int p = parameters.indexOf(new Parameter(Quantity.RATE, layer));
        double rate = model[p] * units[p];
        return switch (given.shape()) {
            case LINEAR -> Profile.linear(rate);
            case BINOMIAL -> Profile.binomial(rate, model[p + 1]);
            default -> Profile.exponential(rate);
        };
    }

    /** Returns the earth of a vector for the user: fixed values exactly as given, and marked, as are the bounds. */
    Earth markedEarth(double[] model) {
        return constraints.applyTo(earth(model));
    }
}
