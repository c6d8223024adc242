package org.sondage.inversion.layered.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A smooth function of a model vector whose range is wanted: the logarithm of a ρ, h, depth, S or T, or a rate. */
interface Measure {
    double of(double[] model);

    void gradient(double[] model, double[] derivatives);

    /** Returns every measure of a space. */
    static List<Measure> all(ModelSpace space) {
        List<Measure> measures = new ArrayList<>();
        for (int p = 0; p < space.parameters.size(); p++) {
            measures.add(new Product(p, p, 0));
        }
        for (int layer = 0; layer < space.layerCount - 1; layer++) {
            measures.add(conductance(space, layer));
            measures.add(transverseResistance(space, layer));
            if (layer > 0) {
                measures.add(new Depth(space, layer));
            }
        }
        return measures;
    }

    static Measure conductance(ModelSpace space, int layer) {
        return new Product(space.thickness(layer), layer, -1);
    }

    static Measure transverseResistance(ModelSpace space, int layer) {
        return new Product(space.thickness(layer), layer, 1);
    }

    /** The logarithm of one parameter times a power of another. */
    record Product(int first, int second, int power) implements Measure {
        @Override
        public double of(double[] model) {
            return model[first] + power * model[second];
        }

        @Override
        public void gradient(double[] model, double[] derivatives) {
            Arrays.fill(derivatives, 0);
            derivatives[first] = 1;
            derivatives[second] += power;
        }
    }

    /** The logarithm of the depth to the bottom of a layer. */
    record Depth(ModelSpace space, int layer) implements Measure {
        @Override
        public double of(double[] model) {
            return Math.log(space.bottom(model, layer));
        }

        @Override
        public void gradient(double[] model, double[] derivatives) {
            Arrays.fill(derivatives, 0);
            double depth = space.bottom(model, layer);
            for (int i = 0; i <= layer; i++) {
                derivatives[space.thickness(i)] = Math.exp(model[space.thickness(i)]) / depth;
            }
        }
    }
}
