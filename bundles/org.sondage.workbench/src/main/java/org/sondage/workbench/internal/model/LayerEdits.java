package org.sondage.workbench.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.earth.Profile;
import org.sondage.api.earth.Quantity;

/** The changes that a hand makes to a model. */
public final class LayerEdits {
    /** A dragged boundary leaves each neighbour this part of the depth, so that both can still be seen and grabbed. */
    private static final double LEAST_GAP = 0.01;

    private LayerEdits() {}

    /** Returns a depth in metres at which to split a layer: near its middle on a logarithmic scale. */
    public static double middleOf(Earth earth, int index) {
        double top = earth.top(index);
        Layer layer = earth.layer(index);
        if (layer.isHalfSpace()) {
            return top == 0 ? 10 : 2.5 * top;
        }
        return top == 0 ? layer.thickness() / 2 : Math.sqrt(top * (top + layer.thickness()));
    }

    /** Adds a boundary at a depth in metres. The resistivity stays the same at every depth, and so does the curve. */
    public static Earth split(Earth earth, double depth) {
        int index = earth.layerAt(depth);
        Layer whole = earth.layer(index);
        double cut = depth - earth.top(index);
        Layer lower = Layer.of(whole.resistivityAt(cut), whole.thickness() - cut)
                .withProfile(continued(whole.profile(), cut));
        Layer upper = whole.with(Quantity.THICKNESS, cut)
                .withFixed(Quantity.THICKNESS, false)
                .withBounds(Quantity.THICKNESS, null);
        return replacing(earth, index, 1, List.of(upper, lower));
    }

    // 1 + rate·(cut + s) = (1 + rate·cut)·(1 + s·rate/(1 + rate·cut))
    private static Profile continued(Profile profile, double cut) {
        double rate = profile.rate() / (1 + profile.rate() * cut);
        return switch (profile.shape()) {
            case CONSTANT, EXPONENTIAL -> profile;
            case LINEAR -> Profile.linear(rate);
            case BINOMIAL -> Profile.binomial(rate, profile.power());
            default -> Profile.function(below -> profile.factor(cut + below) / profile.factor(cut));
        };
    }

    /**
     * Joins a layer with the one below it. They get their Dar Zarrouk mean resistivity, √(T/S); the half-space just
     * reaches higher.
     */
    public static Earth merge(Earth earth, int index) {
        if (index + 1 >= earth.layerCount()) {
            throw new InputException("there is no layer below the half-space");
        }
        Layer upper = earth.layer(index);
        Layer lower = earth.layer(index + 1);
        Layer joined = lower.isHalfSpace()
                ? lower
                : Layer.of(
                        Math.sqrt((upper.transverseResistance() + lower.transverseResistance())
                                / (upper.conductance() + lower.conductance())),
                        upper.thickness() + lower.thickness());
        return replacing(earth, index, 2, List.of(joined));
    }

    /** Moves the base of a layer to a depth in metres, and leaves every other boundary where it is. */
    public static Earth withBase(Earth earth, int index, double depth) {
        double above = earth.top(index);
        double below = earth.top(index + 1) + earth.layer(index + 1).thickness();
        if (!(depth > above && depth < below)) {
            throw new InputException("the base of layer " + (index + 1) + " (" + Numbers.text(depth)
                    + " m) must lie below " + Numbers.text(above) + " m"
                    + (Double.isFinite(below) ? " and above " + Numbers.text(below) + " m" : ""));
        }
        return earth.with(Parameter.thickness(index), depth - above)
                .with(Parameter.thickness(index + 1), below - depth);
    }

    /** Moves the base of a layer as near to a depth as its neighbours and their bounds allow. */
    public static Earth draggingBase(Earth earth, int index, double depth) {
        double above = earth.top(index);
        double below = earth.top(index + 1) + earth.layer(index + 1).thickness();
        Interval upper = boundsOf(earth, Parameter.thickness(index));
        Interval lower = boundsOf(earth, Parameter.thickness(index + 1));
        double least = Math.max(above * (1 + LEAST_GAP), above + upper.low());
        double most = Math.min(below / (1 + LEAST_GAP), above + upper.high());
        if (Double.isFinite(below)) {
            least = Math.max(least, below - lower.high());
            most = Math.min(most, below - lower.low());
        }
        return least <= most ? withBase(earth, index, new Interval(least, most).clamp(depth)) : earth;
    }

    /** Sets the resistivity of a layer as near to a value in ohm·m as its bounds allow. */
    public static Earth draggingResistivity(Earth earth, int index, double resistivity) {
        Parameter parameter = Parameter.resistivity(index);
        return earth.with(parameter, boundsOf(earth, parameter).clamp(resistivity));
    }

    /** Fixes or frees a number. */
    public static Earth fixing(Earth earth, Parameter parameter, boolean fixed) {
        return earth.withLayer(
                parameter.layer(), earth.layer(parameter.layer()).withFixed(parameter.quantity(), fixed));
    }

    /** Refuses a model in which a number has left its bounds. */
    public static Earth withinBounds(Earth earth) {
        for (Parameter parameter : earth.parameters()) {
            Interval range = boundsOf(earth, parameter);
            double value = earth.value(parameter);
            if (Math.abs(range.clamp(value) - value) > 1e-9 * Math.abs(value)) {
                throw new InputException("the " + parameter.quantity().word() + " of layer " + (parameter.layer() + 1)
                        + " (" + Numbers.text(value) + " "
                        + parameter.quantity().unit()
                        + ") must lie within its bounds, " + Numbers.text(Math.max(0, range.low())) + " to "
                        + Numbers.text(range.high()));
            }
        }
        return earth;
    }

    private static Interval boundsOf(Earth earth, Parameter parameter) {
        return earth.layer(parameter.layer())
                .bounds(parameter.quantity())
                .orElse(new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    private static Earth replacing(Earth earth, int index, int count, List<Layer> replacements) {
        List<Layer> layers = new ArrayList<>(earth.layers());
        layers.subList(index, index + count).clear();
        layers.addAll(index, replacements);
        return Earth.of(layers);
    }
}
