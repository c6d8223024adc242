package org.sondage.forward.filter.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.earth.Quantity;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.kernel.ClosedForm;
import org.sondage.forward.kernel.Coupling;
import org.sondage.forward.kernel.Kernel;

/**
 * Electrodes on the surface: ρa = W·T, and for uniform layers the Jacobian is W·∂T/∂p. The earth's contrast chooses the
 * resolution of W. An earth so extreme that rounding may matter goes to the simulation that estimates its error.
 */
final class SurfaceSimulation implements Simulation {
    /** The ordinary resolution errs by about 1e-7 where the fall of resistivity times the gain of a row is this. */
    private static final double ORDINARY_MAGNIFICATION = 1e5;

    private static final double ORDINARY_RANGE = 1e5;
    private static final double SAFE_RANGE = 1e13;

    /** Rounding cannot matter while the fall of resistivity times the gain or cancellation of a row is below this. */
    private static final double SAFE_MAGNIFICATION = 2e8;

    private static final double[] SURFACE = {0};

    private final SurfaceSurvey survey;
    private final UniformLayers ordinary;
    private final Contrast contrast = new Contrast();
    private final double safeFall;
    private @Nullable UniformLayers fine;
    private @Nullable Simulation general;
    private double[] resistivities = {};
    private double[] thicknesses = {};
    private double[] samples = {};
    private double[][] derivatives = {};

    SurfaceSimulation(SurfaceSurvey survey) {
        this.survey = survey;
        ordinary = new UniformLayers(survey.matrix(Resolution.ORDINARY));
        safeFall = SAFE_MAGNIFICATION
                / Math.max(ordinary.matrix().gain(), ordinary.matrix().cancellation());
    }

    @Override
    public void respond(int layerCount, double[] resistivities, double[] thicknesses, double[] response) {
        if (measure(layerCount, resistivities, thicknesses)) {
            layers().respond(layerCount, resistivities, thicknesses, response);
        } else {
            general().respond(layerCount, resistivities, thicknesses, response);
        }
    }

    @Override
    public void differentiate(
            int layerCount, double[] resistivities, double[] thicknesses, double[] response, double[][] jacobian) {
        boolean safe = measure(layerCount, resistivities, thicknesses);
        layers().differentiate(layerCount, resistivities, thicknesses, response, jacobian);
        if (!safe) {
            general().respond(layerCount, resistivities, thicknesses, response);
        }
    }

    @Override
    public void respond(Earth earth, double[] response) {
        if (!earth.isGraded()) {
            respond(unpack(earth), resistivities, thicknesses, response);
        } else if (measure(earth)) {
            respondToGraded(earth, layers().matrix(), response);
        } else {
            general().respond(earth, response);
        }
    }

    private void respondToGraded(Earth earth, WeightMatrix matrix, double[] response) {
        Kernel kernel = ClosedForm.kernel(earth, SURFACE);
        double[] wavenumbers = matrix.wavenumbers();
        Layer top = earth.layer(0);
        int count = top.isGraded() ? wavenumbers.length : matrix.nodesSeeing(top.thickness());
        if (samples.length < count) {
            samples = new double[wavenumbers.length];
        }
        for (int j = 0; j < count; j++) {
            kernel.solve(wavenumbers[j]);
            samples[j] = kernel.between(0, 0);
        }
        matrix.multiply(samples, count, top.resistivity(), response);
    }

    @Override
    public void differentiate(Earth earth, List<Parameter> parameters, double[] response, double[][] jacobian) {
        if (earth.isGraded()) {
            Simulation.super.differentiate(earth, parameters, response, jacobian);
            return;
        }
        int layerCount = unpack(earth);
        int readings = survey.geometries().size();
        if (derivatives.length < 2 * layerCount) {
            derivatives = new double[2 * layerCount][readings];
        }
        differentiate(layerCount, resistivities, thicknesses, response, derivatives);
        // The thickness of the half-space, and a rate or a power of a uniform layer, change nothing.
        int zeros = 2 * layerCount - 1;
        Arrays.fill(derivatives[zeros], 0);
        for (int p = 0; p < parameters.size(); p++) {
            Parameter parameter = parameters.get(p);
            int layer = Objects.checkIndex(parameter.layer(), layerCount);
            int row = parameter.quantity() == Quantity.RESISTIVITY
                    ? layer
                    : parameter.quantity() == Quantity.THICKNESS ? layerCount + layer : zeros;
            System.arraycopy(derivatives[row], 0, jacobian[p], 0, readings);
        }
    }

    @Override
    public List<String> warnings(Earth earth) {
        return Finding.messages(findings(earth), Finding.Severity.WARNING);
    }

    @Override
    public List<Finding> findings(Earth earth) {
        boolean safe = measure(earth);
        for (Geometry geometry : survey.geometries()) {
            safe &= Coupling.cancellation(geometry) < SAFE_MAGNIFICATION;
        }
        return safe ? List.of() : general().findings(earth);
    }

    /** Copies uniform layers into the arrays and returns their number. */
    private int unpack(Earth earth) {
        int layerCount = earth.layerCount();
        if (resistivities.length < layerCount) {
            resistivities = new double[2 * layerCount];
            thicknesses = new double[2 * layerCount];
        }
        for (int i = 0; i < layerCount; i++) {
            Layer layer = earth.layer(i);
            resistivities[i] = layer.resistivity();
            thicknesses[i] = layer.thickness();
        }
        return layerCount;
    }

    /** Measures the contrast, and returns whether the layers are physical and rounding cannot matter. */
    private boolean measure(int layerCount, double[] resistivities, double[] thicknesses) {
        contrast.reset();
        boolean physical = true;
        for (int i = 0; i < layerCount; i++) {
            contrast.add(resistivities[i]);
            physical &= resistivities[i] > 0
                    && (i == layerCount - 1 || (thicknesses[i] > 0 && thicknesses[i] <= Double.MAX_VALUE));
        }
        return physical && isSafe();
    }

    private boolean measure(Earth earth) {
        contrast.reset();
        for (int i = 0; i < earth.layerCount(); i++) {
            Layer layer = earth.layer(i);
            contrast.add(layer.resistivity());
            if (layer.isGraded()) {
                contrast.add(layer.resistivityAt(
                        layer.isHalfSpace() ? ordinary.matrix().farthest() : layer.thickness()));
            }
        }
        return isSafe();
    }

    private boolean isSafe() {
        return contrast.fall() < safeFall && contrast.range() < SAFE_RANGE && contrast.isModerate();
    }

    /** Returns the layers at the resolution that the contrast measured last needs. */
    private UniformLayers layers() {
        if (contrast.fall() * ordinary.matrix().gain() < ORDINARY_MAGNIFICATION && contrast.range() < ORDINARY_RANGE) {
            return ordinary;
        }
        if (fine == null) {
            fine = new UniformLayers(survey.matrix(Resolution.FINE));
        }
        return fine;
    }

    private Simulation general() {
        if (general == null) {
            general = FilterForwardModel.general(survey.geometries());
        }
        return general;
    }
}
