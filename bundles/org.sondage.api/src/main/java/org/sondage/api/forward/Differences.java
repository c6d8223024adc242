package org.sondage.api.forward;

import java.util.Arrays;
import java.util.List;
import org.sondage.api.InputException;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.earth.Quantity;

/** Jacobians by central differences, for simulations that have no better way. */
final class Differences {
    /** Truncation error is near the square of this, and a response good to 1e-9 leaves an error near 1e-5. */
    private static final double STEP = 1e-4;

    private Differences() {}

    static Earth earth(int layerCount, double[] resistivities, double[] thicknesses) {
        return Earth.of(Arrays.copyOf(resistivities, layerCount), Arrays.copyOf(thicknesses, layerCount - 1));
    }

    static void differentiate(
            Simulation simulation, Earth earth, List<Parameter> parameters, double[] response, double[][] jacobian) {
        simulation.respond(earth, response);
        double[] below = new double[response.length];
        for (int p = 0; p < parameters.size(); p++) {
            Parameter parameter = parameters.get(p);
            double step = step(earth, parameter);
            double span = respondAside(simulation, earth, parameter, step, jacobian[p])
                    - respondAside(simulation, earth, parameter, -step, below);
            for (int i = 0; i < response.length; i++) {
                jacobian[p][i] = span == 0 ? 0 : (jacobian[p][i] - below[i]) / span;
            }
        }
    }

    private static double step(Earth earth, Parameter parameter) {
        if (parameter.quantity() != Quantity.RATE) {
            return STEP;
        }
        Layer layer = earth.layer(parameter.layer());
        double length = layer.isHalfSpace() ? 100 : layer.thickness();
        return STEP * Math.max(Math.abs(earth.value(parameter)), 0.1 / length);
    }

    /** Returns the step taken, which is 0 where it would leave the physical earths: the difference is one-sided. */
    private static double respondAside(
            Simulation simulation, Earth earth, Parameter parameter, double step, double[] response) {
        double value = earth.value(parameter);
        Earth moved;
        try {
            moved = earth.with(parameter, parameter.quantity().isPositive() ? value * Math.exp(step) : value + step);
        } catch (InputException unphysical) {
            simulation.respond(earth, response);
            return 0;
        }
        simulation.respond(moved, response);
        return step;
    }
}
