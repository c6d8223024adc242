package org.sondage.api.earth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.Interval;

/**
 * A stack of layers over a half-space. A sampled continuous profile is a stack of thin layers, so every inversion
 * returns this type. Layers are indexed from 0 at the surface. Immutable.
 */
public final class Earth {
    private static final int ERROR_DEPTHS = 50;

    private final List<Layer> layers;
    private final double[] tops;
    private final boolean graded;

    private Earth(List<Layer> layers) {
        if (layers.isEmpty()) {
            throw new InputException("a model needs at least one layer");
        }
        this.layers = List.copyOf(layers);
        int last = layers.size() - 1;
        tops = new double[last + 1];
        boolean anyGraded = false;
        for (int i = 0; i <= last; i++) {
            Layer layer = this.layers.get(i);
            if (layer.isHalfSpace() != (i == last)) {
                throw new InputException("layer " + (i + 1)
                        + (i == last ? " is the half-space and must have no thickness" : " needs a thickness"));
            }
            if (i < last) {
                tops[i + 1] = tops[i] + layer.thickness();
            }
            anyGraded |= layer.isGraded();
        }
        graded = anyGraded;
    }

    /** Returns the earth of these layers, of which the last and no other is a half-space. */
    public static Earth of(List<Layer> layers) {
        return new Earth(layers);
    }

    /** Returns the earth of these layers, of which the last and no other is a half-space. */
    public static Earth of(Layer... layers) {
        return new Earth(Arrays.asList(layers));
    }

    /** Returns an earth of uniform layers, from n resistivities in ohm·m and n − 1 thicknesses in metres. */
    public static Earth of(double[] resistivities, double[] thicknesses) {
        if (thicknesses.length != resistivities.length - 1) {
            throw new InputException(resistivities.length + " resistivities need " + (resistivities.length - 1)
                    + " thicknesses, not " + thicknesses.length);
        }
        List<Layer> layers = new ArrayList<>(resistivities.length);
        for (int i = 0; i < resistivities.length; i++) {
            try {
                layers.add(
                        Layer.of(resistivities[i], i < thicknesses.length ? thicknesses[i] : Double.POSITIVE_INFINITY));
            } catch (InputException refused) {
                throw refused.at("layer " + (i + 1));
            }
        }
        return new Earth(layers);
    }

    /** Returns the layers from the surface down, the half-space last. */
    public List<Layer> layers() {
        return layers;
    }

    /** Returns the number of layers, the half-space included. */
    public int layerCount() {
        return tops.length;
    }

    /** Returns the layer with this index. */
    public Layer layer(int index) {
        return layers.get(index);
    }

    /** Returns the depth in metres to the top of the layer with this index. */
    public double top(int index) {
        return tops[index];
    }

    /** Returns the index of the layer at a depth in metres; an interface belongs to the layer below it. */
    public int layerAt(double depth) {
        int found = Arrays.binarySearch(tops, Math.max(0, depth));
        return found >= 0 ? found : -found - 2;
    }

    /** Returns the resistivity in ohm·m at a depth in metres. */
    public double resistivityAt(double depth) {
        int index = layerAt(depth);
        return layers.get(index).resistivityAt(Math.max(0, depth) - tops[index]);
    }

    /** Returns the resistivity at the top of each layer, in ohm·m. */
    public double[] resistivities() {
        double[] values = new double[tops.length];
        Arrays.setAll(values, i -> layers.get(i).resistivity());
        return values;
    }

    /** Returns the thickness of each layer above the half-space, in metres. */
    public double[] thicknesses() {
        double[] values = new double[tops.length - 1];
        Arrays.setAll(values, i -> layers.get(i).thickness());
        return values;
    }

    /** Returns whether any layer is graded. */
    public boolean isGraded() {
        return graded;
    }

    /** Returns every number of this earth, layer by layer. */
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        for (int i = 0; i < tops.length; i++) {
            for (Quantity quantity : layers.get(i).quantities()) {
                parameters.add(new Parameter(quantity, i));
            }
        }
        return List.copyOf(parameters);
    }

    /** Returns the parameters that are not fixed. */
    public List<Parameter> freeParameters() {
        return parameters().stream()
                .filter(parameter -> !layer(parameter.layer()).isFixed(parameter.quantity()))
                .toList();
    }

    /** Returns the value of a parameter. */
    public double value(Parameter parameter) {
        return layer(parameter.layer()).value(parameter.quantity());
    }

    /** Returns a copy with one parameter changed. */
    public Earth with(Parameter parameter, double value) {
        try {
            return withLayer(parameter.layer(), layer(parameter.layer()).with(parameter.quantity(), value));
        } catch (InputException refused) {
            throw refused.at("layer " + (parameter.layer() + 1));
        }
    }

    /** Returns a copy with one layer replaced. */
    public Earth withLayer(int index, Layer layer) {
        List<Layer> changed = new ArrayList<>(layers);
        changed.set(index, layer);
        return new Earth(changed);
    }

    /** Returns whether another earth has the same layers, whatever either has fixed or bounded. */
    public boolean hasGroundOf(Earth other) {
        return Arrays.equals(resistivities(), other.resistivities())
                && Arrays.equals(thicknesses(), other.thicknesses())
                && IntStream.range(0, tops.length)
                        .allMatch(i -> layer(i).profile().equals(other.layer(i).profile()));
    }

    /** Returns the model error: the RMS of log10(ρ/ρ_true) at 50 depths in equal logarithmic steps over a range. */
    public double errorAgainst(Earth truth, Interval depths) {
        double sum = 0;
        for (int i = 0; i < ERROR_DEPTHS; i++) {
            double depth = depths.low() * Math.pow(depths.high() / depths.low(), i / (ERROR_DEPTHS - 1.0));
            double error = Math.log10(resistivityAt(depth) / truth.resistivityAt(depth));
            sum += error * error;
        }
        return Math.sqrt(sum / ERROR_DEPTHS);
    }

    /**
     * Returns the classical curve type: a letter for each three consecutive layers, H for a minimum, K for a maximum,
     * A for rising and Q for falling resistivity. Two layers are {@code ascending} or {@code descending}, and one is
     * {@code uniform}. Neighbours of equal resistivity count as one layer.
     */
    public String curveType() {
        List<Boolean> rises = new ArrayList<>();
        for (int i = 1; i < tops.length; i++) {
            int order = Double.compare(meanResistivity(i), meanResistivity(i - 1));
            if (order != 0) {
                rises.add(order > 0);
            }
        }
        if (rises.size() < 2) {
            return rises.isEmpty() ? "uniform" : rises.get(0) ? "ascending" : "descending";
        }
        StringBuilder type = new StringBuilder();
        for (int i = 1; i < rises.size(); i++) {
            type.append(rises.get(i - 1) ? (rises.get(i) ? 'A' : 'K') : (rises.get(i) ? 'H' : 'Q'));
        }
        return type.toString();
    }

    private double meanResistivity(int index) {
        Layer layer = layers.get(index);
        return layer.resistivityAt(layer.isHalfSpace() ? tops[index] : layer.thickness() / 2);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Earth earth && layers.equals(earth.layers);
    }

    @Override
    public int hashCode() {
        return layers.hashCode();
    }

    @Override
    public String toString() {
        return layers.toString();
    }
}
