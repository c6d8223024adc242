package org.sondage.inversion.direct.internal.recursion;

import java.util.Optional;

/**
 * The line ln|R| = ln|k| − 2λt (Levy 1985, eq. 3.10), read where the reflection function first rises out of its error
 * as the wavenumber falls. There the next interface shows, and those below it do not yet.
 *
 * @param thickness t in metres
 * @param reflectionCoefficient k, between −1 and 1
 * @param first the index of the lowest wavenumber on the line
 * @param last the index of the highest
 */
record StraightPart(double thickness, double reflectionCoefficient, int first, int last) {
    /**
     * Returns the first line over so many samples that gives a possible layer, or nothing if R holds none.
     *
     * @param wavenumbers λ in 1/m, rising
     * @param errors the uncertainty of R at each
     * @param highest the index at which to start looking
     */
    static Optional<StraightPart> find(
            double[] wavenumbers, double[] reflection, double[] errors, int highest, int samples) {
        for (int last = highest; last >= samples - 1; last--) {
            int first = last - samples + 1;
            if (standsOut(reflection, errors, first, last)) {
                StraightPart line = through(wavenumbers, reflection, first, last);
                if (line.thickness > 0 && Math.abs(line.reflectionCoefficient) < 1) {
                    return Optional.of(line);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean standsOut(double[] reflection, double[] errors, int first, int last) {
        for (int i = first; i <= last; i++) {
            if (!(Math.signum(reflection[last]) * reflection[i] > errors[i] && Math.abs(reflection[i]) < 1)) {
                return false;
            }
        }
        return true;
    }

    private static StraightPart through(double[] wavenumbers, double[] reflection, int first, int last) {
        double meanWavenumber = 0;
        for (int i = first; i <= last; i++) {
            meanWavenumber += wavenumbers[i] / (last - first + 1);
        }
        double meanLog = 0;
        double covariance = 0;
        double variance = 0;
        for (int i = first; i <= last; i++) {
            double log = Math.log(Math.abs(reflection[i]));
            double distance = wavenumbers[i] - meanWavenumber;
            meanLog += log / (last - first + 1);
            covariance += distance * log;
            variance += distance * distance;
        }
        double slope = covariance / variance;
        double intercept = Math.exp(meanLog - slope * meanWavenumber);
        return new StraightPart(-slope / 2, Math.copySign(intercept, reflection[last]), first, last);
    }
}
