package org.sondage.charts.internal.sounding;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;

/** The line of a model between two depths: steps for uniform layers, curves for graded ones. */
final class Trace {
    private static final int STEPS_IN_A_GRADED_LAYER = 48;

    private final double[] resistivities;
    private final double[] depths;

    private Trace(double[] resistivities, double[] depths) {
        this.resistivities = resistivities;
        this.depths = depths;
    }

    static Trace of(Earth earth, Interval shown, boolean logarithmic) {
        DoubleStream.Builder resistivities = DoubleStream.builder();
        DoubleStream.Builder depths = DoubleStream.builder();
        for (int i = earth.layerAt(shown.low()); i <= earth.layerAt(shown.high()); i++) {
            Layer layer = earth.layer(i);
            double from = Math.max(shown.low(), earth.top(i));
            double to = Math.max(from, Math.min(shown.high(), earth.top(i) + layer.thickness()));
            for (double depth : spread(from, to, logarithmic, layer.isGraded() ? STEPS_IN_A_GRADED_LAYER : 1)) {
                depths.add(depth);
                resistivities.add(layer.resistivityAt(Math.max(0, depth - earth.top(i))));
            }
        }
        return new Trace(resistivities.build().toArray(), depths.build().toArray());
    }

    /** Returns both ends and the values that cut the way between them into equal steps on the page. */
    static double[] spread(double from, double to, boolean logarithmic, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i / (double) steps)
                .map(part -> logarithmic ? from * Math.pow(to / from, part) : from + part * (to - from))
                .toArray();
    }

    double[] resistivities() {
        return resistivities;
    }

    double[] depths() {
        return depths;
    }
}
