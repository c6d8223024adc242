package org.sondage.inversion.layered.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sondage.inversion.layered.internal.Synthetic.AQUIFER;
import static org.sondage.inversion.layered.internal.Synthetic.SCHLUMBERGER;
import static org.sondage.inversion.layered.internal.Synthetic.assertClose;
import static org.sondage.inversion.layered.internal.Synthetic.invert;
import static org.sondage.inversion.layered.internal.Synthetic.layers;
import static org.sondage.inversion.layered.internal.Synthetic.noisy;
import static org.sondage.inversion.layered.internal.Synthetic.request;
import static org.sondage.inversion.layered.internal.Synthetic.response;
import static org.sondage.inversion.layered.internal.Synthetic.squares;
import static org.sondage.inversion.layered.internal.Synthetic.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sondage.api.InputException;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.inversion.ErrorModel;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

class LayeredInversionTest {
    @ParameterizedTest
    @ValueSource(strings = {"schlumberger", "wenner", "pole-pole", "dipole-dipole"})
    void thePriorGivesWayToExactDataOfAnyArray(String array) {
        Earth truth = Earth.of(new double[] {900, 3, 250, 20}, new double[] {2, 6, 40});
        List<Geometry> survey = survey(array, 22);

        assertClose(invert(request(survey, response(truth, survey))).earth(), truth, 0.1);
    }

    @Property(tries = 25, seed = "7")
    void fitsAsWellAsTheTrueEarthDoes(@ForAll long seed) {
        Random random = new Random(seed);
        int count = 2 + random.nextInt(5);
        Earth truth = Earth.of(
                random.doubles(count).map(part -> Math.pow(3000, part)).toArray(),
                random.doubles(count - 1)
                        .map(part -> Math.pow(50, part))
                        .sorted()
                        .toArray());
        InversionRequest request = request(truth, 0.003 * Math.pow(33, random.nextDouble()), seed);

        Earth found = invert(request.withConstraints(layers(count))).earth();

        assertThat(squares(request, found, 1)).isLessThan(1.2 * squares(request, truth, 1));
    }

    @Test
    void theModelScalesWithTheUnitsOfTheData() {
        double[] values = noisy(AQUIFER, SCHLUMBERGER, 0.03, 3);
        List<Geometry> longer = SCHLUMBERGER.stream()
                .map(g -> Geometry.symmetric(20 * g.spacing(), 2 * g.spacing()))
                .toList();

        Earth plain = invert(request(SCHLUMBERGER, values)).earth();
        Earth scaled = invert(request(
                        longer, Arrays.stream(values).map(value -> value / 1000).toArray()))
                .earth();

        assertClose(
                scaled,
                Earth.of(
                        Arrays.stream(plain.resistivities())
                                .map(value -> value / 1000)
                                .toArray(),
                        Arrays.stream(plain.thicknesses())
                                .map(value -> value * 20)
                                .toArray()),
                0.1);
    }

    @Test
    void layersThatTheDataDoNotAskForStayOrdinary() {
        Earth truth = Earth.of(Layer.of(100, 8), Layer.halfSpace(30));
        for (int seed = 0; seed < 8; seed++) {
            Earth found = invert(request(truth, 0.03, seed).withConstraints(layers(6)))
                    .earth();

            assertThat(Arrays.stream(found.thicknesses())).allMatch(thickness -> thickness > 0.2 && thickness < 500);
            assertThat(Arrays.stream(found.resistivities())).allMatch(value -> value > 5 && value < 600);
        }
    }

    @Test
    void erraticReadingsGetASimpleModel() {
        double[] values =
                new Random(5).doubles(25).map(part -> 10 * Math.pow(100, part)).toArray();

        Solution solution = invert(request(SCHLUMBERGER, values));

        assertThat(solution.earth().layerCount()).isLessThanOrEqualTo(2);
        assertThat(solution.findings())
                .filteredOn(finding -> finding.code().equals("error-sizes"))
                .singleElement()
                .matches(sizes -> sizes.values().get("noiseScale") > 2);
    }

    @Test
    void manyReadingsSharpenTheModelAndAddNoLayers() {
        List<Geometry> many = survey("schlumberger", 600);

        assertClose(invert(request(many, noisy(AQUIFER, many, 0.03, 1))).earth(), AQUIFER, 3);
    }

    @Test
    void aStatedErrorSetsTheWeightOfItsReading() {
        Sounding clean = request(AQUIFER, 0.01, 2).sounding();
        List<Reading> readings = new ArrayList<>(clean.readings());
        readings.set(24, readings.get(24).withApparentResistivity(300).withRelativeError(1));

        Solution solution = invert(request(clean.withReadings(readings)));

        assertClose(solution.earth(), AQUIFER, 5);
        assertThat(solution.warnings()).isEmpty();
    }

    @Test
    void refinesTheFactorOfAShiftedSegment() {
        List<Geometry> survey = SCHLUMBERGER.stream()
                .map(geometry -> Geometry.symmetric(geometry.spacing(), geometry.spacing() < 30 ? 0.3 : 5))
                .toList();
        double[] values = noisy(AQUIFER, survey, 0.003, 1);
        Arrays.setAll(values, i -> values[i] * (survey.get(i).spacing() < 30 ? 1 : 1.08));
        InversionRequest request = request(survey, values);
        ErrorModel errors = request.errorModel().withExactSegments(Set.of(0));

        Solution solution = invert(request.withErrorModel(errors).withSegments(errors.segments()));

        assertThat(solution.segmentFactors()).hasSize(2).startsWith(1.0);
        assertThat(solution.segmentFactors().get(1)).isCloseTo(1.08, within(0.01));
        assertClose(solution.earth(), AQUIFER, 2);
    }

    @Test
    void passesOnTheReasonOfAForwardModelThatRefuses() {
        InversionRequest refused =
                InversionRequest.of(request(AQUIFER, 0, 1).sounding(), survey -> (earth, response) -> {
                    throw new InputException("no such earth");
                });

        assertThatThrownBy(() -> invert(refused))
                .isInstanceOf(InputException.class)
                .hasMessage("no such earth");
    }
}
