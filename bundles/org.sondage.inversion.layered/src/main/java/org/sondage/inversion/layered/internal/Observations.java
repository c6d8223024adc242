package org.sondage.inversion.layered.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.sondage.api.Interval;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.ErrorModel;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.survey.Geometry;

/** A sounding as the fit sees it: logarithms, errors and the depths that it probes. For one thread. */
final class Observations {
    /** The median depth of investigation of a symmetric array, as a part of AB/2. It serves for most arrays. */
    private static final double DEPTH_PER_SPACING = 0.38;

    private static final double POLE_POLE_DEPTH_PER_SPACING = 0.87;

    final InversionRequest request;
    final Simulation simulation;
    final int size;
    /** The logarithm of each apparent resistivity in ohm·m: levelled, to read the curve by, and as measured, to fit. */
    final double[] logarithms;

    final double[] measured;

    /** The errors as the engine has learned them, from which every search sets out. */
    final ErrorModel errors;

    /** The logarithms of the resistivities that need no evidence. */
    final Interval plausible;
    /** The depth in metres that each reading mostly sees. */
    final double[] depths;
    /** The indices of the readings, from the one that sees shallowest to the one that sees deepest. */
    final int[] byDepth;
    /** The logarithms of the depths in metres between which interfaces are to be expected. */
    final double shallowest;

    final double deepest;

    Observations(InversionRequest request, boolean robust) {
        this.request = request;
        simulation = request.simulation();
        double[] observed = request.observed();
        size = observed.length;
        errors = robust ? request.errorModel() : request.errorModel().withoutTails();
        measured = errors.logReadings();
        Interval ground = request.plausibleResistivities();
        plausible = new Interval(Math.log(ground.low()), Math.log(ground.high()));
        logarithms = new double[size];
        depths = new double[size];
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        for (int i = 0; i < size; i++) {
            logarithms[i] = Math.log(observed[i]);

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
        byDepth = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> depths[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        // An interface shows only where the curve has a branch on either side of it.
        double margin = Math.min(1, Math.log(greatest / least) / 4);
        shallowest = Math.log(least) + margin;
        deepest = Math.max(Math.log(greatest) - margin, shallowest + 1);
    }

    /** Returns the readings less one for each shift between segments that is fitted. */
    int independentReadings() {
        return size - Math.max(0, request.segments().size() - 1);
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
