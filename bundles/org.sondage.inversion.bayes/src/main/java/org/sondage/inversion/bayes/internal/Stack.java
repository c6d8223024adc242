package org.sondage.inversion.bayes.internal;

import java.util.Arrays;
import org.sondage.api.earth.Earth;

/** A state of the sampler: uniform layers in arrays that are reused, with how probable they are. */
final class Stack {
    /** In ohm·m. */
    final double[] resistivities;

    final double[] logResistivities;

    /** In metres; the entry of the half-space means nothing. */
    final double[] thicknesses;

    int count;
    double logPrior;

    /** ln(predicted/measured) of each reading, once it has been simulated. */
    double[] residuals = {};

    /** Their chi² under the errors of the copy that holds this state. */
    double misfit;

    Stack(int capacity) {
        resistivities = new double[capacity];
        logResistivities = new double[capacity];
        thicknesses = new double[capacity];
    }

    static Stack of(Earth earth, int capacity) {
        Stack stack = new Stack(capacity);
        stack.count = earth.layerCount();
        for (int i = 0; i < stack.count; i++) {
            stack.setResistivity(i, earth.layer(i).resistivity());
            stack.thicknesses[i] = earth.layer(i).thickness();
        }
        return stack;
    }

    void copyLayersFrom(Stack other) {
        count = other.count;
        for (int i = 0; i < count; i++) {
            resistivities[i] = other.resistivities[i];
            logResistivities[i] = other.logResistivities[i];
            thicknesses[i] = other.thicknesses[i];
        }
    }

    void setResistivity(int layer, double resistivity) {
        resistivities[layer] = resistivity;
        logResistivities[layer] = Math.log(resistivity);
    }

    void setLogResistivity(int layer, double logResistivity) {
        resistivities[layer] = Math.exp(logResistivity);
        logResistivities[layer] = logResistivity;
    }

    double top(int layer) {
        double depth = 0;
        for (int i = 0; i < layer; i++) {
            depth += thicknesses[i];
        }
        return depth;
    }

    /** Puts a copy of a layer below it. */
    void duplicate(int layer) {
        shift(layer, layer + 1);
    }

    void remove(int layer) {
        shift(layer + 1, layer);
    }

    private void shift(int from, int to) {
        System.arraycopy(resistivities, from, resistivities, to, count - from);
        System.arraycopy(logResistivities, from, logResistivities, to, count - from);
        System.arraycopy(thicknesses, from, thicknesses, to, count - from);
        count += to - from;
    }

    Earth toEarth() {
        return Earth.of(Arrays.copyOf(resistivities, count), Arrays.copyOf(thicknesses, count - 1));
    }
}
