package org.sondage.testkit;

import java.util.List;
import java.util.Optional;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;
import org.sondage.testkit.internal.ReferenceSimulation;

/**
 * A small forward model for tests, which shares no code with Sondage's providers: uniform layers under any surface
 * array. It makes the data of the contracts, and serves a plugin's own tests. It is exact enough, and not fast.
 */
public final class ReferenceModel implements ForwardModel {
    /** Makes the model. */
    public ReferenceModel() {}

    @Override
    public String id() {
        return "reference";
    }

    @Override
    public String summary() {
        return "uniform layers under any surface array, for tests";
    }

    @Override
    public double accuracy() {
        return 1e-6;
    }

    @Override
    public Optional<String> limitation(Earth earth, List<Geometry> survey) {
        if (earth.isGraded()) {
            return Optional.of("it has no graded layers");
        }
        return survey.stream().allMatch(Geometry::isOnSurface)
                ? Optional.empty()
                : Optional.of("it has no buried electrodes");
    }

    @Override
    public Simulation prepare(List<Geometry> survey, Settings settings) {
        return new ReferenceSimulation(survey);
    }
}
