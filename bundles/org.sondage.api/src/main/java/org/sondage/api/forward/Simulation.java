package org.sondage.api.forward;

import java.util.Arrays;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Finding;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;

/**
 * A forward model bound to one survey, for one thread at a time. Results go into the caller's arrays, in the order of
 * the survey. Only {@link #respond(Earth, double[])} must be written; override the others to make them fast.
 */
@ConsumerType
public interface Simulation {
    /**
     * Computes the apparent resistivity of each reading, in ohm·m.
     *
     * @throws org.sondage.api.InputException if the earth is not supported
     */
    void respond(Earth earth, double[] response);

    /** Responds to uniform layers, given in ohm·m and metres in arrays that may be longer than needed. */
    default void respond(int layerCount, double[] resistivities, double[] thicknesses, double[] response) {
        respond(Differences.earth(layerCount, resistivities, thicknesses), response);
    }

    /**
     * Computes the response and its derivatives. Row p of the Jacobian receives ∂ρa/∂ln(value) of parameter p for a
     * resistivity or a thickness, and ∂ρa/∂value for a rate or a power. The default takes central differences.
     */
    default void differentiate(Earth earth, List<Parameter> parameters, double[] response, double[][] jacobian) {
        Differences.differentiate(this, earth, parameters, response, jacobian);
    }

    /**
     * Differentiates for n uniform layers. Rows 0 to n − 1 of the Jacobian receive ∂ρa/∂ln ρ, and rows n to 2n − 2
     * receive ∂ρa/∂ln h.
     */
    default void differentiate(
            int layerCount, double[] resistivities, double[] thicknesses, double[] response, double[][] jacobian) {
        Parameter[] parameters = new Parameter[2 * layerCount - 1];
        Arrays.setAll(parameters, p -> p < layerCount ? Parameter.resistivity(p) : Parameter.thickness(p - layerCount));
        differentiate(
                Differences.earth(layerCount, resistivities, thicknesses), List.of(parameters), response, jacobian);
    }

    /** Returns what a user should know of the response to this earth, such as an approximation out of its range. */
    default List<String> warnings(Earth earth) {
        return List.of();
    }

    /** Returns the {@link #warnings} as findings. The engine asks this, so override it to give codes and values. */
    default List<Finding> findings(Earth earth) {
        return Finding.warnings(warnings(earth));
    }
}
