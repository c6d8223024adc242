package org.sondage.api.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

class ErrorModelTest {
    private static final double[][] SHEET = {{0.5, 1.5, 2, 3, 5, 8, 12}, {3, 8, 12, 20, 30, 50}, {10, 50, 80, 120, 200}
    };
    private static final double[][] NO_PARAMETERS = {};

    private static Sounding sounding(List<Geometry> survey) {
        return Sounding.of(
                "test",
                "general",
                survey.stream().map(geometry -> Reading.of(geometry, Math.PI)).toList());
    }

    private static List<Geometry> sheet() {
        return Stream.of(SHEET)
                .flatMap(
                        row -> Arrays.stream(row, 1, row.length).mapToObj(halfAb -> Geometry.symmetric(halfAb, row[0])))
                .toList();
    }

    /** The covariance written out from its definition. */
    private static double[][] covariance(List<Geometry> survey, ErrorModel errors) {
        double scatter = errors.scatter() * errors.scatter();
        double shared = 0.9 * Math.max(0, scatter - 0.04 * 0.04);
        double[][] matrix = new double[survey.size()][survey.size()];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                double apart = Math.abs(
                        Math.log(survey.get(i).spacing() / survey.get(j).spacing()));
                boolean sameMn = survey.get(i).potential().equals(survey.get(j).potential());
                matrix[i][j] = (i == j ? scatter + 1e-8 : apart == 0 ? shared : 0)
                        + (sameMn ? errors.shift() * errors.shift() : 0)
                        + errors.drift() * errors.drift() * Math.exp(-apart / 0.7);
            }
        }
        return matrix;
    }

    /** Replaces the vector by the solution of the system, by Gauss's elimination, and returns ln det. */
    private static double solve(double[][] matrix, double[] vector) {
        double logDeterminant = 0;
        for (int k = 0; k < vector.length; k++) {
            logDeterminant += Math.log(matrix[k][k]);
            for (int i = 0; i < vector.length; i++) {
                double part = i == k ? 0 : matrix[i][k] / matrix[k][k];
                vector[i] -= part * vector[k];
                for (int j = 0; j < vector.length; j++) {
                    matrix[i][j] -= part * matrix[k][j];
                }
            }
        }
        Arrays.setAll(vector, i -> vector[i] / matrix[i][i]);
        return logDeterminant;
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] * other[i])
                .sum();
    }

    @Test
    void theFilterAgreesWithTheDenseCovarianceInAnyOrderOfTheReadings() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            List<Geometry> survey = new ArrayList<>(sheet());
            Collections.shuffle(survey, random);
            ErrorModel errors = ErrorModel.of(sounding(survey), 0.03).times(Math.exp(random.nextGaussian()));
            double[] residuals = random.doubles(survey.size(), -0.2, 0.2).toArray();
            double[] slope = random.doubles(survey.size(), -1, 1).toArray();

            double[] weighted = residuals.clone();
            double logDeterminant = solve(covariance(survey, errors), weighted);
            assertThat(errors.whiten(residuals.clone())).isCloseTo(dot(residuals, weighted), withinPercentage(1e-7));
            double ownSegment = IntStream.range(0, survey.size())
                    .filter(i -> survey.get(i).potential().equals(survey.get(0).potential()))
                    .mapToDouble(i -> weighted[i])
                    .sum();
            assertThat(errors.shifts(residuals)[0])
                    .isCloseTo(-errors.shift() * errors.shift() * ownSegment, within(1e-10));

            // A parameter with a unit prior adds its outer product to the covariance.
            double[][] wider = covariance(survey, errors);
            for (int i = 0; i < slope.length; i++) {
                for (int j = 0; j < slope.length; j++) {
                    wider[i][j] += slope[i] * slope[j];
                }
            }
            double[] marginal = residuals.clone();
            double expected = solve(wider, marginal) - logDeterminant + dot(residuals, marginal);
            assertThat(errors.deviance(residuals, new double[][] {slope}) - errors.cost())
                    .isCloseTo(expected, within(1e-7));
        }
    }

    @Test
    void theSizesAreLearnedFromALongSounding() {
        Random random = new Random(2);
        List<Geometry> survey = IntStream.range(0, 1500)
                .mapToObj(i -> Geometry.symmetric(Math.exp(i / 40.0), Math.exp(i / 40.0) / 3))
                .toList();
        double memory = Math.exp(-1 / 40.0 / 0.7);
        double[] residuals = new double[survey.size()];
        double drift = 0;
        for (int i = 0; i < residuals.length; i++) {
            drift = memory * drift + 0.1 * Math.sqrt(1 - memory * memory) * random.nextGaussian();
            residuals[i] = drift + 0.06 * random.nextGaussian();
        }
        ErrorModel learned =
                ErrorModel.of(sounding(survey), 0.03).withFullDrift().learn(residuals, NO_PARAMETERS);
        assertThat(learned.scatter()).isCloseTo(0.06, withinPercentage(12));
        assertThat(learned.drift()).isCloseTo(0.1, withinPercentage(20));
        assertThat(learned.shift()).isZero();
    }

    @Test
    void everyPartVanishesOnPreciseDataAndABlunderInflatesNone() {
        ErrorModel expected = ErrorModel.of(sounding(sheet()), 0.03);
        double[] residuals =
                new Random(3).doubles(sheet().size(), -0.001, 0.001).toArray();
        ErrorModel precise = expected.learn(residuals, NO_PARAMETERS).withBeds();
        assertThat(List.of(precise.scatter(), precise.shift(), precise.drift(), precise.bedding() / 5))
                .allMatch(size -> size < 0.003);

        Arrays.setAll(residuals, i -> 40 * residuals[i] + (i == 2 ? Math.log(10) : 0));
        ErrorModel spoilt = expected.learn(residuals, NO_PARAMETERS);
        assertThat(spoilt.grossReadings()).containsExactly(2);
        assertThat(spoilt.scatter()).isLessThan(0.05);
        assertThat(expected.withoutTails().learn(residuals, NO_PARAMETERS).grossReadings())
                .isEmpty();
    }

    @Test
    void independentErrorsAreThePlainSumOfSquares() {
        ErrorModel errors = ErrorModel.of(sounding(sheet()), 0.05).independent().withBeds();
        double[] residuals = new Random(4).doubles(sheet().size(), -0.1, 0.1).toArray();
        assertThat(errors.whiten(residuals.clone()))
                .isCloseTo(dot(residuals, residuals) / 0.0025, withinPercentage(0.01));
    }

    private static List<List<Integer>> segments(DoubleStream spacings, DoubleUnaryOperator halfMn) {
        return ErrorModel.of(
                        sounding(spacings.mapToObj(halfAb -> Geometry.symmetric(halfAb, halfMn.applyAsDouble(halfAb)))
                                .toList()),
                        0.03)
                .segments()
                .stream()
                .map(Segment::readings)
                .toList();
    }

    @Test
    void repeatedSpacingsWithNoStatedMnBeginASegment() {
        assertThat(segments(DoubleStream.of(1, 2, 4, 4, 8, 16, 32), any -> 0))
                .containsExactly(List.of(0, 1, 2), List.of(3, 4, 5, 6));
        assertThat(segments(DoubleStream.of(1, 2, 4, 2, 4, 8, 16), any -> 0))
                .containsExactly(List.of(0, 1, 2), List.of(3, 4, 5, 6));
        assertThat(segments(DoubleStream.of(1, 2, 2, 4, 4, 8, 16), any -> 0))
                .containsExactly(List.of(0, 1, 3), List.of(2, 4, 5, 6));
        assertThat(segments(DoubleStream.of(32, 16, 8, 4, 4, 2, 1), any -> 0))
                .containsExactly(List.of(4, 5, 6), List.of(0, 1, 2, 3));
    }

    @Test
    void repeatedMeasurementsAndAMovingMnAreNoSegments() {
        assertThat(segments(DoubleStream.of(1, 1, 2, 2, 4, 4, 8, 8, 16, 16), any -> 0))
                .hasSize(1);
        assertThat(segments(DoubleStream.of(1, 2, 4, 4, 8, 16), halfAb -> halfAb / 3))
                .isEmpty();
    }
}
