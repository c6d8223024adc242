package org.sondage.inversion.direct.internal.recursion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sondage.inversion.direct.internal.numerics.LogTable;

/** Each recursion on an exact kernel or source profile, with no front end. */
class KernelRecursionTest {
    /** Murrell's σ = (1 + az)² has K = λ/(λ + a), and so B = a/2·exp(−ax). */
    private static final double RATE = 0.005;

    private record Boundary(double depth, double resistivity) {}

    private final List<Boundary> found = new ArrayList<>();

    private boolean collect(double depth, double resistivity) {
        return found.add(new Boundary(depth, resistivity));
    }

    @Test
    void galerkinSolvesMurrellsSmoothProfile() {
        LegendreGalerkin galerkin = new LegendreGalerkin(16, 0.01);

        for (double depth : new double[] {1, 50, 300, 1000}) {
            assertThat(galerkin.rootConductivityRatio(x -> RATE / 2 * Math.exp(-RATE * x), depth))
                    .isCloseTo(1 + RATE * depth, within(1e-8));
        }
    }

    @Test
    void galerkinFindsNoEarthWhereTheSpectrumIsNegative() {
        assertThat(new LegendreGalerkin(16, 0.01).rootConductivityRatio(x -> RATE * Math.exp(-RATE * x), 1000))
                .isNotPositive();
    }

    @ParameterizedTest
    @EnumSource(RiccatiRecursion.Form.class)
    void riccatiFollowsMurrellsSmoothProfile(RiccatiRecursion.Form form) {
        boolean reached = new RiccatiRecursion(form, 2, 3)
                .descend(wavenumber -> wavenumber / (wavenumber + RATE), 1, 0.25, 200, this::collect);

        assertThat(reached).isTrue();
        assertThat(found.get(found.size() - 1).depth).isGreaterThan(180);
        for (int cell = 1; cell < found.size(); cell++) {
            double centre = (found.get(cell - 1).depth + found.get(cell).depth) / 2;
            assertThat(found.get(cell - 1).resistivity).isCloseTo(Math.pow(1 + RATE * centre, -2), withinPercentage(1));
        }
    }

    @Test
    void riccatiStopsOnAKernelThatTurnsNegative() {
        assertThat(new RiccatiRecursion(RiccatiRecursion.Form.SCHUR, 2, 3)
                        .descend(wavenumber -> wavenumber < 0.05 ? -0.5 : 1, 1, 0.25, 200, this::collect))
                .isFalse();
        assertThat(found.get(found.size() - 1).depth).isBetween(5.0, 20.0);
    }

    @Test
    void pekerisAndKoefoedReadThreeLayers() {
        double[] wavenumbers = LogTable.grid(1e-4, 4, 20);
        double[] values = Arrays.stream(wavenumbers)
                .map(wavenumber -> above(above(300, 10, 60 * wavenumber), 50, 3 * wavenumber))
                .toArray();

        for (KernelStripping stripping : List.of(new PekerisRecursion(), new KoefoedRecursion())) {
            found.clear();
            double left = stripping.strip(new KernelStripping.Kernel(wavenumbers, values, 50), 0.01, 4, this::collect);

            assertThat(left).isLessThan(1);
            assertThat(found).hasSize(2);
            assertThat(found.get(0).depth).isCloseTo(3, withinPercentage(0.01));
            assertThat(found.get(0).resistivity).isCloseTo(10, withinPercentage(0.01));
            assertThat(found.get(1).depth).isCloseTo(63, withinPercentage(0.1));
            assertThat(found.get(1).resistivity).isCloseTo(300, withinPercentage(0.1));
        }
    }

    private static double above(double below, double resistivity, double phase) {
        return (below + resistivity * Math.tanh(phase)) / (1 + below * Math.tanh(phase) / resistivity);
    }

    @Test
    void piessensReproducesLusTable() {
        DoubleUnaryOperator inverse = PiessensLaplace.invert(s -> 1 / (1 + s), 6);

        for (double depth = 0; depth <= 7; depth += 0.5) {
            assertThat(inverse.applyAsDouble(depth)).isCloseTo(Math.exp(-depth), within(1e-10));
        }
    }

    @Test
    void regularisedInversionRecoversASmoothProfile() {
        double[] depths = LogTable.grid(1e-4, 100, 24);
        RegularisedLaplace laplace = new RegularisedLaplace(LogTable.grid(1e-3, 1e4, 12), depths);

        double[] profile = laplace.invert(laplace.sample(argument -> 1 / (1 + argument)), 0.01);

        for (int i = 0; i + 1 < depths.length; i++) {
            assertThat(profile[i]).isCloseTo(-Math.expm1(-Math.sqrt(depths[i] * depths[i + 1])), within(0.01));
        }
    }
}
