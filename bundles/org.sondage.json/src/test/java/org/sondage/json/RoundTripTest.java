package org.sondage.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sondage.api.Interval;
import org.sondage.api.Selection;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.earth.Profile;
import org.sondage.api.earth.Quantity;
import org.sondage.api.engine.Fit;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Origin;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.engine.Verdict;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Curve;
import org.sondage.api.inversion.Equivalence;
import org.sondage.api.inversion.Posterior;
import org.sondage.api.inversion.Segment;
import org.sondage.api.inversion.Solution;
import org.sondage.api.io.DataSource;
import org.sondage.api.survey.Dipole;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;

class RoundTripTest {
    private static final Earth EARTH = Earth.of(
            Layer.of(50, 5).withBounds(Quantity.THICKNESS, new Interval(1, Double.POSITIVE_INFINITY)),
            Layer.of(20, 20).withProfile(Profile.binomial(0.2, -1)).withFixed(Quantity.POWER, true),
            Layer.of(7, 3).withProfile(Profile.sampled(new double[] {0, 3}, new double[] {1, 0.1 + 0.2})),
            Layer.halfSpace(300));
    private static final Sounding SOUNDING = Sounding.of(
                    "=\"ВЭЗ\"\n1",
                    "general",
                    List.of(
                            Reading.of(Geometry.symmetric(10, 0), 40)
                                    .withRelativeError(0.05)
                                    .withLine(3),
                            Reading.of(Geometry.of(new Electrode(0, 1, 10), null, new Electrode(5, 0, 2), null), 30),
                            Reading.of(
                                            Geometry.of(
                                                    Dipole.ideal(Electrode.at(0), 1), Dipole.ideal(Electrode.at(9), 2)),
                                            -3)
                                    .withMasked(true)))
            .withStation(Station.unknown().withElevation(12).withLatitudeLongitude(-1, 48))
            .withSource("a.csv")
            .withWarning("odd");
    private static final Recipe RECIPE = Recipe.of(Selection.of("mine").with("depth", "50"))
            .withForwardModel(Selection.of("theirs").with("order", "2"))
            .withConstraints(Constraints.none().withStart(EARTH).withFixed(Parameter.parse("rho1"), 35))
            .withSegments(Recipe.Segments.KEEP)
            .withSeed(Long.MAX_VALUE)
            .withTimeout(Duration.ofMillis(1500));

    private static JsonNode tree(Json.Content content) {
        return JsonTree.parse(DataSource.of("test.json", Json.line(content).getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void modelsSoundingsAndRecipesLoseNothing() {
        assertThat(EarthJson.read(tree(json -> EarthJson.write(json, EARTH)))).isEqualTo(EARTH);
        assertThat(SoundingJson.read(tree(json -> SoundingJson.write(json, SOUNDING))))
                .isEqualTo(SOUNDING);
        assertThat(RecipeJson.read(tree(json -> RecipeJson.write(json, RECIPE))))
                .isEqualTo(RECIPE);
    }

    @Test
    void aWholeResultLosesNothingAndItsSummaryKeepsTheRanges() {
        List<Earth> models = List.of(EARTH, EARTH.with(Parameter.resistivity(0), 60));
        Curve.Axis axis = new Curve.Axis("Depth (m)", true);
        Solution solution = Solution.of(EARTH)
                .withNote("a note")
                .withWarning("a warning")
                .withChosen(Settings.none().with("cell", "2"))
                .withCurve(Curve.of("kernel", axis, new double[] {1, 2}, axis, new double[] {3, -4}))
                .withEquivalence(Equivalence.of(models))
                .withPosterior(Posterior.of(models, new double[] {1, 10})
                        .withBedding(0.2)
                        .withDiagnostics(1.01, 400));
        Fit fit = Fit.of(SOUNDING, new double[] {41, 31, 5}, 0.03)
                .withSegments(List.of(new Segment(0.5, List.of(0), 1.1)))
                .withSetAside(List.of(1))
                .withResolvedDepth(12)
                .withDepthOfInvestigation(33);
        Result result = Result.of(new Job(SOUNDING, RECIPE), solution, fit)
                .withVerdict(Verdict.of(Verdict.Grade.NOT_LAYERED, "why", "what to do"))
                .withOrigin(Origin.of("lab", "2.0.0", "theirs", "ab"));

        Result back = ResultJson.read(tree(json -> ResultJson.write(json, result, ResultJson.Detail.WHOLE)), SOUNDING);
        assertThat(back)
                .usingRecursiveComparison()
                .withEqualsForType(Recipe::equals, Recipe.class)
                .ignoringFields("solution.posterior.sorted")
                .isEqualTo(result);

        JsonNode summary = tree(json -> ResultJson.write(json, result, ResultJson.Detail.SUMMARY));
        assertThat(summary.has("equivalentModels")).isFalse();
        assertThat(LayerSummary.read(summary)).isEqualTo(LayerSummary.of(solution));
        assertThat(LayerSummary.read(summary).get(0).range(LayerSummary.Property.RESISTIVITY))
                .contains(new Interval(50, 60));
    }

    @Test
    void aFunctionIsStoredAsSamples() {
        Earth earth = Earth.of(
                Layer.of(10, 40).withProfile(Profile.function(depth -> 1 + 0.5 * Math.sin(depth / 5))),
                Layer.halfSpace(5));
        Earth back = EarthJson.read(tree(json -> EarthJson.write(json, earth)));
        assertThat(back.resistivityAt(17.31)).isCloseTo(earth.resistivityAt(17.31), withinPercentage(0.01));
    }
}
