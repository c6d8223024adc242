package org.sondage.inversion.layered.internal;

import java.util.Arrays;
import java.util.List;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Segment;
import org.sondage.api.survey.Geometry;

/** A sounding as the fit sees it: logarithms, errors, MN segments and the depths that it probes. For one thread. */
final class Observations {
    /** The median depth of investigation of a symmetric array, as a part of AB/2. It serves for most arrays. */
    private static final double DEPTH_PER_SPACING = 0.38;

    private static final double POLE_POLE_DEPTH_PER_SPACING = 0.87;

    final InversionRequest request;
    final Simulation simulation;
    final int size;
    /** The logarithm of each apparent resistivity in ohm·m. */
    final double[] logarithms;
    /** The standard error of each reading, stated or assumed, as a fraction. */
    final double[] errors;
    /** The error that the digits written leave in each reading, as a fraction. */
    final double[] rounding;
    /** The index of each reading's shifted segment, or −1. */
    final int[] segments;
    /** The depth in metres that each reading mostly sees. */
    final double[] depths;
    /** The indices of the readings, from the one that sees shallowest to the one that sees deepest. */
    final int[] byDepth;
    /** The logarithms of the depths in metres between which interfaces are to be expected. */
    final double shallowest;

    final double deepest;

    Observations(InversionRequest request) {
        this.request = request;
        simulation = request.simulation();
        double[] observed = request.observed();
        size = observed.length;
        errors = request.relativeErrors();
        rounding = Rounding.relativeErrors(observed);
        logarithms = new double[size];
        depths = new double[size];
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        for (int i = 0; i < size; i++) {
            logarithms[i] = Math.log(observed[i]);
            rounding[i] = Math.min(rounding[i], errors[i] / 2);
            Geometry geometry = request.survey().get(i);
            boolean polePole = Double.isInfinite(
                    Math.min(geometry.current().length(), geometry.potential().length()));
            double reach = geometry.spacing() * (polePole ? POLE_POLE_DEPTH_PER_SPACING : DEPTH_PER_SPACING);
            double burial = geometry.current().centre().depth()
                    + geometry.potential().centre().depth();
            depths[i] = reach + burial / 2;
            least = Math.min(least, reach);
            greatest = Math.max(greatest, reach + burial);
        }
        byDepth = order(depths);
        // An interface shows only where the curve has a branch on either side of it.
        double margin = Math.min(1, Math.log(greatest / least) / 4);
        shallowest = Math.log(least) + margin;
        deepest = Math.max(Math.log(greatest) - margin, shallowest + 1);
        segments = new int[size];
        Arrays.fill(segments, -1);
        List<Segment> shifted = request.segments();
        for (int s = 0; s < shifted.size(); s++) {
            for (int reading : shifted.get(s).readings()) {
                segments[reading] = s;
            }
        }
    }

    /** An insertion sort, since readings mostly come in order already. */
    private static int[] order(double[] values) {
        int[] order = new int[values.length];
        for (int i = 0; i < order.length; i++) {
            int place = i;
            for (; place > 0 && values[order[place - 1]] > values[i]; place--) {
                order[place] = order[place - 1];
            }
            order[place] = i;
        }
        return order;
    }

    int segmentCount() {
        return request.segments().size();
    }

    /** Returns the index of the reading that sees next deeper (side 1) or shallower (side −1), or −1 if none does. */
    int neighbour(int reading, int side) {
        int nearest = -1;
        for (int i = 0; i < size; i++) {
            if (side * depths[i] > side * depths[reading]
                    && (nearest < 0 || side * depths[i] < side * depths[nearest])) {
                nearest = i;
            }
        }
        return nearest;
    }

    /** Returns the index of the reading that sees deepest (side 1) or shallowest (side −1). */
    int end(int side) {
        return byDepth[side < 0 ? 0 : size - 1];
    }

    /** Returns the logarithm of the depth that lies this part of the way from the shallowest to the deepest. */
    double depthAt(double part) {
        return shallowest + part * (deepest - shallowest);
    }

    /** Returns the curve's logarithm, smoothed, among the readings that see about the depth with this logarithm. */
    double curveAt(double logDepth) {
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < size; i++) {
            double distance = Math.log(depths[i]) - logDepth;
            double spread = 0.1 + distance * distance;
            double weight = 1 / (spread * spread * spread);
            sum += weight * logarithms[i];
            weights += weight;
        }
        return sum / weights;
    }
}
