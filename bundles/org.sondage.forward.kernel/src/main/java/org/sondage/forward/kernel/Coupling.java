package org.sondage.forward.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Term;
import org.sondage.numerics.special.Lagrange;

/**
 * A term of a reading as a forward model computes it: the apparent resistivity is the sum of weight·dⁿU/drⁿ, where
 * U(r) = ∫ G(λ) J0(λr) dλ.
 *
 * @param weight in metres to the power n + 1
 * @param offset r in metres, always positive
 * @param derivative n
 * @param upper the depth of the shallower electrode, in metres
 * @param lower the depth of the deeper electrode, in metres
 */
public record Coupling(double weight, double offset, int derivative, double upper, double lower) {
    /** Two electrodes in one borehole are set this part of their distance apart, which changes U by its square. */
    private static final double BOREHOLE_OFFSET = 1e-9;

    private static final double HARMLESS_CANCELLATION = 500;
    private static final double LATTICE_STEP = 0.03;
    private static final int STENCIL = 12;

    /**
     * Returns the couplings of a reading. A very short dipole differences nearly equal potentials, which would multiply
     * the rounding of the transform, itself as large as the contrast makes it. Such potentials are interpolated from
     * offsets 3 % apart, so that the cancellation is done once, in the weights.
     */
    public static List<Coupling> of(Geometry geometry) {
        double cancellation = cancellation(geometry);
        if (cancellation > HARMLESS_CANCELLATION && geometry.isOnSurface()) {
            List<Coupling> spread = spread(geometry.terms());
            if (cancellation(spread) < cancellation) {
                return spread;
            }
        }
        List<Coupling> couplings = new ArrayList<>(4);
        for (Term term : geometry.terms()) {
            double upper = Math.min(term.sourceDepth(), term.receiverDepth());
            double lower = Math.max(term.sourceDepth(), term.receiverDepth());
            double offset = Math.max(term.offset(), BOREHOLE_OFFSET * (lower - upper));
            couplings.add(new Coupling(term.weight(), offset, term.derivative(), upper, lower));
        }
        return couplings;
    }

    /** Returns how many times larger than their sum the terms of a reading are, over uniform ground. */
    public static double cancellation(Geometry geometry) {
        double sum = 0;
        for (Term term : geometry.terms()) {
            sum += Math.abs(term.weight() * term.uniformResponse());
        }
        return sum;
    }

    /** Returns the same for the couplings of a reading on the surface. */
    public static double cancellation(List<Coupling> couplings) {
        double sum = 0;
        for (Coupling coupling : couplings) {
            sum += Math.abs(coupling.weight * uniformResponse(coupling.offset, coupling.derivative));
        }
        return sum;
    }

    private static double uniformResponse(double offset, int derivative) {
        return (derivative == 1 ? -1 : Math.max(1, derivative)) / Math.pow(offset, derivative + 1);
    }

    private static List<Coupling> spread(List<Term> terms) {
        // The key is 3 times the place on the lattice, plus the derivative.
        Map<Integer, Double> shares = new TreeMap<>();
        for (Term term : terms) {
            double position = Math.log(term.offset() / terms.get(0).offset()) / LATTICE_STEP + 0.5;
            int first = (int) Math.floor(position) - (STENCIL / 2 - 1);
            double[] stencil = Lagrange.weights(STENCIL, position - first);
            for (int i = 0; i < STENCIL; i++) {
                double share = stencil[i] * term.weight() * term.uniformResponse();
                shares.merge(3 * (first + i) + term.derivative(), share, Double::sum);
            }
        }
        double total = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        List<Coupling> couplings = new ArrayList<>(shares.size());
        shares.forEach((key, share) -> {
            double offset = terms.get(0).offset() * Math.exp((Math.floorDiv(key, 3) - 0.5) * LATTICE_STEP);
            int derivative = Math.floorMod(key, 3);
            couplings.add(new Coupling(share / total / uniformResponse(offset, derivative), offset, derivative, 0, 0));
        });
        return couplings;
    }
}
