package org.sondage.api.inversion;

/**
 * What is expected of the sizes of shifts and drift, as −2 ln of their density in the logarithm. Both are expected in
 * proportion to the scatter, so they vanish with it. The centres are those of raw field soundings, which scatter by about
 * 3 %, and whose segments are often shifted by 10 to 50 %.
 */
final class ErrorPrior {
    /** The correlation length of the drift, in ln AB/2. */
    static final double USUAL_LENGTH = 0.7;

    /** Shifts of a greater deviation than this are resisted, since they would level away the shape of the curve. */
    static final double LARGE_SHIFT = 0.25;

    private static final double USUAL_SCATTER = 0.03;
    private static final double SHIFT_PER_SCATTER = 1.7;
    private static final double DRIFT_PER_SHIFT = 0.7;

    // The deviations of the logarithms about those centres.
    private static final double SHIFT_SPREAD = 1.3;
    private static final double DRIFT_SPREAD = 0.9;
    private static final double LENGTH_SPREAD = 0.5;

    /** Drift of any size could pass for the whole curve, so it has a limit: in fitting, and in judging uncertainty. */
    private static final double FITTED_DRIFT = 0.04;

    private static final double FULL_DRIFT = 0.18;

    /** The deviation of the logarithm beyond a limit. */
    private static final double LIMIT_SPREAD = 0.1;

    private ErrorPrior() {}

    static double usualShift(double scatter) {
        return SHIFT_PER_SCATTER * roughness(scatter);
    }

    /** Shifts and drift both come from uneven ground, so a shift that can be measured, and else is 0, tells of the drift. */
    static double usualDrift(double scatter, double shift) {
        return shift > 0 ? Math.sqrt(roughness(scatter) * DRIFT_PER_SHIFT * shift) : roughness(scatter);
    }

    /** A rough sheet has larger shifts and drift than a tidy one, but not in proportion. */
    private static double roughness(double scatter) {
        return Math.min(scatter, Math.sqrt(scatter * USUAL_SCATTER));
    }

    /** Shifts are not limited once the user has named a segment as true, and so asked for the curve to be joined. */
    static double ofShift(double shift, double scatter, boolean limited) {
        return shift == 0
                ? 0
                : departure(shift / usualShift(scatter), SHIFT_SPREAD) + (limited ? excess(shift / LARGE_SHIFT) : 0);
    }

    static double ofDrift(double drift, double length, double usual, boolean full) {
        return drift == 0
                ? 0
                : departure(drift / usual, DRIFT_SPREAD)
                        + excess(drift / (full ? FULL_DRIFT : FITTED_DRIFT))
                        + departure(length / USUAL_LENGTH, LENGTH_SPREAD);
    }

    /** A square near the centre and linear far from it, so that data can overrule the prior. */
    private static double departure(double ratio, double spread) {
        double deviations = Math.log(ratio) / spread;
        return 8 * (Math.sqrt(1 + deviations * deviations / 4) - 1);
    }

    private static double excess(double ratio) {
        double deviations = ratio > 1 ? Math.log(ratio) / LIMIT_SPREAD : 0;
        return deviations * deviations;
    }
}
