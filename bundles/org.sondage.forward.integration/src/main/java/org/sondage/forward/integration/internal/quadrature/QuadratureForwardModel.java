package org.sondage.forward.integration.internal.quadrature;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.kernel.ClosedForm;

/** The Hankel integral by quadrature between the zeros of the Bessel function. It uses no filter, and so checks one. */
@Component
public final class QuadratureForwardModel implements ForwardModel {
    private static final double ACCURACY = 1e-7;

    private static final Setting<Summation> SUMMATION = Setting.choice(
                    "summation", "how the alternating series of half-cycles is summed", Summation.class)
            .withDefault(Summation.EULER);

    @Override
    public String id() {
        return "quadrature";
    }

    @Override
    public String summary() {
        return "Gauss quadrature between the zeros of J0 (Longman, Chave); the independent check of filter";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(SUMMATION);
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
        return new QuadratureSimulation(survey, settings.get(SUMMATION), ACCURACY);
    }
}
