package org.sondage.inversion.direct.internal.front;

import static org.sondage.inversion.direct.internal.front.FrontEndSettings.REGULARISATION;
import static org.sondage.inversion.direct.internal.front.FrontEndSettings.SURFACE_RESISTIVITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sondage.api.Settings;
import org.sondage.inversion.direct.internal.numerics.LogTable;
import org.sondage.inversion.direct.internal.numerics.SingularSystem;

/**
 * Coen and Yu's front end (Murrell 1982, eqs. 10.1–10.12): B(x) is expanded in the readings' own functions L_i(x), made
 * orthonormal by the eigenvectors of their Gram matrix D, and cut off at a least eigenvalue.
 *
 * <p>The elliptic integrals of eq. 10.13 give D for the ideal Schlumberger array alone. A trapezoidal rule in ln x gives
 * it for any array, as A·Aᵀ with A the weighted samples of L, and the singular vectors of A are the O_j of eq. 10.6.
 */
final class SpectralExpansion {
    private static final List<Double> LADDER =
            List.of(0.1, 0.03, 0.01, 0.003, 0.001, 3e-4, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9);
    private static final int NODES_PER_DECADE = 20;

    private final Observations observations;
    private final double[] depths;
    private final double[] rootWeights;

    SpectralExpansion(Observations observations) {
        this.observations = observations;
        depths = LogTable.grid(1e-3 * observations.shortest(), 1e4 * observations.longest(), NODES_PER_DECADE);
        double step = LogTable.step(NODES_PER_DECADE);
        rootWeights = new double[depths.length];
        // L is flat above the first node, which stands for all the nodes above it.
        Arrays.setAll(rootWeights, m -> Math.sqrt(step * depths[m] / (m == 0 ? -Math.expm1(-step) : 1)));
    }

    static List<Estimate> estimates(Observations observations, double cell, Settings given) {
        SpectralExpansion expansion = new SpectralExpansion(observations);
        double[][] rows = new double[observations.count()][];
        double[] norms = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            double[] row = expansion.samples(i);
            double norm =
                    Math.sqrt(Arrays.stream(row).map(value -> value * value).sum());
            // With a unit diagonal of D, the cut-off treats short and long spacings alike.
            rows[i] = Arrays.stream(row).map(value -> value / norm).toArray();
            norms[i] = norm;
        }
        SingularSystem system = new SingularSystem(rows);
        List<Double> surfaces = given.find(SURFACE_RESISTIVITY).map(List::of).orElseGet(expansion::surfaces);
        List<Estimate> estimates = new ArrayList<>();
        int lastCount = -1;
        for (double cutOff : given.find(REGULARISATION).map(List::of).orElse(LADDER)) {
            double bound = cutOff * system.largestEigenvalue(); // eq. 10.12
            if (system.countAbove(bound) == lastCount) {
                continue;
            }
            lastCount = system.countAbove(bound);
            for (double surface : surfaces) {
                double[] right = new double[rows.length];
                Arrays.setAll(right, i -> (observations.value(i) - surface) / norms[i]); // eq. 10.1, times −2ρ(0)
                double[] solution = system.solve(right, eigenvalue -> eigenvalue > bound ? 1 / eigenvalue : 0);
                estimates.add(expansion.profile(solution, new Regularisation(cutOff, lastCount), surface, cell));
            }
        }
        return estimates;
    }

    /** Returns a row of A: the dot product of two is D of eq. 10.10. */
    double[] samples(int reading) {
        double[] row = new double[depths.length];
        Arrays.setAll(row, m -> rootWeights[m] * observations.imageResponse(reading, depths[m]));
        return row;
    }

    /** Returns values of ρ(0) to try: the first reading, and the start of the curve carried on to zero spacing. */
    private List<Double> surfaces() {
        double first = observations.value(0);
        int next = 0;
        while (next < observations.count() && observations.spacing(next) < 1.9 * observations.spacing(0)) {
            next++;
        }
        if (next == observations.count()) {
            return List.of(first);
        }
        double reach = observations.spacing(0) / (observations.spacing(next) - observations.spacing(0));
        return List.of(first, first * Math.pow(first / observations.value(next), reach));
    }

    private Estimate profile(double[] solution, Regularisation regularisation, double surface, double cell) {
        double[] densities = new double[depths.length];
        double[] strengths = new double[depths.length];
        Arrays.setAll(densities, m -> solution[m] / rootWeights[m]); // eq. 10.7
        Arrays.setAll(strengths, m -> solution[m] * rootWeights[m]);
        LogTable density = new LogTable(depths[0], LogTable.step(NODES_PER_DECADE), densities);
        return new ImageProfile(regularisation, surface, cell, density, depths, strengths);
    }
}
