package org.sondage.forward.integration.internal.rungekutta;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.kernel.Kernel;
import org.sondage.forward.kernel.Simulations;
import org.sondage.forward.kernel.SlabKernel;

/** The kernel of any conductivity profile by numerical integration in depth (Lu 1974, §ii), and then the filter. */
@Component
public final class RungeKuttaForwardModel implements ForwardModel {
    private static final double ACCURACY = 1e-5;

    @Override
    public String id() {
        return "runge-kutta";
    }

    @Override
    public String summary() {
        return "Runge-Kutta integration in depth (Lu); any conductivity profile, also a table or a function";
    }

    @Override
    public double accuracy() {
        return ACCURACY;
    }

    @Override
    public Optional<String> limitation(Earth earth, List<Geometry> survey) {
        try {
            meshes(earth);
            return Optional.empty();
        } catch (InputException refused) {
            return Optional.of(String.valueOf(refused.getMessage()));
        }
    }

    @Override
    public Simulation prepare(List<Geometry> survey, Settings settings) {
        return Simulations.filtered(survey, RungeKuttaForwardModel::kernel, Riccati.PRECISION, ACCURACY);
    }

    private static Kernel kernel(Earth earth, double[] depths) {
        Map<Layer, double[]> meshes = meshes(earth);
        Riccati riccati = new Riccati();
        return new SlabKernel(
                earth,
                depths,
                (layer, start, thickness) -> new IntegratedSlab(
                        riccati, layer, Objects.requireNonNull(meshes.get(layer)), start, thickness));
    }

    private static Map<Layer, double[]> meshes(Earth earth) {
        Map<Layer, double[]> meshes = new HashMap<>();
        for (int i = 0; i < earth.layerCount(); i++) {
            try {
                meshes.computeIfAbsent(earth.layer(i), ProfileMesh::of);
            } catch (InputException refused) {
                throw InputException.of(refused.finding().withLayers(List.of(i)).at("layer " + (i + 1)), refused);
            }
        }
        SlabKernel.limitation(earth).ifPresent(limitation -> {
            throw InputException.of(Finding.error("unsupported-earth", limitation));
        });
        return meshes;
    }
}
