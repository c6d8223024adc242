package org.sondage.inversion.layered.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sondage.inversion.layered.internal.Synthetic.AQUIFER;
import static org.sondage.inversion.layered.internal.Synthetic.invert;
import static org.sondage.inversion.layered.internal.Synthetic.layers;
import static org.sondage.inversion.layered.internal.Synthetic.request;
import static org.sondage.inversion.layered.internal.Synthetic.squares;

import org.junit.jupiter.api.Test;
import org.sondage.api.Finding;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.inversion.Equivalence;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;

class RangesTest {
    private static final Parameter H2 = Parameter.thickness(1);
    private static final Earth THIN_CONDUCTOR = Earth.of(new double[] {100, 5, 200}, new double[] {10, 4});

    private static Equivalence ranges(InversionRequest request) {
        return invert(request.withConstraints(layers(3))).equivalence().orElseThrow();
    }

    private static InversionRequest independent(Earth truth, double noise, int seed) {
        InversionRequest request = request(truth, noise, seed);
        return request.withErrorModel(request.errorModel().independent().withoutTails());
    }

    private static double width(Interval range) {
        return Math.log(range.high() / range.low());
    }

    @Test
    void everyModelFitsAboutAsWellAsTheBest() {
        InversionRequest request = independent(THIN_CONDUCTOR, 0.03, 1);
        Solution solution = invert(request);
        double best = squares(request, solution.earth(), 0.03);

        assertThat(solution.equivalence().orElseThrow().models())
                .contains(solution.earth())
                .allMatch(model -> squares(request, model, 0.03) < best + 6);
    }

    /** An independent route to the end of a range: fix the parameter there and fit the others. */
    @Test
    void theEndsOfARangeLieWhereTheProfileOfTheMisfitRisesByTheAllowance() {
        InversionRequest request = independent(AQUIFER, 0.03, 2);
        Equivalence equivalence = ranges(request);
        double freedom = request.survey().size() - AQUIFER.parameters().size();
        double noise = Math.sqrt(squares(request, equivalence.models().get(0), 1) / freedom);
        for (Parameter parameter : AQUIFER.parameters()) {
            Interval range = equivalence.range(parameter);
            for (double end : new double[] {range.low(), range.high()}) {
                Earth profiled = invert(request.withConstraints(layers(3).withFixed(parameter, end)))
                        .earth();

                assertThat(squares(request, profiled, noise) - freedom)
                        .as("%s at %s", parameter, end)
                        .isBetween(4.0, 5.0);
            }
        }
    }

    @Test
    void rangesFollowTheTrueNoiseAndNotTheAssumed() {
        double precise = width(ranges(independent(AQUIFER, 0.003, 1)).range(H2));
        double rough = width(ranges(independent(AQUIFER, 0.09, 1)).range(H2));

        assertThat(rough / precise).isBetween(20.0, 40.0);
    }

    @Test
    void rangesHoldTheTruthAboutNineteenTimesInTwenty() {
        int held = 0;
        for (int seed = 0; seed < 60; seed++) {
            Equivalence equivalence = ranges(independent(AQUIFER, 0.03, seed));
            for (Parameter parameter : AQUIFER.parameters()) {
                held += equivalence.range(parameter).contains(AQUIFER.value(parameter)) ? 1 : 0;
            }
        }
        assertThat(held / 300.0).isBetween(0.91, 0.995);
    }

    @Test
    void ofAThinConductorOnlyTheConductanceIsKnown() {
        Solution solution = invert(independent(THIN_CONDUCTOR, 0.03, 1));
        Equivalence equivalence = solution.equivalence().orElseThrow();
        Interval conductance = equivalence.rangeOf(model -> model.layer(1).conductance());

        assertThat(conductance.contains(0.8)).isTrue();
        assertThat(equivalence.range(H2).contains(4)).isTrue();
        assertThat(width(equivalence.range(H2))).isGreaterThan(5 * width(conductance));
        assertThat(solution.notes())
                .anyMatch(note -> note.matches("layer 2: only its conductance, 0\\.\\d+ S, is resolved"));
    }

    @Test
    void underTheErrorsOfTheFieldAThinConductorIsStillWithinItsRangeAndNoBrine() {
        for (int seed = 0; seed < 10; seed++) {
            Solution solution = invert(request(THIN_CONDUCTOR, 0.03, seed).withConstraints(layers(3)));
            Equivalence equivalence = solution.equivalence().orElseThrow();

            assertThat(equivalence.range(H2).contains(4)).as("seed %d", seed).isTrue();
            assertThat(equivalence.range(Parameter.resistivity(1)).low()).isGreaterThan(0.2);
            assertThat(solution.findings()).map(Finding::code).contains("only-conductance-resolved");
        }
    }

    @Test
    void ofAThinResistorOnlyTheTransverseResistanceIsKnown() {
        Earth truth = Earth.of(new double[] {20, 600, 10}, new double[] {10, 4});

        assertThat(invert(request(truth, 0.03, 1)).notes())
                .anyMatch(note -> note.startsWith("layer 2: only its transverse resistance, 2"));
    }

    @Test
    void aCurveThatIsStillRisingBoundsTheBasementFromBelow() {
        Earth truth = Earth.of(Layer.of(10, 60), Layer.halfSpace(50_000));

        assertThat(invert(request(truth, 0.03, 1)).notes())
                .anyMatch(note -> note.startsWith("layer 2: its resistivity is known only to be above"));
    }

    @Test
    void oneSentenceServesNeighboursThatAreAlikeInDoubt() {
        Solution solution =
                invert(request(Earth.of(Layer.halfSpace(50)), 0.03, 1).withConstraints(layers(7)));

        assertThat(solution.notes())
                .filteredOn(note -> note.contains("layer") && note.contains("resolved"))
                .hasSizeLessThan(5)
                .anyMatch(note -> note.startsWith("each of layers "));
    }

    @Test
    void resolvedLayersNeedNoWords() {
        assertThat(invert(request(AQUIFER, 0.03, 1).withConstraints(layers(3))).findings())
                .map(Finding::code)
                .containsExactly("error-sizes", "meaning-of-ranges");
    }
}
