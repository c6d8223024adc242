package org.sondage.inversion.layered.internal;

import org.sondage.numerics.leastsquares.SymmetricMatrix;

/**
 * The lateral constraints between two neighbouring stations (Auken and others 2005): one on ln ρ of each layer and one
 * on the height of each interface. A tie's standard deviation grows as the root of the distance, and its loss is
 * Cauchy's, so that it gives way at a fault instead of smearing it.
 */
final class Ties {
    /** The distance in metres for which the variations are stated. */
    static final double REFERENCE_DISTANCE = 100;
    /** Stations closer than this, in metres, are tied as if they were this far apart. */
    private static final double LEAST_DISTANCE = 1;
    /** The square of the number of standard deviations beyond which a tie weakens. */
    private static final double YIELD = 4;

    private final ModelSpace space;
    private final double resistivitySpread;
    private final double depthSpread;
    private final double rise;
    private final boolean[] draped;
    /** The derivatives of one tie by ln h of the layers above it, at the first station and then at the second. */
    private final double[] derivatives;

    /**
     * How fast the ground changes along a line.
     *
     * @param resistivity the standard deviation of ln ρ over the reference distance
     * @param depth that of an interface's height, as a part of its depth
     */
    record Variation(double resistivity, double depth) {}

    /**
     * Ties two stations.
     *
     * @param distance between the stations, in metres
     * @param rise how much higher the ground is at the second, in metres
     * @param draped for each interface, whether it follows the ground rather than lying level; read at each use
     */
    Ties(ModelSpace space, Variation variation, double distance, double rise, boolean[] draped) {
        this.space = space;
        double loosening = Math.sqrt(Math.max(distance, LEAST_DISTANCE) / REFERENCE_DISTANCE);
        resistivitySpread = variation.resistivity() * loosening;
        depthSpread = variation.depth() * loosening;
        this.rise = rise;
        this.draped = draped;
        derivatives = new double[2 * (space.layerCount - 1)];
    }

    double cost(double[] first, double[] second) {
        double cost = 0;
        for (int i = 0; i < space.layerCount; i++) {
            cost += loss((second[i] - first[i]) / resistivitySpread);
        }
        for (int i = 0; i < space.layerCount - 1; i++) {
            cost += loss(step(i, space.bottom(first, i), space.bottom(second, i)));
        }
        return cost;
    }

    /** Adds the reweighted ties to a system in which the second station's block follows the first's at an offset. */
    void linearise(double[] first, double[] second, SymmetricMatrix curvature, double[] gradient, int offset) {
        int next = offset + first.length;
        for (int i = 0; i < space.layerCount; i++) {
            double residual = (second[i] - first[i]) / resistivitySpread;
            double stiffness = weight(residual) / (resistivitySpread * resistivitySpread);
            curvature.add(offset + i, offset + i, stiffness);
            curvature.add(next + i, next + i, stiffness);
            curvature.add(next + i, offset + i, -stiffness);
            gradient[offset + i] -= stiffness * (second[i] - first[i]);
            gradient[next + i] += stiffness * (second[i] - first[i]);
        }
        for (int i = 0; i < space.layerCount - 1; i++) {
            double residual = differentiateStep(i, first, second);
            double weight = weight(residual);
            int above = i + 1;
            for (int a = 0; a < 2 * above; a++) {
                int row = (a < above ? offset : next) + space.thickness(a % above);
                gradient[row] += weight * derivatives[a] * residual;
                for (int b = 0; b <= a; b++) {
                    int column = (b < above ? offset : next) + space.thickness(b % above);
                    curvature.add(row, column, weight * derivatives[a] * derivatives[b]);
                }
            }
        }
    }

    /** Returns how far the bottom of a layer falls between the stations, in standard deviations. */
    private double step(int layer, double firstDepth, double secondDepth) {
        return (secondDepth - firstDepth - (draped[layer] ? 0 : rise)) / spread(firstDepth, secondDepth);
    }

    private double spread(double firstDepth, double secondDepth) {
        return depthSpread * (firstDepth + secondDepth) / 2;
    }

    private double differentiateStep(int layer, double[] first, double[] second) {
        double firstDepth = space.bottom(first, layer);
        double secondDepth = space.bottom(second, layer);
        double residual = step(layer, firstDepth, secondDepth);
        double direct = 1 / spread(firstDepth, secondDepth);
        double throughSpread = residual / (firstDepth + secondDepth);
        for (int k = 0; k <= layer; k++) {
            derivatives[k] = (-direct - throughSpread) * Math.exp(first[space.thickness(k)]);
            derivatives[layer + 1 + k] = (direct - throughSpread) * Math.exp(second[space.thickness(k)]);
        }
        return residual;
    }

    private static double loss(double residual) {
        return YIELD * Math.log1p(residual * residual / YIELD);
    }

    private static double weight(double residual) {
        return 1 / (1 + residual * residual / YIELD);
    }
}
