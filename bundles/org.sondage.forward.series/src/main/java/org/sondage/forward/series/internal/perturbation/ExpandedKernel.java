package org.sondage.forward.series.internal.perturbation;

import java.util.List;
import org.sondage.forward.kernel.Kernel;
import org.sondage.forward.series.internal.perturbation.Cells.Cell;
import org.sondage.numerics.special.Exponential;

/**
 * The transform T⁰ + T¹ (+ T²) at the surface. The hierarchy of Lu 1974, eq. 47, is solved cell by cell, by carrying the
 * three coefficients of ε through T ← (T + ρ·tanh λh)/(1 + σ·T·tanh λh). About uniform ground this gives eqs. 84, 85, 87.
 */
final class ExpandedKernel implements Kernel {
    /** A cell deeper than this over λ is not seen. */
    private static final double REACH = 20;

    private final List<Cell> cells;
    private final Order order;

    /** Each cell's first-order change of conductivity, as a part of the background's. */
    private final double[] departures;

    private double transform;

    ExpandedKernel(List<Cell> cells, Order order) {
        this.cells = cells;
        this.order = order;
        departures = cells.stream()
                .mapToDouble(cell -> cell.conductivity() / cell.background())
                .map(ratio -> order == Order.LOGARITHMIC ? Math.log(ratio) : ratio - 1)
                .toArray();
    }

    @Override
    public void solve(double wavenumber) {
        int last = cells.size() - 1;
        while (wavenumber * cells.get(last).top() > REACH) {
            last--;
        }
        // With σ = σ⁰·(1 + εs), ρ = ρ⁰·(1 − εs + ε²s²).
        double zeroth = 1 / cells.get(last).background();
        double first = -zeroth * departures[last];
        double second = -first * departures[last];
        for (int i = last - 1; i >= 0; i--) {
            Cell cell = cells.get(i);
            double decay = Exponential.complement(2 * wavenumber * cell.thickness());
            double tanh = decay / (2 - decay);
            double series = tanh / cell.background();
            double shunt = tanh * cell.background();
            double s = departures[i];
            double denominator = 1 + shunt * zeroth;
            double firstDenominator = shunt * (first + s * zeroth);
            double secondDenominator = shunt * (second + s * first);
            zeroth = (zeroth + series) / denominator;
            first = (first - series * s - zeroth * firstDenominator) / denominator;
            second = (second + series * s * s - zeroth * secondDenominator - first * firstDenominator) / denominator;
        }
        transform = zeroth + first + (order == Order.SECOND ? second : 0);
    }

    @Override
    public double between(int upper, int lower) {
        return transform;
    }
}
