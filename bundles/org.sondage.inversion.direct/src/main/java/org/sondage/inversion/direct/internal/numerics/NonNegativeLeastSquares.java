package org.sondage.inversion.direct.internal.numerics;

import java.util.Optional;
import org.sondage.numerics.leastsquares.Cholesky;
import org.sondage.numerics.leastsquares.SymmetricMatrix;

/** Minimises ½·xᵀNx − bᵀx over x ≥ 0 by the active-set method of Lawson and Hanson. */
public final class NonNegativeLeastSquares {
    /** On the diagonal, this makes {@link Cholesky} hold an unknown at zero. */
    private static final double HELD = Double.POSITIVE_INFINITY;

    private NonNegativeLeastSquares() {}

    /** Returns the minimum, sought from a positive start, or nothing if N is singular to rounding. */
    public static Optional<double[]> solve(SymmetricMatrix normal, double[] right, double[] start) {
        Cholesky cholesky = new Cholesky(normal);
        double[] diagonal = new double[right.length];
        double[] solution = start.clone();
        // Each pass holds or frees one unknown. The cap ends a cycle that rounding could cause.
        for (int pass = 0; pass < 6 * right.length; pass++) {
            if (!cholesky.factor(diagonal)) {
                return Optional.empty();
            }
            double[] target = right.clone();
            cholesky.solve(target);
            int blocked = advance(solution, target);
            if (blocked >= 0) {
                diagonal[blocked] = HELD;
                continue;
            }
            int freed = steepestHeld(normal, right, solution, diagonal);
            if (freed < 0) {
                break;
            }
            diagonal[freed] = 0;
        }
        return Optional.of(solution);
    }

    /** Moves towards the target until an unknown reaches zero, and returns its index, or −1 if none does. */
    private static int advance(double[] solution, double[] target) {
        int blocked = -1;
        double step = 1;
        for (int i = 0; i < target.length; i++) {
            if (target[i] < 0 && solution[i] / (solution[i] - target[i]) < step) {
                step = solution[i] / (solution[i] - target[i]);
                blocked = i;
            }
        }
        for (int i = 0; i < target.length; i++) {
            solution[i] = i == blocked ? 0 : Math.max(0, solution[i] + step * (target[i] - solution[i]));
        }
        return blocked;
    }

    private static int steepestHeld(SymmetricMatrix normal, double[] right, double[] solution, double[] diagonal) {
        int steepest = -1;
        double largest = 0;
        for (int i = 0; i < right.length; i++) {
            if (diagonal[i] == HELD) {
                double pass = right[i];
                for (int j = 0; j < right.length; j++) {
                    pass -= normal.get(i, j) * solution[j];
                }
                if (pass > Math.max(largest, 1e-12 * Math.abs(right[i]))) {
                    largest = pass;
                    steepest = i;
                }
            }
        }
        return steepest;
    }
}
