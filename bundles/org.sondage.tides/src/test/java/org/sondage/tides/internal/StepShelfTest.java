package org.sondage.tides.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepShelfTest {
    /** The example of Lu's thesis. */
    static final Sea PACIFIC = new Sea(3000, 1.0269e-4, 2 * Math.PI / (12.42 * 3600), 9.8);

    private static final StepShelf SHELF = new StepShelf(PACIFIC, 30_000, 200);

    private static Wave galerkin(StepShelf shelf, int terms) {
        return GalerkinWave.solve(
                        shelf,
                        terms,
                        shelf.sea().oceanDecay(ExactWave.solve(shelf).wavenumber()))
                .orElseThrow();
    }

    @Test
    void reproducesTheThesis() {
        Wave exact = ExactWave.solve(SHELF);
        assertThat(exact.wavenumber()).isCloseTo(8.3377e-7, withinPercentage(0.01));
        // Lu's F1 at the edge. His F2 does not meet it there, as it must: its factor 0.988278 is a misprint.
        assertThat(exact.elevation().applyAsDouble(30_000))
                .isCloseTo(Math.cos(0.05997) - 0.3048 * Math.sin(0.05997), within(1e-5));
        assertThat(Wave.kelvin(PACIFIC).wavenumber()).isCloseTo(8.1956e-7, withinPercentage(0.01));
        assertThat(Wave.kelvin(PACIFIC).alongshoreCurrent(0)).isCloseTo(0.057155, withinPercentage(0.01));
        assertThat(PerturbedWave.solve(SHELF).wavenumber()).isCloseTo(8.33084e-7, withinPercentage(0.1));
    }

    /** Lu's eqs. 20 by differences, above and below the inertial frequency, on narrow shelves and wide ones. */
    @Property(tries = 200, seed = "10")
    void theExactWaveObeysTheEquationsOfMotionAndHasNoNode(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Sea sea = new Sea(
                random.nextDouble(1000, 6000),
                random.nextDouble(1e-5, 1.45e-4),
                2e-5 * Math.pow(100, random.nextDouble()),
                9.8);
        StepShelf shelf = new StepShelf(sea, 3000 * Math.pow(100, random.nextDouble()), random.nextDouble(20, 900));
        Wave wave = ExactWave.solve(shelf);
        double speed = sea.gravity() * wave.wavenumber() / sea.frequency();
        for (double y : new double[] {0.3 * shelf.width(), 0.9 * shelf.width(), 1.2 * shelf.width()}) {
            DoubleUnaryOperator current = wave.offshoreCurrent();
            double depth = shelf.depthAt(y);
            double momentum = -sea.frequency() * current.applyAsDouble(y)
                    + sea.coriolis() * wave.alongshoreCurrent(y)
                    + sea.gravity() * slope(wave.elevation(), y);
            double continuity = sea.frequency() * wave.elevation().applyAsDouble(y)
                    - wave.wavenumber() * depth * wave.alongshoreCurrent(y)
                    + depth * slope(current, y);
            assertThat(momentum / (sea.frequency() * speed)).isCloseTo(0, within(1e-6));
            assertThat(continuity / sea.frequency()).isCloseTo(0, within(1e-6));
            assertThat(wave.elevation().applyAsDouble(y)).isPositive();
        }
        assertThat(wave.offshoreCurrent().applyAsDouble(0)).isCloseTo(0, within(1e-15));
        assertThat(shelf.depth() * wave.offshoreCurrent().applyAsDouble(Math.nextDown(shelf.width())))
                .isCloseTo(sea.depth() * wave.offshoreCurrent().applyAsDouble(shelf.width()), withinPercentage(1e-4));
    }

    private static double slope(DoubleUnaryOperator profile, double y) {
        return (profile.applyAsDouble(y + 1) - profile.applyAsDouble(y - 1)) / 2;
    }

    @Test
    void halvingTheStepQuartersEveryErrorOfThePerturbation() {
        List<ToDoubleFunction<Wave>> quantities = List.of(
                Wave::wavenumber,
                wave -> wave.elevation().applyAsDouble(2e5),
                wave -> wave.elevation().applyAsDouble(9e5),
                wave -> wave.offshoreCurrent().applyAsDouble(2e5),
                wave -> wave.offshoreCurrent().applyAsDouble(9e5));
        for (ToDoubleFunction<Wave> quantity : quantities) {
            DoubleUnaryOperator error = step -> {
                StepShelf shelf = new StepShelf(PACIFIC, 4e5, 3000 - step);
                return quantity.applyAsDouble(PerturbedWave.solve(shelf))
                        - quantity.applyAsDouble(ExactWave.solve(shelf));
            };
            assertThat(error.applyAsDouble(20) / error.applyAsDouble(10)).isCloseTo(4, within(0.1));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {12.42, 23.93})
    void galerkinApproachesTheExactWave(double hours) {
        StepShelf shelf = new StepShelf(new Sea(3000, 1.0269e-4, 2 * Math.PI / (3600 * hours), 9.8), 30_000, 200);
        Wave exact = ExactWave.solve(shelf);
        List<Double> errors = Stream.of(128, 64, 16, 4)
                .map(terms -> Math.abs(galerkin(shelf, terms).wavenumber() / exact.wavenumber() - 1))
                .toList();
        assertThat(errors).isSorted();
        // The kink at the step leaves an error that falls about as 1/terms.
        assertThat(errors.get(0)).isLessThan(2e-5).isLessThan(errors.get(1) / 1.5);
        Wave series = galerkin(shelf, 64);
        for (double y : new double[] {15_000, 60_000}) {
            assertThat(series.elevation().applyAsDouble(y))
                    .isCloseTo(exact.elevation().applyAsDouble(y), withinPercentage(0.1));
            assertThat(series.offshoreCurrent().applyAsDouble(y))
                    .isCloseTo(exact.offshoreCurrent().applyAsDouble(y), withinPercentage(1));
        }
    }

    @Test
    void theInertialFrequencyIsNoSingularity() {
        DoubleFunction<Wave> at =
                ratio -> ExactWave.solve(new StepShelf(new Sea(3000, ratio * 1e-4, 1e-4, 9.8), 30_000, 200));
        assertThat(at.apply(1).offshoreCurrent().applyAsDouble(10_000))
                .isCloseTo(at.apply(1.0001).offshoreCurrent().applyAsDouble(10_000), withinPercentage(0.01));
    }

    @Test
    void withNoStepEveryMethodGivesTheKelvinWave() {
        StepShelf flat = new StepShelf(PACIFIC, 30_000, 3000);
        assertThat(List.of(ExactWave.solve(flat), PerturbedWave.solve(flat), galerkin(flat, 8)))
                .extracting(Wave::wavenumber)
                .containsOnly(Wave.kelvin(PACIFIC).wavenumber());
    }
}
