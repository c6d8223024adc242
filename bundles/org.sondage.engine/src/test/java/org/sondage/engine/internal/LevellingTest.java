package org.sondage.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.sondage.api.Selection;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Recipe;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.Segment;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.forward.filter.internal.FilterForwardModel;

class LevellingTest {
    /** MN/2, then its AB/2; the long MN makes overlapping readings differ by several per cent. */
    private static final double[][] FIELD_SHEET = {
        {0.5, 1.5, 2, 3, 4, 6, 8, 10, 15, 20}, {5, 15, 20, 30, 40, 50, 60, 80}, {25, 60, 80, 100, 150, 200, 300}
    };

    private static final Recipe PLAIN = Recipe.of(Selection.of("any"));

    private static Simulation filter(List<Geometry> survey) {
        return new FilterForwardModel().prepare(survey, Settings.none());
    }

    private static Sounding measure(long seed, double noise, double[][] sheet, double... factors) {
        SplittableRandom random = new SplittableRandom(seed);
        Earth earth = Earth.of(
                random.doubles(4, 0.5, 3)
                        .map(exponent -> Math.pow(10, exponent))
                        .toArray(),
                new double[] {random.nextDouble(1, 5), random.nextDouble(4, 20), random.nextDouble(10, 50)});
        List<Geometry> survey = new ArrayList<>();
        List<Double> shifts = new ArrayList<>();
        for (int s = 0; s < sheet.length; s++) {
            for (int i = 1; i < sheet[s].length; i++) {
                survey.add(Geometry.symmetric(sheet[s][i], sheet[s][0]));
                shifts.add(factors[s]);
            }
        }
        double[] response = new double[survey.size()];
        filter(survey).respond(earth, response);
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < response.length; i++) {
            readings.add(
                    Reading.of(survey.get(i), response[i] * shifts.get(i) * Math.exp(noise * random.nextGaussian())));
        }
        return Sounding.of("test", "schlumberger", readings);
    }

    private static List<Segment> fit(Sounding sounding) {
        return fit(sounding, PLAIN);
    }

    private static List<Segment> fit(Sounding sounding, Recipe recipe) {
        return Levelling.of(sounding, recipe, filter(sounding.survey())).segments();
    }

    private static int shiftedAmongHundred(double noise, double... factors) {
        int shifted = 0;
        for (int seed = 0; seed < 100; seed++) {
            shifted += fit(measure(seed, noise, FIELD_SHEET, factors), PLAIN.withAssumedError(Math.max(0.03, noise)))
                            .isEmpty()
                    ? 0
                    : 1;
        }
        return shifted;
    }

    @Test
    void geometryAloneIsNoShift() {
        assertThat(shiftedAmongHundred(0, 1, 1, 1)).isZero();
    }

    @Test
    void noiseOfTheSizeStatedIsSeldomTakenForAShift() {
        assertThat(shiftedAmongHundred(0.03, 1, 1, 1)).isLessThanOrEqualTo(2);
        assertThat(shiftedAmongHundred(0.10, 1, 1, 1)).isLessThanOrEqualTo(4);
    }

    @Test
    void aShiftIsFoundInNoise() {
        assertThat(shiftedAmongHundred(0.03, 1, 1.25, 1)).isGreaterThanOrEqualTo(95);
        assertThat(shiftedAmongHundred(0.005, 1.1, 1, 1)).isGreaterThanOrEqualTo(95);
    }

    @Test
    void factorsLieAboutACommonLevelOrAgainstTheReferenceThatTheUserNames() {
        for (int seed = 0; seed < 20; seed++) {
            Sounding sounding = measure(seed, 0, FIELD_SHEET, 1.3, 0.8, 1);
            List<Segment> common = fit(sounding);
            assertThat(common).map(Segment::halfMn).containsExactly(0.5, 5.0, 25.0);
            assertThat(common.stream().mapToDouble(Segment::factor).reduce(1, (a, b) -> a * b))
                    .isCloseTo(1, withinPercentage(3));
            assertThat(common.get(0).factor() / common.get(1).factor()).isCloseTo(1.3 / 0.8, withinPercentage(1));

            List<Segment> joined = fit(sounding, PLAIN.withSegmentFactor(Recipe.LAST_SEGMENT, 1));
            assertThat(joined.get(0).factor()).isCloseTo(1.3, withinPercentage(1));
            assertThat(joined.get(1).factor()).isCloseTo(0.8, withinPercentage(1));
            assertThat(joined.get(2).factor()).isEqualTo(1);
        }
    }

    @Test
    void aFactorThatIsSetIsKeptAndCarriesTheOthers() {
        Sounding sounding = measure(2, 0, FIELD_SHEET, 1.3, 0.8, 1);
        List<Segment> segments = fit(sounding, PLAIN.withSegmentFactor(0, 2.6));
        assertThat(segments.get(0).factor()).isEqualTo(2.6);
        assertThat(segments.get(2).factor()).isCloseTo(2, withinPercentage(1));
        assertThat(fit(sounding, PLAIN.withSegments(Recipe.Segments.KEEP))).isEmpty();
        assertThat(fit(sounding, PLAIN.withIndependentErrors(true))).isEmpty();
        assertThatThrownBy(() -> fit(sounding, PLAIN.withSegmentFactor(3, 1))).hasMessageContaining("no segment 4");
    }

    @Test
    void anOverlapMeasuresItsJumpOnACurveThatIsRoughAtEverySpacing() {
        int found = 0;
        for (int seed = 0; seed < 20; seed++) {
            Sounding layered = measure(seed, 0.02, FIELD_SHEET, 1, 1, 0.5);
            long salt = seed;
            List<Segment> segments = fit(layered.withReadings(layered.readings().stream()
                    .map(reading -> reading.withApparentResistivity(reading.apparentResistivity()
                            * Math.exp(0.15
                                    * new SplittableRandom(1000 * salt
                                                    + (long) (2
                                                            * reading.geometry().spacing()))
                                            .nextGaussian())))
                    .toList()));
            found += !segments.isEmpty()
                            && segments.get(2).factor() / segments.get(1).factor() < 0.6
                    ? 1
                    : 0;
        }
        assertThat(found).isGreaterThanOrEqualTo(18);
    }

    @Test
    void aCurveThatNoLayeredEarthExplainsNeitherHidesAShiftNorMakesOne() {
        for (double factor : new double[] {1, 1.3}) {
            Sounding layered = measure(3, 0.01, FIELD_SHEET, factor, 1, 1);
            List<Segment> segments = fit(layered.withReadings(layered.readings().stream()
                    .map(reading -> reading.withApparentResistivity(reading.apparentResistivity()
                            * Math.exp(0.25
                                    * Math.sin(3 * Math.log(reading.geometry().spacing())))))
                    .toList()));
            assertThat(segments).hasSize(factor == 1 ? 0 : 3);
            assertThat(
                            segments.isEmpty()
                                    ? 1
                                    : segments.get(0).factor() / segments.get(1).factor())
                    .isCloseTo(factor, withinPercentage(8));
        }
    }

    @Test
    void segmentsThatDoNotOverlapShiftToo() {
        double[][] sheet = {{0.5, 1.5, 2, 3, 4, 6, 8, 10}, {5, 15, 20, 30, 40, 50, 60, 80}};
        List<Segment> segments = fit(measure(1, 0, sheet, 1.5, 1));
        assertThat(segments.get(0).factor() / segments.get(1).factor()).isCloseTo(1.5, withinPercentage(3));
        assertThat(fit(measure(1, 0, sheet, 1, 1))).isEmpty();
    }
}
