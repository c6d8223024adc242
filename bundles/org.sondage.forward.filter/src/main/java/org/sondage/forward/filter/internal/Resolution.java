package org.sondage.forward.filter.internal;

/** How finely the kernel is sampled. The error of a filter grows with the fall of resistivity with depth. */
enum Resolution {
    /** For the contrasts of most ground. */
    ORDINARY(4, 1e-12, 2e-8, 1e-11, 14),
    /** As exact as rounding allows. */
    FINE(5, 1e-20, 1e-9, 1e-16, 20);

    /** The number of nodes for each doubling of λ. */
    final int nodesPerOctave;

    /** The least λr for a pole-pole reading, which draws on every octave of λ alike over a resistive basement. */
    final double poleLimit;

    /** The part of a reading that may be folded into its lowest node, where T is at worst proportional to 1/λ. */
    final double lowTolerance;

    /** Weights below this are folded into the highest node. */
    final double highTolerance;

    /** An interface is not seen at λ above this over its depth. */
    final double reach;

    Resolution(int nodesPerOctave, double poleLimit, double lowTolerance, double highTolerance, double reach) {
        this.nodesPerOctave = nodesPerOctave;
        this.poleLimit = poleLimit;
        this.lowTolerance = lowTolerance;
        this.highTolerance = highTolerance;
        this.reach = reach;
    }
}
