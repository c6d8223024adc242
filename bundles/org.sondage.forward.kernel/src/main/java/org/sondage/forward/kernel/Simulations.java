package org.sondage.forward.kernel;

import java.util.List;
import java.util.function.Function;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.kernel.internal.BlockedSimulation;
import org.sondage.forward.kernel.internal.FilteredSimulation;

/** Makes simulations out of kernels and out of other simulations. */
public final class Simulations {
    private Simulations() {}

    /**
     * Returns a simulation that transforms a kernel with the digital filter.
     *
     * @param precision the relative error of the kernel's values
     * @param accuracy the relative error in a reading beyond which the user is warned
     */
    public static Simulation filtered(
            List<Geometry> survey, Kernel.Factory kernels, double precision, double accuracy) {
        return inBlocks(survey, block -> new FilteredSimulation(block, kernels, precision, accuracy));
    }

    /** Returns a simulation of any number of readings in bounded memory. A block that is prepared is never empty. */
    public static Simulation inBlocks(List<Geometry> survey, Function<List<Geometry>, Simulation> preparation) {
        return survey.isEmpty() || survey.size() > BlockedSimulation.BLOCK
                ? new BlockedSimulation(survey, preparation)
                : preparation.apply(survey);
    }
}
