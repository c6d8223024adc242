package org.sondage.forward.series.internal.perturbation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;

/** Lu's expansion of the potential in the departure of conductivity from a background (Lu 1974, eqs. 45–48). */
@Component
public final class PerturbationForwardModel implements ForwardModel {
    private static final Setting<Order> ORDER =
            Setting.choice("order", "where the expansion stops", Order.class).withDefault(Order.LOGARITHMIC);

    private static final Setting<String> BACKGROUND = Setting.text(
                    "background",
                    "the layers to expand about, in ohm·m and metres; by default uniform ground as at the surface")
            .withPlaceholder("RHO1,H1,RHO2,...");

    @Override
    public String id() {
        return "perturbation";
    }

    @Override
    public String summary() {
        return "Perturbation about a background (Lu); an approximation for weak contrasts";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ORDER, BACKGROUND);
    }

    @Override
    public double accuracy() {
        return PerturbationSimulation.ACCURACY;
    }

    @Override
    public Optional<String> limitation(Earth earth, List<Geometry> survey) {
        try {
            Cells.of(earth, Earth.of(Layer.halfSpace(1)), PerturbationSimulation.reach(survey));
            return Optional.empty();
        } catch (InputException refused) {
            return Optional.of(String.valueOf(refused.getMessage()));
        }
    }

    @Override
    public Simulation prepare(List<Geometry> survey, Settings settings) {
        return new PerturbationSimulation(
                survey,
                settings.get(ORDER),
                settings.find(BACKGROUND).map(PerturbationForwardModel::parse).orElse(null));
    }

    private static Earth parse(String text) {
        String[] numbers = text.split(",", -1);
        try {
            if (numbers.length % 2 == 0) {
                throw new InputException("it must end with the resistivity of the half-space, as in 100,5,20");
            }
            List<Layer> layers = new ArrayList<>();
            for (int i = 0; i < numbers.length; i += 2) {
                double resistivity = Double.parseDouble(numbers[i]);
                layers.add(
                        i + 1 < numbers.length
                                ? Layer.of(resistivity, Double.parseDouble(numbers[i + 1]))
                                : Layer.halfSpace(resistivity));
            }
            return Earth.of(layers);
        } catch (NumberFormatException malformed) {
            throw new InputException(
                    "background '" + text + "' must be resistivities and thicknesses in turn, as in 100,5,20",
                    malformed);
        } catch (InputException refused) {
            throw refused.at("background '" + text + "'");
        }
    }
}
