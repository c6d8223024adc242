package org.sondage.charts.internal.sounding;

import org.sondage.api.inversion.Posterior;

/** The 5th, 50th and 95th percentiles of resistivity at each depth of a posterior. */
final class Percentiles {
    final double[] depths;
    final double[] low;
    final double[] median;
    final double[] high;

    Percentiles(Posterior posterior) {
        depths = posterior.depths();
        low = posterior.percentile(5);
        median = posterior.percentile(50);
        high = posterior.percentile(95);
    }
}
