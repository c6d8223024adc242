package org.sondage.forward.filter.internal;

import java.util.List;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.kernel.Coupling;
import org.sondage.numerics.hankel.HankelFilter;

/** The weights of one reading, on the run of nodes that matters to it. What lies beyond is folded into its ends. */
final class WeightRow {
    /** Unless the reading is pole-pole its weights fall as (λr)³, and no tolerance reaches below this λr. */
    private static final double DIPOLE_LIMIT = 1e-5;

    private final int reading;
    private final int origin;
    private final double[] weights;
    private final double cancellation;
    private final double farthest;
    private int first;
    private int last;

    WeightRow(int reading, Geometry geometry, HankelFilter filter, Resolution resolution) {
        this.reading = reading;
        List<Coupling> couplings = Coupling.of(geometry);
        double nearest = Double.POSITIVE_INFINITY;
        double far = 0;
        for (Coupling coupling : couplings) {
            nearest = Math.min(nearest, coupling.offset());
            far = Math.max(far, coupling.offset());
        }
        farthest = far;
        cancellation = Coupling.cancellation(couplings);
        boolean poles = Double.isInfinite(geometry.current().length())
                && Double.isInfinite(geometry.potential().length());
        origin = filter.nodeBelow((poles ? resolution.poleLimit : DIPOLE_LIMIT) / farthest);
        weights = new double[filter.lastNode(nearest) - origin + 1];
        for (Coupling coupling : couplings) {
            filter.addWeights(coupling.offset(), coupling.derivative(), coupling.weight(), origin, weights);
        }
        last = weights.length - 1;
        foldLow(filter.wavenumber(origin) * nearest, Math.exp(filter.step()), resolution.lowTolerance);
        while (Math.abs(weights[last]) + Math.abs(weights[last - 1]) < resolution.highTolerance) {
            weights[last - 1] += weights[last];
            last--;
        }
    }

    private void foldLow(double lowestProduct, double ratio, double tolerance) {
        double error = 0;
        for (double product = lowestProduct; ; product *= ratio) {
            error += Math.abs(weights[first]) * (1 - 1 / ratio) / product;
            if (error > tolerance) {
                return;
            }
            weights[first + 1] += weights[first];
            first++;
        }
    }

    /** Returns the reading's place in the survey. */
    int reading() {
        return reading;
    }

    int firstNode() {
        return origin + first;
    }

    int lastNode() {
        return origin + last;
    }

    double weight(int node) {
        return node < firstNode() || node > lastNode() ? 0 : weights[node - origin];
    }

    /** Returns the sum of the sizes of the weights, by which an error in the samples is magnified. */
    double gain() {
        double sum = 0;
        for (int j = first; j <= last; j++) {
            sum += Math.abs(weights[j]);
        }
        return sum;
    }

    /** Returns how many times larger than their sum the reading's terms are. */
    double cancellation() {
        return cancellation;
    }

    /** Returns the largest distance from a current to a potential electrode, in metres. */
    double farthest() {
        return farthest;
    }
}
