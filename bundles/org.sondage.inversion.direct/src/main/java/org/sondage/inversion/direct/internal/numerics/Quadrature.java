package org.sondage.inversion.direct.internal.numerics;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A composite Gauss–Legendre rule. */
public final class Quadrature {
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    private final double[] nodes;
    private final double[] weights;

    private Quadrature(List<Double> ends, int order) {
        GaussIntegrator rule = RULES.legendre(order);
        nodes = new double[order * (ends.size() - 1)];
        weights = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            double start = ends.get(i / order);
            double half = (ends.get(i / order + 1) - start) / 2;
            nodes[i] = start + half * (1 + rule.getPoint(i % order));
            weights[i] = half * rule.getWeight(i % order);
        }
    }

    /** Returns the plain rule of so many points. */
    public static Quadrature over(double low, double high, int order) {
        return new Quadrature(List.of(low, high), order);
    }

    /**
     * Returns a rule for a function with detail at every scale near its lower end.
     *
     * @param smallest the width of the first panel; each later one is twice as wide
     * @param widest the width at which panels stop growing
     */
    public static Quadrature graded(double low, double high, double smallest, double widest, int order) {
        List<Double> ends = new ArrayList<>(List.of(low));
        double end = low;
        double width = Math.min(smallest, widest);
        while (end < high) {
            end = Math.min(high, end + width);
            ends.add(end);
            width = Math.min(2 * width, widest);
        }
        return new Quadrature(ends, order);
    }

    /** Returns the number of points. */
    public int size() {
        return nodes.length;
    }

    /** Returns a point. */
    public double node(int index) {
        return nodes[index];
    }

    /** Returns the weight of a point. */
    public double weight(int index) {
        return weights[index];
    }
}
