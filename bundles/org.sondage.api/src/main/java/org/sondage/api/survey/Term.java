package org.sondage.api.survey;

/**
 * One term of a reading. With U(r) = 2π·V/I the potential of a point source, which is ρ/r on a uniform half-space, the
 * apparent resistivity is the sum over the terms of weight · dⁿU/drⁿ.
 */
public final class Term {
    private final double weight;
    private final double offset;
    private final double sourceDepth;
    private final double receiverDepth;
    private final int derivative;

    Term(double weight, double offset, double sourceDepth, double receiverDepth, int derivative) {
        this.weight = weight;
        this.offset = offset;
        this.sourceDepth = sourceDepth;
        this.receiverDepth = receiverDepth;
        this.derivative = derivative;
    }

    /** Returns the weight in metres to the power n + 1, the geometric factor included. */
    public double weight() {
        return weight;
    }

    /** Returns the horizontal distance r in metres, which is 0 for two electrodes in one borehole. */
    public double offset() {
        return offset;
    }

    /** Returns the depth of the current electrode, in metres. */
    public double sourceDepth() {
        return sourceDepth;
    }

    /** Returns the depth of the potential electrode, in metres. */
    public double receiverDepth() {
        return receiverDepth;
    }

    /** Returns the order n of the derivative: 0, or 1 or 2 in an ideal limit, which is always on the surface. */
    public int derivative() {
        return derivative;
    }

    /** Returns dⁿU/drⁿ in a uniform half-space of 1 ohm·m, the image above the surface included. */
    public double uniformResponse() {
        if (derivative > 0) {
            return (derivative == 1 ? -1 : 2 / offset) / (offset * offset);
        }
        double direct = sourceDepth - receiverDepth;
        double image = sourceDepth + receiverDepth;
        return 0.5 / Math.sqrt(offset * offset + direct * direct) + 0.5 / Math.sqrt(offset * offset + image * image);
    }

    boolean samePath(Term other) {
        return offset == other.offset
                && sourceDepth == other.sourceDepth
                && receiverDepth == other.receiverDepth
                && derivative == other.derivative;
    }

    Term withWeight(double newWeight) {
        return new Term(newWeight, offset, sourceDepth, receiverDepth, derivative);
    }
}
