package org.sondage.inversion.direct.internal.front;

import java.util.List;
import org.sondage.api.survey.Term;
import org.sondage.inversion.direct.internal.numerics.LogTable;
import org.sondage.numerics.special.ModifiedBessel;

/**
 * Logarithmic bins of the vertical wavenumber k, which sum to one. The first reaches down to zero and the last has no
 * upper end.
 *
 * <p>A sharp edge would ring at every depth, so each is the tail Q(m, m·k/edge) of a gamma distribution, whose cosine
 * transform has a closed form that dies away.
 */
final class SpectralBins {
    /** The m of the edges, a power of two. An edge is 1/√m wide in ln k. */
    private static final int SHARPNESS = 128;

    private static final int BINS_PER_DECADE = 16;
    private static final int NODES_PER_DECADE = 2 * BINS_PER_DECADE;

    /** An edge has ended, to 1e-11, this many nodes to either side of it. */
    private static final int EDGE_NODES = 11;

    private final double[] edges;
    private final double[] nodes;

    SpectralBins(Observations observations) {
        edges = LogTable.grid(0.02 / observations.longest(), 3 / observations.shortest(), BINS_PER_DECADE);
        double margin = Math.exp(EDGE_NODES * LogTable.step(NODES_PER_DECADE));
        nodes = LogTable.grid(edges[0] / margin, 40 / observations.shortest(), NODES_PER_DECADE);
    }

    int count() {
        return edges.length + 1;
    }

    /** Returns the wavenumber in 1/m that parts this bin from the next. */
    double edge(int bin) {
        return edges[bin];
    }

    double centre(int bin) {
        return edges[0] * Math.exp((bin - 0.5) * LogTable.step(BINS_PER_DECADE));
    }

    /** Returns the part of a wavenumber that lies below an edge, from 1 far below it to 0 far above. */
    double partBelow(int edge, double wavenumber) {
        double ratio = wavenumber / edges[edge];
        if (ratio < 0.4 || ratio > 2) {
            return ratio < 1 ? 1 : 0;
        }
        double term = Math.exp(-SHARPNESS * ratio);
        double sum = term;
        for (int i = 1; i < SHARPNESS; i++) {
            term *= SHARPNESS * ratio / i;
            sum += term;
        }
        return Math.min(1, sum);
    }

    /** Returns ∫ partBelow·cos kx dk = Im (1 − i·x·edge/m)^(−m) / x, at a depth x in metres. */
    double cosineTransform(int edge, double depth) {
        double slope = edges[edge] * depth / SHARPNESS;
        if (slope == 0 || slope > 1) {
            return slope == 0 ? edges[edge] : 0;
        }
        double real = 1 / (1 + slope * slope);
        double imaginary = slope * real;
        for (int power = 1; power < SHARPNESS; power *= 2) {
            double square = real * real - imaginary * imaginary;
            imaginary *= 2 * real;
            real = square;
        }
        return imaginary / depth;
    }

    /** Returns the wavenumbers of a trapezoidal rule in ln k, which is good to 1e-10 on these edges. */
    double[] nodes() {
        return nodes.clone();
    }

    /** Returns how much a spectrum with these values in the bins falls at each of the {@link #nodes()}. */
    double[] falls(double[] values) {
        double[] shape = new double[2 * EDGE_NODES + 1];
        double total = 0;
        for (int i = 0; i < shape.length; i++) {
            double logRatio = (i - EDGE_NODES) * LogTable.step(NODES_PER_DECADE);
            shape[i] = Math.exp(SHARPNESS * (1 + logRatio - Math.exp(logRatio)));
            total += shape[i];
        }
        double[] falls = new double[nodes.length];
        for (int edge = 0; edge < edges.length; edge++) {
            for (int i = 0; i < shape.length; i++) {
                falls[2 * edge + i] += (values[edge] - values[edge + 1]) * shape[i] / total;
            }
        }
        return falls;
    }

    /** Returns, for each bin and each reading, the apparent resistivity of a spectrum that is 1 in that bin alone. */
    double[][] responses(Observations observations) {
        double[][] partsAbove = new double[edges.length][nodes.length];
        for (int edge = 0; edge < edges.length; edge++) {
            for (int node = 0; node < nodes.length; node++) {
                partsAbove[edge][node] = 1 - partBelow(edge, nodes[node]);
            }
        }
        double[][] responses = new double[count()][observations.count()];
        double[] sensitivity = new double[nodes.length];
        for (int reading = 0; reading < observations.count(); reading++) {
            for (int node = 0; node < nodes.length; node++) {
                sensitivity[node] = sensitivity(observations.terms(reading), nodes[node]);
            }
            // A flat spectrum is uniform ground, which spares the integral down to k = 0.
            double remaining = 1;
            for (int edge = 0; edge < edges.length; edge++) {
                double above = 0;
                for (int node = 0; node < nodes.length; node++) {
                    above += sensitivity[node] * partsAbove[edge][node];
                }
                responses[edge][reading] = remaining - above;
                remaining = above;
            }
            responses[edges.length][reading] = remaining;
        }
        return responses;
    }

    /**
     * Returns the weight of one node in a reading, from U(r) = 2/π·∫ ρ(0)·W(k)·K0(kr) dk. For the ideal Schlumberger
     * array this is Levy 1985, eq. 5.11, with r² for the printed r³.
     */
    private static double sensitivity(List<Term> terms, double wavenumber) {
        double sum = 0;
        for (Term term : terms) {
            double x = wavenumber * term.offset();
            if (x < 50) {
                double scaled = switch (term.derivative()) {
                    case 0 -> ModifiedBessel.scaledK(0, x);
                    case 1 -> -wavenumber * ModifiedBessel.scaledK(1, x);
                    default ->
                        wavenumber * wavenumber * (ModifiedBessel.scaledK(0, x) + ModifiedBessel.scaledK(1, x) / x);
                };
                sum += term.weight() * scaled * Math.exp(-x);
            }
        }
        return 2 / Math.PI * sum * wavenumber * LogTable.step(NODES_PER_DECADE);
    }
}
