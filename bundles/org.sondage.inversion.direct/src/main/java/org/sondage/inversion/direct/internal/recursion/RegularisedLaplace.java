package org.sondage.inversion.direct.internal.recursion;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.sondage.inversion.direct.internal.numerics.SingularSystem;

/**
 * Inverts F(η) = ∫ exp(−ηz)·df(z) for a staircase f by Tikhonov's method. Its steps are damped, so on a logarithmic
 * grid of depth f is the flattest that comes near F.
 */
public final class RegularisedLaplace {
    private final double[] arguments;
    private final SingularSystem system;

    /** Prepares for F at these η in 1/m, and for steps at these depths in metres. */
    public RegularisedLaplace(double[] arguments, double[] depths) {
        this.arguments = arguments.clone();
        double[][] rows = new double[arguments.length][];
        Arrays.setAll(
                rows,
                i -> Arrays.stream(depths)
                        .map(depth -> Math.exp(-arguments[i] * depth))
                        .toArray());
        system = new SingularSystem(rows);
    }

    /** Returns the values of a function at the arguments. */
    public double[] sample(DoubleUnaryOperator transform) {
        return Arrays.stream(arguments).map(transform).toArray();
    }

    /** Returns f below each depth, from samples of F. */
    public double[] invert(double[] samples, double damping) {
        double[] profile = system.solve(samples, eigenvalue -> 1 / (eigenvalue + damping * damping));
        for (int i = 1; i < profile.length; i++) {
            profile[i] += profile[i - 1];
        }
        return profile;
    }
}
