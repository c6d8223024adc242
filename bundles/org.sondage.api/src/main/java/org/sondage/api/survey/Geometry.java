package org.sondage.api.survey;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;

/**
 * Where the electrodes of one reading stood. Current enters at A and leaves at B, and the voltage is V_M − V_N. Any
 * electrode may be remote or buried, and either pair may be an ideal limit. Forward models see only the
 * {@link #terms()}, so they work for every array. Immutable; a layout that measures nothing is refused with an
 * {@link InputException}.
 */
public final class Geometry {
    /** Below this part of the potentials differenced, a voltage is rounding error. */
    private static final double NULL_READING = 1e-11;

    private static final double SYMMETRY_TOLERANCE = 1e-6;

    private final Dipole current;
    private final Dipole potential;
    private final List<Term> terms;
    private final double uniformResponse;
    private final boolean symmetric;
    private final double spacing;
    private final int hash;

    private Geometry(Dipole current, Dipole potential) {
        this.current = current;
        this.potential = potential;
        Expansion expansion = new Expansion(current, potential);
        double sum = 0;
        for (Term term : expansion.terms()) {
            sum += term.weight() * term.uniformResponse();
        }
        if (!(Math.abs(sum) > NULL_READING * expansion.magnitude())) {
            throw new InputException("the geometric factor is undefined: over uniform ground M and N lie on one "
                    + "equipotential, a null reading");
        }
        uniformResponse = sum;
        List<Term> normalised = new ArrayList<>(4);
        for (Term term : expansion.terms()) {
            if (Math.abs(term.weight() * term.uniformResponse()) > 1e-15 * Math.abs(sum)) {
                normalised.add(term.withWeight(term.weight() / sum));
            }
        }
        terms = List.copyOf(normalised);
        symmetric = findSymmetry();
        spacing = symmetric ? current.length() / 2 : typicalDistance();
        hash = 31 * current.hashCode() + potential.hashCode();
    }

    /** Returns the geometry of a current pair and a potential pair. */
    public static Geometry of(Dipole current, Dipole potential) {
        return new Geometry(current, potential);
    }

    /** Returns the geometry of four electrodes; null stands for a remote one. */
    public static Geometry of(
            @Nullable Electrode a, @Nullable Electrode b, @Nullable Electrode m, @Nullable Electrode n) {
        return new Geometry(Dipole.of(a, b), Dipole.of(m, n));
    }

    /** Returns A, M, N, B in a line about the origin, from AB/2 and MN/2 in metres; MN/2 = 0 is the ideal limit. */
    public static Geometry symmetric(double halfAb, double halfMn) {
        if (!(halfAb > 0)) {
            throw new InputException("AB/2 (" + Numbers.text(halfAb) + " m) must be positive");
        }
        if (!(halfMn >= 0 && halfMn < halfAb)) {
            throw new InputException("MN/2 (" + Numbers.text(halfMn) + " m) must "
                    + (halfMn < 0 ? "not be negative" : "be smaller than AB/2 (" + Numbers.text(halfAb) + " m)"));
        }
        return new Geometry(
                Dipole.of(Electrode.at(-halfAb), Electrode.at(halfAb)),
                halfMn == 0
                        ? Dipole.ideal(Electrode.at(0), 0)
                        : Dipole.of(Electrode.at(-halfMn), Electrode.at(halfMn)));
    }

    private boolean findSymmetry() {
        double length = current.length();
        if (!isOnSurface() || Double.isInfinite(length) || !(potential.length() < length)) {
            return false;
        }
        Electrode a = current.first().orElseThrow();
        double tolerance = SYMMETRY_TOLERANCE * length;
        if (current.centre().offsetTo(potential.centre()) > tolerance) {
            return false;
        }
        if (potential.isIdeal()) {
            Electrode centre = current.centre();
            double bearing = Math.atan2(centre.y() - a.y(), centre.x() - a.x());
            return Math.abs(Math.sin(bearing - potential.idealAzimuth().orElseThrow())) < SYMMETRY_TOLERANCE;
        }
        double nearest = Math.min(
                a.offsetTo(potential.first().orElseThrow()),
                a.offsetTo(potential.second().orElseThrow()));
        return Math.abs(nearest - (length - potential.length()) / 2) <= tolerance;
    }

    private double typicalDistance() {
        Electrode from = current.centre();
        Electrode to = potential.centre();
        double betweenCentres = Math.hypot(from.offsetTo(to), from.depth() - to.depth());
        double nearest = Double.POSITIVE_INFINITY;
        for (Term term : terms) {
            nearest = Math.min(nearest, Math.hypot(term.offset(), term.sourceDepth() - term.receiverDepth()));
        }
        return Math.max(betweenCentres, nearest);
    }

    /** Returns A and B. */
    public Dipole current() {
        return current;
    }

    /** Returns M and N. */
    public Dipole potential() {
        return potential;
    }

    /** Returns the terms whose sum is the apparent resistivity. Equal paths are merged. */
    public List<Term> terms() {
        return terms;
    }

    /**
     * Returns K in metres, with ρa = K·V/I over a uniform half-space, images included. It may be negative. In an ideal
     * limit no voltage is left to measure, and it is infinite.
     */
    public double geometricFactor() {
        return isIdeal() ? Double.POSITIVE_INFINITY : 2 * Math.PI / uniformResponse;
    }

    /** Returns whether either pair is an ideal limit. */
    public boolean isIdeal() {
        return current.isIdeal() || potential.isIdeal();
    }

    /** Returns whether no electrode is buried. */
    public boolean isOnSurface() {
        return current.centre().depth() == 0 && potential.centre().depth() == 0;
    }

    /** Returns whether A, M, N and B lie in a line on the surface about one centre, as in Schlumberger and Wenner. */
    public boolean isSymmetric() {
        return symmetric;
    }

    /**
     * Returns the length in metres against which a sounding curve is drawn: AB/2 if symmetric, or else the distance
     * between the centres of the pairs, but no less than that from a current to a potential electrode.
     */
    public double spacing() {
        return spacing;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Geometry geometry
                && hash == geometry.hash
                && current.equals(geometry.current)
                && potential.equals(geometry.potential);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Returns a few words that let a user find the reading, such as {@code AB/2 = 20 m, MN/2 = 5 m}. */
    @Override
    public String toString() {
        if (symmetric) {
            return "AB/2 = " + Numbers.text(spacing) + " m"
                    + (isIdeal() ? "" : ", MN/2 = " + Numbers.text(potential.length() / 2) + " m");
        }
        double depth = potential.centre().depth();
        return "spacing " + Numbers.text(spacing, 4) + " m"
                + (depth > 0 ? ", depth " + Numbers.text(depth) + " m" : "");
    }
}
