package org.sondage.forward.filter.internal;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;

/** The digital filter: every reading is a weighted sum of samples of the kernel on one logarithmic grid. */
@Component
public final class FilterForwardModel implements ForwardModel {
    @Override
    public String id() {
        return "filter";
    }

    @Override
    public String summary() {
        return "Digital filter with one weight matrix per survey; the fastest";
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
        if (!survey.stream().allMatch(Geometry::isOnSurface)) {
            throw new InputException("filter has no buried electrodes");
        }
        return new SurfaceSimulation(survey);
    }
}
