package org.sondage.charts.internal.survey;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Quantity;
import org.sondage.api.engine.Result;
import org.sondage.api.survey.Reading;

/** What is read off the model under one station. */
public final class ModelMeasures {
    private static final int STEPS_IN_A_GRADED_LAYER = 400;

    private ModelMeasures() {}

    /** Returns the conductance in siemens from the surface to a depth in metres. */
    public static double conductance(Earth earth, double depth) {
        double sum = 0;
        for (int i = 0; i < earth.layerCount() && earth.top(i) < depth; i++) {
            Layer layer = earth.layer(i);
            sum += layer.with(Quantity.THICKNESS, Math.min(layer.thickness(), depth - earth.top(i)))
                    .conductance();
        }
        return sum;
    }

    /**
     * Returns the first depth at which resistivity passes a test that it failed just above, so that a dry crust is not
     * taken for bedrock. It is 0 if the test never fails, and NaN if it never passes again.
     */
    public static double entry(Earth earth, DoublePredicate test) {
        boolean failed = false;
        for (int i = 0; i < earth.layerCount(); i++) {
            Layer layer = earth.layer(i);
            int steps = layer.isGraded() ? STEPS_IN_A_GRADED_LAYER : 1;
            double thickness = layer.isHalfSpace() ? Math.max(100, 4 * earth.top(i)) : layer.thickness();
            for (int step = 0; step < steps; step++) {
                double below = thickness * step / steps;
                if (!test.test(layer.resistivityAt(below))) {
                    failed = true;
                } else if (failed) {
                    return earth.top(i) + below;
                }
            }
        }
        return failed ? Double.NaN : 0;
    }

    /** Returns the resolved depth in metres or, where none is known, a third of the longest spacing. */
    static double reach(Result result) {
        OptionalDouble known = result.isOk() ? result.fit().resolvedDepth() : OptionalDouble.empty();
        return known.orElseGet(() -> longestSpacing(result) / 3);
    }

    /** Returns the longest spacing used, in metres, or NaN if no reading is used. */
    static double longestSpacing(Result result) {
        return spacings(result).max().orElse(Double.NaN);
    }

    static DoubleStream spacings(Result result) {
        return result.sounding().readings().stream()
                .filter(Reading::isUsed)
                .mapToDouble(reading -> reading.geometry().spacing());
    }

    /** Returns whether a depth in metres lies within the resolved depth of a result that has a model. */
    public static boolean isSeen(Result result, double depth) {
        return depth <= result.fit().resolvedDepth().orElse(Double.POSITIVE_INFINITY);
    }
}
