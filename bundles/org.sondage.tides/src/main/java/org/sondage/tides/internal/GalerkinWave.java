package org.sondage.tides.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Galerkin's method on the Laguerre functions exp(−by)·Lₙ(2by) (Lu 1974, eqs. 30–31). In the weak form
 * ∫h·(F′φ′ + (fK/ω)(Fφ)′ + K²Fφ) − (ω² − f²)/g·Fφ dy = 0 the conditions at the coast and at the step are natural, and
 * the matrix is symmetric; K is where its least eigenvalue passes through zero. The elevation has a kink at the step,
 * so the error falls only as 1/terms.
 */
final class GalerkinWave {
    /** b is the wave's decay times terms over this: finer near the coast as terms are added, with the tail still held. */
    private static final double TERMS_PER_DECAY = 5;

    private static final int QUADRATURE_POINTS = 48;

    /** The integral over the ocean stops after so many decay lengths. */
    private static final double TAIL = 25;

    private final StepShelf shelf;
    private final Sea sea;
    private final int terms;
    private final double scale;
    private final RealMatrix mass;
    private final RealMatrix skew;
    private final RealMatrix stiffness;
    private final GaussIntegratorFactory quadrature = new GaussIntegratorFactory();

    private GalerkinWave(StepShelf shelf, int terms, double decay) {
        this.shelf = shelf;
        this.terms = terms;
        sea = shelf.sea();
        scale = decay * Math.max(1, terms / TERMS_PER_DECAY);
        // The integral of a product beyond the edge grows along each diagonal by the product of the differences there.
        double[] atEdge = laguerre(shelf.width());
        double[] differences = new double[terms];
        Arrays.setAll(differences, i -> atEdge[i] - (i == 0 ? 0 : atEdge[i - 1]));
        double[][] beyond = new double[terms][terms];
        double[][] slopes = new double[terms][terms];
        for (int i = 0; i < terms; i++) {
            for (int j = 0; j < terms; j++) {
                beyond[i][j] = differences[i] * differences[j] + (i > 0 && j > 0 ? beyond[i - 1][j - 1] : 0);
                slopes[i][j] = j > i ? 0 : j == i ? -scale : -2 * scale;
            }
        }
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(terms);
        RealMatrix derivative = MatrixUtils.createRealMatrix(slopes);
        double shallowness = shelf.depth() / sea.depth();
        mass = identity.scalarMultiply(shallowness)
                .add(MatrixUtils.createRealMatrix(beyond).scalarMultiply(1 - shallowness));
        skew = derivative.multiply(mass).scalarMultiply(2);
        stiffness = derivative
                .multiply(mass)
                .multiply(derivative.transpose())
                .add(identity.scalarMultiply(sea.decaySquared(0, sea.depth())));
    }

    /**
     * Returns the wave, or nothing if so few terms hold no root.
     *
     * @param decay the offshore decay in 1/m that the functions are scaled to; Lu takes that of the exact wave
     */
    static Optional<Wave> solve(StepShelf shelf, int terms, double decay) {
        Sea sea = shelf.sea();
        if (shelf.depth() == sea.depth()) {
            return Optional.of(Wave.kelvin(sea));
        }
        GalerkinWave system = new GalerkinWave(shelf, terms, decay);
        UnivariateFunction leastEigenvalue =
                wavenumber -> system.decompose(wavenumber).getRealEigenvalue(terms - 1);
        double low = sea.kelvinWavenumber(sea.depth());
        double high = sea.kelvinWavenumber(shelf.depth());
        if (!(leastEigenvalue.value(low) * leastEigenvalue.value(high) < 0)) {
            return Optional.empty();
        }
        return Optional.of(system.wave(new BrentSolver(1e-11, 0, 0).solve(500, leastEigenvalue, low, high)));
    }

    private EigenDecomposition decompose(double wavenumber) {
        RealMatrix matrix = stiffness
                .add(skew.scalarMultiply(sea.geostrophicDecay(wavenumber)))
                .add(mass.scalarMultiply(wavenumber * wavenumber));
        return new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(1 / (scale * scale)));
    }

    private Wave wave(double wavenumber) {
        RealVector coefficients = decompose(wavenumber).getEigenvector(terms - 1);
        DoubleUnaryOperator series =
                distance -> coefficients.dotProduct(MatrixUtils.createRealVector(laguerre(distance)));
        double atCoast = series.applyAsDouble(0);
        DoubleUnaryOperator elevation = distance -> series.applyAsDouble(distance) / atCoast;
        return new Wave(sea, wavenumber, elevation, distance -> offshoreCurrent(wavenumber, elevation, distance));
    }

    /** Integrates the equation of continuity from the coast or from far offshore; the series' slope rings at the step. */
    private double offshoreCurrent(double wavenumber, DoubleUnaryOperator elevation, double distance) {
        if (distance == 0) {
            return 0;
        }
        double decay = sea.geostrophicDecay(wavenumber);
        UnivariateFunction weighted = y -> Math.exp(decay * (distance - y)) * elevation.applyAsDouble(y);
        double integral = distance < shelf.width()
                ? quadrature.legendre(QUADRATURE_POINTS, 0, distance).integrate(weighted)
                : -quadrature
                        .legendre(QUADRATURE_POINTS, distance, distance + TAIL / (decay + sea.oceanDecay(wavenumber)))
                        .integrate(weighted);
        double depth = shelf.depthAt(distance);
        return sea.convergence(wavenumber, depth) * integral / depth;
    }

    private double[] laguerre(double distance) {
        double argument = 2 * scale * distance;
        double[] values = new double[terms];
        values[0] = Math.exp(-argument / 2);
        for (int n = 1; n < terms; n++) {
            values[n] = ((2 * n - 1 - argument) * values[n - 1] - (n > 1 ? (n - 1) * values[n - 2] : 0)) / n;
        }
        return values;
    }
}
