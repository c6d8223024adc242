package org.sondage.forward.series.internal.images;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;

/** The unified equation of Niwas and de Lima 2006: every array is a sum over equally spaced images of the source. */
@Component
public final class ImageSeriesForwardModel implements ForwardModel {
    private static final double ACCURACY = 1e-4;

    @Override
    public String id() {
        return "image-series";
    }

    @Override
    public String summary() {
        return "Series of images (Niwas and de Lima); constant layers and surface electrodes, no Hankel transform";
    }

    @Override
    public double accuracy() {
        return ACCURACY;
    }

    /** Only summing the series shows whether it converges in time, so this costs as much as a response. */
    @Override
    public Optional<String> limitation(Earth earth, List<Geometry> survey) {
        try {
            prepare(survey, Settings.none()).respond(earth, new double[survey.size()]);
            return Optional.empty();
        } catch (InputException refused) {
            return Optional.of(String.valueOf(refused.getMessage()));
        }
    }

    @Override
    public Simulation prepare(List<Geometry> survey, Settings settings) {
        if (!survey.stream().allMatch(Geometry::isOnSurface)) {
            throw InputException.of(Finding.error("surface-only", "an image series has no buried electrodes"));
        }
        return new ImageSimulation(survey, ACCURACY);
    }
}
