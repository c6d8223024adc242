package org.sondage.api.inversion;

/**
 * The inverse root W of the errors' covariance C, with WᵀW = C⁻¹, as a Kalman filter along the curve. Its state is the
 * drift, the scatter that readings at one spacing share, and the shift of each segment. The filter's innovations are
 * independent, so applying it costs time in proportion to the readings, where Cholesky's factor of C costs their square.
 */
final class Whitening {
    // The places in the state. A sounding with no segments has one shift all the same, of no variance.
    private static final int DRIFT = 0;
    private static final int SHARED = 1;
    private static final int FIRST_SHIFT = 2;

    /**
     * The variances of the parts.
     *
     * @param own of each reading's own scatter, which is infinite to leave it out
     * @param shared of the scatter that readings at one spacing share
     * @param shifts of each segment's shift
     *
     */
    @SuppressWarnings("ArrayRecordComponent") // Only passed on.
    record Variances(double[] own, double shared, double[] shifts, double drift) {}

    private final ErrorLayout layout;
    private final int states;

    /** For each step: how much of the drift is left, the gains of the state, and 1 over the innovation's deviation. */
    private final double[] memory;

    private final double[] gains;
    private final double[] weights;

    /** ln det C, less that of the stated errors. */
    final double logDeterminant;

    Whitening(ErrorLayout layout, Variances variances, double[] memory) {
        this.layout = layout;
        this.memory = memory;
        states = FIRST_SHIFT + variances.shifts().length;
        gains = new double[layout.size * states];
        weights = new double[layout.size];
        double[] covariance = new double[states * states];
        covariance[DRIFT] = variances.drift();
        for (int s = FIRST_SHIFT; s < states; s++) {
            covariance[s * states + s] = variances.shifts()[s - FIRST_SHIFT];
        }
        double[] seen = new double[states];
        double logSum = 0;
        double product = 1;
        for (int k = 0; k < layout.size; k++) {
            int reading = layout.order[k];
            if (layout.steps[k] > 0) {
                fade(covariance, DRIFT, memory[k], variances.drift());
                fade(covariance, SHARED, 0, layout.repeated[reading] ? variances.shared() : 0);
            }
            double own = variances.own()[reading];
            if (own == Double.POSITIVE_INFINITY) {
                continue;
            }
            int shift = shiftAt(reading);
            for (int s = 0; s < states; s++) {
                seen[s] = covariance[DRIFT * states + s]
                        + covariance[SHARED * states + s]
                        + covariance[shift * states + s];
            }
            double variance = own + Math.max(0, seen[DRIFT] + seen[SHARED] + seen[shift]);
            weights[k] = 1 / Math.sqrt(variance);
            for (int s = 0; s < states; s++) {
                double gain = seen[s] * weights[k] * weights[k];
                gains[k * states + s] = gain;
                for (int t = 0; t < states; t++) {
                    covariance[s * states + t] -= gain * seen[t];
                }
            }
            // One logarithm serves many readings.
            product *= variance / (layout.stated[reading] * layout.stated[reading]);
            if (product > 1e100 || product < 1e-100) {
                logSum += Math.log(product);
                product = 1;
            }
        }
        logDeterminant = logSum + Math.log(product);
    }

    /** Keeps this much of one part of the state, and makes up its variance with what is new. */
    private void fade(double[] covariance, int part, double kept, double variance) {
        for (int s = 0; s < states; s++) {
            covariance[part * states + s] *= kept;
            covariance[s * states + part] *= kept;
        }
        covariance[part * states + part] += (1 - kept * kept) * variance;
    }

    private int shiftAt(int reading) {
        return FIRST_SHIFT + layout.segmentOf[reading];
    }

    /** Replaces v by W·v, and returns its sum of squares. */
    double apply(double[] values) {
        double[] state = new double[states];
        double drift = 0;
        double shared = 0;
        double squares = 0;
        for (int k = 0; k < weights.length; k++) {
            int reading = layout.order[k];
            drift *= memory[k];
            shared = layout.steps[k] > 0 ? 0 : shared;
            double innovation = values[reading] - drift - shared - state[shiftAt(reading)];
            drift += gains[k * states + DRIFT] * innovation;
            shared += gains[k * states + SHARED] * innovation;
            for (int s = FIRST_SHIFT; s < states; s++) {
                state[s] += gains[k * states + s] * innovation;
            }
            values[reading] = innovation * weights[k];
            squares += values[reading] * values[reading];
        }
        return squares;
    }

    /** Replaces v by Wᵀ·v, so that after {@link #apply} it holds C⁻¹ times what it held before. */
    void applyTransposed(double[] values) {
        double[] state = new double[states];
        for (int k = weights.length - 1; k >= 0; k--) {
            int reading = layout.order[k];
            double value = values[reading] * weights[k];
            for (int s = 0; s < states; s++) {
                value += gains[k * states + s] * state[s];
            }
            values[reading] = value;
            state[shiftAt(reading)] -= value;
            state[SHARED] = layout.steps[k] > 0 ? 0 : state[SHARED] - value;
            state[DRIFT] = (state[DRIFT] - value) * memory[k];
        }
    }
}
