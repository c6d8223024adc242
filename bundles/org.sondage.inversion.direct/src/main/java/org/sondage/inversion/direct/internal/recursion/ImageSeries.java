package org.sondage.inversion.direct.internal.recursion;

/** Other forms of the series T = Σ c_j·u^j. */
final class ImageSeries {
    private ImageSeries() {}

    /** Returns 1 + H = (1, c_1/2c_0, c_2/2c_0, …), the downgoing wave at the surface (Levy 1985, eq. 4.18). */
    static double[] downgoingWave(double[] images) {
        double[] wave = new double[images.length];
        wave[0] = 1;
        for (int j = 1; j < wave.length; j++) {
            wave[j] = images[j] / (2 * images[0]);
        }
        return wave;
    }

    /**
     * Returns the b_j of the reflection function R = H/(1 + H) (Levy eq. 5.10). This inverts step iv of Niwas and de
     * Lima 2006, which should read c_j = 2c_0·b_j + c_1·b_(j−1) + … + c_(j−1)·b_1.
     */
    static double[] reflectionFunction(double[] images) {
        double[] wave = downgoingWave(images);
        double[] series = wave.clone();
        series[0] = 0;
        for (int j = 1; j < series.length; j++) {
            double term = series[j];
            for (int later = j + 1; later < series.length; later++) {
                series[later] -= term * wave[later - j];
            }
        }
        return series;
    }
}
