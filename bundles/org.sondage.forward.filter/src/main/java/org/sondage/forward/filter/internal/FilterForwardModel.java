package org.sondage.forward.filter.internal;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.kernel.ClosedForm;
import org.sondage.forward.kernel.Simulations;

/** The digital filter: every reading is a weighted sum of samples of the kernel on one logarithmic grid. */
@Component
public final class FilterForwardModel implements ForwardModel {
    private static final double ACCURACY = 1e-6;

    private final SurveyCache cache = new SurveyCache();

    @Override
    public String id() {
        return "filter";
    }

    @Override
    public String summary() {
        return "Digital filter for constant and graded layers, electrodes at any depth; the fastest";
    }

    @Override
    public double accuracy() {
        return ACCURACY;
    }

    @Override
    public Optional<String> limitation(Earth earth, List<Geometry> survey) {
        return ClosedForm.limitation(earth);
    }

    @Override
    public Simulation prepare(List<Geometry> survey, Settings settings) {
        return Simulations.inBlocks(survey, this::prepareBlock);
    }

    private Simulation prepareBlock(List<Geometry> block) {
        for (Geometry geometry : block) {
            if (!geometry.isOnSurface()) {
                return general(block);
            }
        }
        return new SurfaceSimulation(cache.get(block));
    }

    /** Returns the slower simulation that takes any depths and any contrast, and estimates its own error. */
    static Simulation general(List<Geometry> survey) {
        return Simulations.filtered(survey, ClosedForm::kernel, ClosedForm.PRECISION, ACCURACY);
    }
}
