package org.sondage.numerics.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class DampedLeastSquaresTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** Rosenbrock's valley, with the residuals 10(y − x²) and 1 − x, a bound on x, and no value beyond a cliff. */
    private record Valley(double greatestX, double cliff) implements LeastSquaresProblem {
        @Override
        public SymmetricMatrix newCurvature() {
            return SymmetricMatrix.dense(2);
        }

        @Override
        public double cost(double[] p) {
            return p[0] > cliff ? NONE : Math.pow(10 * (p[1] - p[0] * p[0]), 2) + Math.pow(1 - p[0], 2);
        }

        @Override
        public double linearise(double[] p, SymmetricMatrix curvature, double[] gradient) {
            double across = 10 * (p[1] - p[0] * p[0]);
            curvature.addProducts(0, new double[][] {{-20 * p[0], -1}, {10, 0}});
            gradient[0] += -20 * p[0] * across - (1 - p[0]);
            gradient[1] += 10 * across;
            return cost(p);
        }

        @Override
        public double upperBound(int parameter) {
            return parameter == 0 ? greatestX : NONE;
        }
    }

    private final double[] point = {-1.2, 1};

    @Test
    void followsACurvedValleyToItsEnd() {
        Minimum minimum = new DampedLeastSquares(new Valley(NONE, NONE)).minimise(point, 1e-14, 100);

        assertThat(point).containsExactly(new double[] {1, 1}, within(1e-7));
        assertThat(minimum.converged()).isTrue();
    }

    @Test
    void slidesAlongABoundToTheLeastCostOnIt() {
        Minimum minimum = new DampedLeastSquares(new Valley(0.5, NONE)).minimise(point, 1e-14, 100);

        assertThat(point).containsExactly(new double[] {0.5, 0.25}, within(1e-7));
        assertThat(minimum.cost()).isCloseTo(0.25, within(1e-12));
    }

    @Test
    void staysWhereTheProblemHasAValue() {
        Valley valley = new Valley(NONE, 0.5);

        Minimum minimum = new DampedLeastSquares(valley).minimise(point, 1e-14, 100);

        assertThat(minimum.cost()).isEqualTo(valley.cost(point)).isLessThan(0.3);
    }

    @Test
    void returnsItsBestWhenIterationsRunOut() {
        Valley valley = new Valley(NONE, NONE);
        double first = valley.cost(point);

        Minimum minimum = new DampedLeastSquares(valley).minimise(point, 1e-14, 2);

        assertThat(minimum).isEqualTo(new Minimum(valley.cost(point), 2, false));
        assertThat(minimum.cost()).isLessThan(first);
    }

    @Test
    void tellsOfAStartThatIsNotAllowed() {
        assertThat(new DampedLeastSquares(new Valley(NONE, -2)).minimise(point, 1e-14, 100))
                .isEqualTo(new Minimum(NONE, 1, false));
    }
}
