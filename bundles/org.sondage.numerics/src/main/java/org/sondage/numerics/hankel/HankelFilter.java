package org.sondage.numerics.hankel;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Weights that turn samples of f(λ) into F(r) = ∫ f(λ) J0(λr) dλ, or its first or second derivative in r.
 *
 * <p>The samples lie on one logarithmic grid for every r: node j, which may be negative, is λ = 2^(j/m) with m nodes to
 * the octave. If f is bounded and analytic for |arg λ| &lt; π/2, band-limited interpolation in ln λ converges
 * exponentially, and the weights are the transforms of the interpolating function. With 5 nodes to the octave, the
 * error in r·F for f = exp(−λz) is below 1e-11. Immutable.
 */
public final class HankelFilter {
    private static final Map<Integer, HankelFilter> SHARED = new ConcurrentHashMap<>();

    private final int nodesPerOctave;
    private final double step;
    private final AtomicReferenceArray<WeightTable> tables = new AtomicReferenceArray<>(3);

    private HankelFilter(int nodesPerOctave) {
        this.nodesPerOctave = nodesPerOctave;
        step = Math.log(2) / nodesPerOctave;
    }

    /** Returns the filter with 4 to 16 nodes for each doubling of λ; 5 is about 16.6 to the decade. */
    public static HankelFilter withNodesPerOctave(int count) {
        if (count < 4 || count > 16) {
            throw new IllegalArgumentException("a filter has 4 to 16 nodes per octave, not " + count);
        }
        return SHARED.computeIfAbsent(count, HankelFilter::new);
    }

    /** Returns the number of nodes for each doubling of λ. */
    public int nodesPerOctave() {
        return nodesPerOctave;
    }

    /** Returns the step in ln λ from one node to the next. */
    public double step() {
        return step;
    }

    /** Returns λ at a node. */
    public double wavenumber(int node) {
        return Math.scalb(Math.exp(Math.floorMod(node, nodesPerOctave) * step), Math.floorDiv(node, nodesPerOctave));
    }

    /** Returns the last node at or below a positive λ. */
    public int nodeBelow(double wavenumber) {
        return (int) Math.floor(Math.log(wavenumber) / step);
    }

    /** Returns the last node that has any weight at this r. */
    public int lastNode(double offset) {
        return (int) Math.floor((WeightTable.END - Math.log(offset)) / step);
    }

    /**
     * Adds weights to a row, so that Σ row[j]·f(λ of node firstNode + j) grows by factor·dⁿF/drⁿ. Beyond each end of the
     * row f is taken to keep its last value, so a constant is transformed exactly.
     *
     * @param offset r, which is positive
     * @param derivative n: 0, 1 or 2
     */
    public void addWeights(double offset, int derivative, double factor, int firstNode, double[] row) {
        if (!(offset > 0 && Double.isFinite(offset)) || derivative < 0 || derivative > 2) {
            throw new IllegalArgumentException("no weights for derivative " + derivative + " at offset " + offset);
        }
        WeightTable table = tables.get(derivative);
        if (table == null) {
            table = new WeightTable(step, derivative);
            tables.set(derivative, table);
        }
        table.add(Math.log(offset) / step, firstNode, factor / Math.pow(offset, derivative + 1), row);
    }
}
