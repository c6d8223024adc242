package org.sondage.tides.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sondage.api.InputException;

class OffshoreCurrentTest {
    private static final Sea SEA = StepShelfTest.PACIFIC;
    private static final double WIDTH = 60_000;
    private static final double AREA = 5e7;

    /** A shelf whose width and area are their means times 1 + 0.2·shape and 1 + 0.3·shape. */
    private static ShelfTable shelf(double length, int rows, DoubleUnaryOperator shape) {
        return new ShelfTable(IntStream.range(0, rows)
                .mapToDouble(i -> length * i / 128)
                .mapToObj(x -> new ShelfTable.Section(
                        x, WIDTH * (1 + 0.2 * shape.applyAsDouble(x)), AREA * (1 + 0.3 * shape.applyAsDouble(x))))
                .toList());
    }

    private static double edgeCurrent(Wave wave) {
        return wave.alongshoreCurrent(WIDTH) / wave.elevation().applyAsDouble(WIDTH);
    }

    @Test
    void aUniformShelfGivesNoCorrection() {
        for (Anomaly.Ends ends : Anomaly.Ends.values()) {
            OffshoreCurrent current = new OffshoreCurrent(SEA, shelf(8e5, 129, x -> 0), ends);
            Wave wave = ExactWave.solve(current.meanShelf());
            // Eq. 34 for the mean shelf, which neglects the fall of the tide across it.
            double filling = (SEA.frequency() * WIDTH - edgeCurrent(wave) * wave.wavenumber() * AREA) / SEA.depth();
            assertThat(current.line(0)).allSatisfy(point -> {
                assertThat(point.correction().abs()).isLessThan(1e-15);
                assertThat(point.current().abs())
                        .isCloseTo(filling, withinPercentage(100 * SEA.geostrophicDecay(wave.wavenumber()) * WIDTH));
                assertThat(point.phaseLag()).isCloseTo(90, within(1e-6));
            });
        }
    }

    /** The long wavelength leaves one of the two Fourier components free to radiate. */
    @ParameterizedTest
    @CsvSource({"2e5, 129", "2e5, 128", "7e6, 129"})
    void aSinusoidalShelfMatchesItsClosedForm(double wavelength, int rows) {
        double ripple = 2 * Math.PI / wavelength;
        OffshoreCurrent current = new OffshoreCurrent(
                SEA, shelf(2 * wavelength, rows, x -> Math.cos(ripple * x + 1)), Anomaly.Ends.PERIODIC);
        Wave wave = ExactWave.solve(new StepShelf(SEA, WIDTH, AREA / WIDTH));
        double free = (Math.pow(SEA.frequency(), 2) - Math.pow(SEA.coriolis(), 2)) / (9.8 * SEA.depth());
        for (double offshore : new double[] {0, wavelength / 5}) {
            for (OffshoreCurrent.Point point : current.line(offshore)) {
                Complex expected = Complex.ZERO;
                for (int sign : new int[] {1, -1}) {
                    double shifted = wave.wavenumber() - sign * ripple;
                    double size = (edgeCurrent(wave) * shifted * 0.3 * AREA - SEA.frequency() * 0.2 * WIDTH)
                            / (2 * SEA.depth());
                    Complex exponent = new Complex(shifted * shifted - free, 0)
                            .sqrt()
                            .multiply(-offshore)
                            .add(new Complex(0, sign * (ripple * point.along() + 1)));
                    expected = expected.add(Complex.I.multiply(size).multiply(exponent.exp()));
                }
                assertThat(point.correction().subtract(expected).abs()).isLessThan(1e-7);
            }
        }
    }

    /** Over distances far below the wavelength the Helmholtz equation is Laplace's, whose kernel is Poisson's. */
    @Test
    void aLoneHeadlandAgreesWithPoissonsIntegral() {
        OffshoreCurrent current = new OffshoreCurrent(
                SEA,
                shelf(1e5, 129, x -> (x - 5e4) / 1e4 * Math.exp(-Math.pow((x - 5e4) / 1e4, 2))),
                Anomaly.Ends.MEAN);
        double wavenumber = ExactWave.solve(current.meanShelf()).wavenumber();
        List<OffshoreCurrent.Point> edge = current.line(0);
        for (OffshoreCurrent.Point point : current.line(1e4)) {
            Complex sum = Complex.ZERO;
            for (OffshoreCurrent.Point source : edge) {
                double apart = point.along() - source.along();
                sum = sum.add(source.correction()
                        .multiply(new Complex(0, wavenumber * apart).exp())
                        .multiply(1e4
                                / Math.PI
                                / (apart * apart + 1e8)
                                * edge.get(1).along()));
            }
            assertThat(point.correction().subtract(sum).abs())
                    .isLessThan(1e-3 * edge.get(edge.size() / 2).correction().abs());
        }
    }

    @Test
    void refusesASectionDeeperThanTheOcean() {
        assertThatThrownBy(() ->
                        new OffshoreCurrent(new Sea(500, 1e-4, 1.4e-4, 9.8), shelf(8e5, 9, x -> 0), Anomaly.Ends.MEAN))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("(area/width = 833.3 m) must not be deeper than the ocean (500 m)");
    }
}
