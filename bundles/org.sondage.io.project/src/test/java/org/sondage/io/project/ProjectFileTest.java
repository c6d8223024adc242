package org.sondage.io.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Selection;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Profile;
import org.sondage.api.earth.Quantity;
import org.sondage.api.engine.Fit;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Origin;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Equivalence;
import org.sondage.api.inversion.Posterior;
import org.sondage.api.inversion.Solution;
import org.sondage.api.io.DataSource;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;
import org.sondage.io.project.file.ProjectFile;
import org.sondage.output.AtomicFile;

class ProjectFileTest {
    private static final String NAME = "<html>=ВЭЗ \"7\"\n井";

    @TempDir
    Path folder;

    /** A project with one of everything. */
    private static Project sample() {
        Sounding measured = Sounding.of(
                        NAME,
                        "general",
                        List.of(
                                Reading.of(Geometry.symmetric(1.5, 0), 0.1 + 0.2)
                                        .withLine(2),
                                Reading.of(Geometry.symmetric(20, 5), 35).withRelativeError(0.05),
                                Reading.of(Geometry.of(new Electrode(0, 1, 4), null, Electrode.at(9), null), -3)))
                .withStation(Station.unknown().withPosition(5, 6).withElevation(310))
                .withSource("line.csv")
                .withWarning("K and the spacings disagree");
        Earth model = Earth.of(
                Layer.of(50, 5).withFixed(Quantity.THICKNESS, true),
                Layer.of(20, 20).withProfile(Profile.binomial(0.2, -1)),
                Layer.halfSpace(300).withBounds(Quantity.RESISTIVITY, new Interval(100, Double.POSITIVE_INFINITY)));
        Recipe recipe = Recipe.of(Selection.of("a-missing-plugin").with("gain", "2"))
                .withConstraints(Constraints.none().withStart(model));
        Result result = Result.of(
                        new Job(measured, recipe),
                        Solution.of(model)
                                .withEquivalence(Equivalence.of(List.of(model)))
                                .withPosterior(Posterior.of(List.of(model, model), new double[] {1, 10})),
                        Fit.of(measured, new double[] {0.31, 34, 7}, 0.03))
                .withOrigin(Origin.of("org.example.lab", "2.1.0", "filter", measured.digest()));
        List<Reading> masked = new ArrayList<>(measured.readings());
        masked.set(1, masked.get(1).withMasked(true));
        Trial trial = Trial.of(3, recipe).withFromWorkingModel(true);
        return Project.empty(recipe.withAssumedError(0.02))
                .adding(List.of(
                        Sounding.of("dropped", "wenner", List.of()),
                        measured,
                        Sounding.of("bare", "wenner", List.of())))
                .removing(0)
                .withTrials(List.of(trial))
                .withSketch(Earth.of(Layer.halfSpace(7)))
                .withViewSettings("lab-view", Settings.none().withAll("pick", List.of("a", "b")))
                .changing(
                        1,
                        each -> each.adopting(result)
                                .withReference(Earth.of(Layer.halfSpace(9)))
                                .withResult(trial.resultName(), Result.failed(new Job(measured, recipe), "it broke"))
                                .withSounding(measured.withReadings(masked)));
    }

    private Path saved(Project project) throws IOException {
        Path file = folder.resolve("line.sondage");
        ProjectFile.save(project, file);
        return file;
    }

    @Test
    void nothingIsLostInSavingAndOpening() throws IOException {
        Project before = sample();
        Path file = saved(before);
        String text = Files.readString(file);
        Project after = ProjectFile.read(DataSource.of(file));

        Interpretation original = before.interpretations().get(0);
        Interpretation opened = after.interpretations().get(0);
        assertThat(opened.sounding()).isEqualTo(original.sounding());
        assertThat(opened.model()).isEqualTo(original.model());
        assertThat(opened.reference()).isEqualTo(original.reference());
        Result fit = opened.result(Interpretation.FIT).orElseThrow();
        assertThat(opened.isCurrent(fit)).as("the fit is older than the mask").isFalse();
        assertThat(fit.recipe()).isEqualTo(before.trials().get(0).recipe());
        assertThat(fit.origin().bundle()).isEqualTo("org.example.lab");
        assertThat(fit.solution().posterior().orElseThrow().samples()).hasSize(2);
        assertThat(opened.result("trial-3").orElseThrow().message()).isEqualTo("it broke");
        assertThat(after.trials().get(0).isFromWorkingModel()).isTrue();
        assertThat(after.recipe()).isEqualTo(before.recipe());
        assertThat(after.sketch()).isEqualTo(before.sketch());
        assertThat(after.viewSettings()).isEqualTo(before.viewSettings());
        assertThat(saved(after)).hasContent(text);
    }

    @Test
    void onlyAProjectThatTheFirstFormatCannotHoldHasTheSecond() throws IOException {
        assertThat(saved(sample())).content().contains("\"version\": 1,").doesNotContain("chargeability", "direction");
        Sounding plain = Sounding.of("S", "schlumberger", List.of(Reading.of(Geometry.symmetric(2, 0.5), 40)));
        Sounding chargeable = plain.withReadings(List.of(plain.readings().get(0).withChargeability(-2.5)))
                .withChargeabilityUnit("ms");
        for (Sounding sounding : List.of(chargeable, plain.withDirection("N-S"))) {
            Path file = saved(Project.empty(sample().recipe()).adding(List.of(sounding)));
            assertThat(file).content().contains("\"version\": 2,");
            assertThat(ProjectFile.read(DataSource.of(file))
                            .interpretations()
                            .get(0)
                            .sounding())
                    .isEqualTo(sounding);
        }
    }

    @Test
    void theFirstFormatStillOpens() throws IOException {
        Project project;
        try (InputStream fixture = getClass().getResourceAsStream("/version-1.sondage")) {
            project = ProjectFile.read(DataSource.of("version-1.sondage", fixture));
        }

        Interpretation first = project.interpretations().get(0);
        assertThat(project.interpretations())
                .extracting(each -> each.sounding().name())
                .containsExactly(NAME, "bare");
        assertThat(first.sounding().readings()).extracting(Reading::isMasked).containsExactly(false, true, false);
        assertThat(first.sounding().readings().get(1).geometry()).isEqualTo(Geometry.symmetric(20, 5));
        assertThat(first.sounding().station().elevation()).hasValue(310);
        assertThat(first.model().orElseThrow().resistivities()).containsExactly(50, 20, 300);
        assertThat(first.model().orElseThrow().layer(0).isFixed(Quantity.THICKNESS))
                .isTrue();
        assertThat(first.model().orElseThrow().layer(1).profile()).isEqualTo(Profile.binomial(0.2, -1));
        assertThat(first.reference().orElseThrow().resistivities()).containsExactly(9);
        Result fit = first.result(Interpretation.FIT).orElseThrow();
        assertThat(fit.origin().version()).isEqualTo("2.1.0");
        assertThat(fit.fit().predicted()).containsExactly(0.31, 34, 7);
        assertThat(fit.sounding().readings()).noneMatch(Reading::isMasked);
        assertThat(project.trials()).extracting(Trial::number).containsExactly(3);
        assertThat(project.recipe().assumedError()).isEqualTo(0.02);
        assertThat(project.viewSettings("lab-view").texts("pick")).containsExactly("a", "b");
    }

    @Test
    void aNewerFormatIsRefusedWhateverItHolds() throws IOException {
        String text = "{\"format\": \"sondage-project\", \"version\": 3, \"interpretations\": \"elsewhere\"}";
        Path file = Files.writeString(folder.resolve("next.json"), text);

        assertThat(ProjectFile.recognises(DataSource.of(file))).isTrue();
        assertThatThrownBy(() -> ProjectFile.read(DataSource.of(file)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("next.json", "newer Sondage", "format version 3");
    }

    @Test
    void damageIsNamed() throws IOException {
        String text = Files.readString(saved(sample()));

        Map.of(
                        text.substring(0, text.length() / 2),
                        "not valid JSON",
                        text.replaceFirst("\"rhoa\": 35.0", "\"rhoa\": \"high\""),
                        "sounding 1: \"rhoa\" must be a number",
                        "{\"layers\": []}",
                        "not a project",
                        "",
                        "not a project")
                .forEach((damaged, cause) -> assertThatThrownBy(() ->
                                ProjectFile.read(DataSource.of("p.sondage", damaged.getBytes(StandardCharsets.UTF_8))))
                        .isInstanceOf(InputException.class)
                        .hasMessageContainingAll("p.sondage", cause));
    }

    @Test
    void aSaveThatFailsLeavesTheFileAsItWas() throws IOException {
        Path file = saved(sample());
        String before = Files.readString(file);

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage("No space left on device");

        assertThat(Files.readString(file)).isEqualTo(before);
        assertThat(folder.toFile().list()).containsExactly("line.sondage");
        assertThatThrownBy(() -> ProjectFile.save(sample(), folder.resolve("absent/line.sondage")))
                .hasMessageContaining("its folder does not exist");
    }

    @Test
    void changingATrialDropsItsResults() {
        Project project = sample();
        Trial trial = project.trials().get(0);

        assertThat(project.withTrials(List.of(trial)).interpretations().get(0).results())
                .containsKey("trial-3");
        assertThat(project.withTrials(List.of(trial.withRecipe(trial.recipe().withSeed(2))))
                        .interpretations()
                        .get(0)
                        .results())
                .containsOnlyKeys(Interpretation.FIT);
    }
}
