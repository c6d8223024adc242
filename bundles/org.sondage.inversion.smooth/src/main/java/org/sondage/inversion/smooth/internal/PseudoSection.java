package org.sondage.inversion.smooth.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sondage.api.earth.Earth;
import org.sondage.api.survey.Geometry;

/** The readings of a sounding, each given to the layer that ends at its pseudo-depth. */
final class PseudoSection {
    /** Readings within this ratio of pseudo-depth share a layer, as repeats and overlaps do. */
    private static final double SAME_DEPTH = 1.05;

    private final int[] layerOfReading;
    private final double[] thicknesses;

    /** The pseudo-depth is the spacing times a factor, counted from the mean depth of the two pairs of electrodes. */
    PseudoSection(List<Geometry> survey, double depthFactor) {
        double[] depths = survey.stream()
                .mapToDouble(geometry -> depthFactor * geometry.spacing()
                        + (geometry.current().centre().depth()
                                        + geometry.potential().centre().depth())
                                / 2)
                .toArray();
        layerOfReading = new int[depths.length];
        List<Double> bottoms = new ArrayList<>();
        for (int reading : IntStream.range(0, depths.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> depths[i]))
                .toList()) {
            if (bottoms.isEmpty() || depths[reading] > SAME_DEPTH * bottoms.get(bottoms.size() - 1)) {
                bottoms.add(depths[reading]);
            }
            layerOfReading[reading] = bottoms.size() - 1;
        }
        thicknesses = new double[bottoms.size() - 1];
        Arrays.setAll(thicknesses, i -> bottoms.get(i) - (i == 0 ? 0 : bottoms.get(i - 1)));
    }

    /** Returns the earth of these resistivities, one for each layer. */
    Earth earth(double[] resistivities) {
        return Earth.of(resistivities, thicknesses);
    }

    /** Returns for each layer the geometric mean of a value over its readings. */
    double[] means(IntToDoubleFunction valueOfReading) {
        double[] means = new double[thicknesses.length + 1];
        int[] counts = new int[means.length];
        for (int i = 0; i < layerOfReading.length; i++) {
            means[layerOfReading[i]] += Math.log(valueOfReading.applyAsDouble(i));
            counts[layerOfReading[i]]++;
        }
        Arrays.setAll(means, layer -> Math.exp(means[layer] / counts[layer]));
        return means;
    }
}
