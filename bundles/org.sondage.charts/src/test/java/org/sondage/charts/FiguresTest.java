package org.sondage.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.earth.Profile;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Curve;
import org.sondage.api.inversion.Equivalence;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

class FiguresTest {
    private static final Dimension SCREEN = new Dimension(800, 500);

    @Test
    void theModelIsDrawnWhereItsPanelSays() {
        Picture picture = Picture.of(Figures.interpretation(Samples.result(), null));

        assertThat(picture.colour(Panel.MODEL, 20, 14)).isEqualTo(Theme.LIGHT.series(0));
        assertThat(picture.mark(Panel.MODEL, 20, 14))
                .extracting(Mark::kind, Mark::index)
                .containsExactly(Mark.Kind.RESISTIVITY, 1);
        assertThat(picture.mark(Panel.MODEL, 150, 30))
                .extracting(Mark::kind, Mark::index)
                .containsExactly(Mark.Kind.BOUNDARY, 1);
    }

    @Test
    void everyReadingHasAMarkAtItsValueAndAtItsResidual() {
        Result result = Samples.result();
        Picture picture = Picture.of(Figures.interpretation(result, null));

        for (int i = 0; i < result.sounding().readings().size(); i++) {
            Reading reading = result.sounding().readings().get(i);
            double spacing = reading.geometry().spacing();
            double residual = 100 * (result.fit().predicted()[i] / reading.apparentResistivity() - 1);
            assertThat(picture.mark(Panel.DATA, spacing, reading.apparentResistivity())
                            .index())
                    .isEqualTo(i);
            assertThat(picture.colour(Panel.DATA, spacing, reading.apparentResistivity()))
                    .isEqualTo(Theme.LIGHT.ink());
            assertThat(picture.mark(Panel.RESIDUALS, spacing, residual).index()).isEqualTo(i);
        }
    }

    @Test
    void maskedAndNegativeReadingsCanStillBePointedAt() {
        List<Reading> readings = new ArrayList<>(Samples.result().sounding().readings());
        readings.set(3, readings.get(3).withApparentResistivity(5000).withMasked(true));
        readings.set(7, readings.get(7).withApparentResistivity(-12));
        Picture picture = Picture.of(Figures.data(Sounding.of("VES", "schlumberger", readings)));

        assertThat(picture.mark(Panel.DATA, readings.get(3).geometry().spacing(), 5000)
                        .index())
                .isEqualTo(3);
        assertThat(picture.mark(Panel.DATA, readings.get(7).geometry().spacing(), 12)
                        .index())
                .isEqualTo(7);
    }

    @Test
    void heldRangesKeepTheAxesStillWhileTheModelChanges() {
        Picture before = Picture.of(Figures.interpretation(Samples.result(), null));
        Figure dragged = Figures.interpretation(
                Samples.result("VES 1", Samples.EARTH.with(Parameter.resistivity(1), 2), Samples.schlumberger()), null);

        Picture held = Picture.of(
                dragged, dragged.preferredSize(), Theme.LIGHT, before.drawing().ranges());

        assertThat(held.pixel(Panel.MODEL, 50, 7)).isEqualTo(before.pixel(Panel.MODEL, 50, 7));
        assertThat(Picture.of(dragged).pixel(Panel.MODEL, 50, 7)).isNotEqualTo(before.pixel(Panel.MODEL, 50, 7));
    }

    @Test
    void zoomingOnePanelOfAComparisonZoomsAll() {
        Result failed = Result.failed(Samples.job(Samples.result().sounding()), "it broke");
        Result other =
                Samples.result("VES 1", Earth.of(new double[] {200, 30}, new double[] {4}), Samples.schlumberger());
        Figure figure = Figures.comparison(List.of(Samples.result(), failed, other), Samples.EARTH);
        Interval range = new Interval(3, 30);

        Picture picture =
                Picture.of(figure, SCREEN, Theme.DARK, Ranges.automatic().with("spacing", range));

        assertThat(picture.panel("data-0").x().range()).isEqualTo(range);
        assertThat(picture.panel("data-2").x().range()).isEqualTo(range);
        assertThat(picture.drawing().panel("data-1")).isEmpty();
        assertThat(picture.drawing().marks()).extracting(Mark::index).containsExactly(0, 1, 2);
    }

    @Test
    void boreholeReadingsAreDrawnAgainstDepthDownwards() {
        Result result = Samples.result("hole", Samples.EARTH, Samples.borehole());
        Picture picture = Picture.of(Figures.interpretation(result, null));

        double value = result.sounding().readings().get(9).apparentResistivity();
        assertThat(picture.mark(Panel.DATA, value, 20).index()).isEqualTo(9);
        assertThat(picture.pixel(Panel.DATA, value, 40).getY())
                .isGreaterThan(picture.pixel(Panel.DATA, value, 20).getY());
    }

    @Test
    void aSoundingThatIsOnlyNumberedIsTitledWithItsFile() {
        Sounding unnamed = Samples.result().sounding().withName("1").withSource("field/csir.csv");

        assertThat(Figures.data(unnamed).title()).isEqualTo("Sounding 1 of csir.csv");
    }

    @Test
    void aGradedLayerIsACurve() {
        Earth graded = Earth.of(Layer.of(500, 40).withProfile(Profile.exponential(0.1)), Layer.halfSpace(100));
        Picture picture =
                Picture.of(Figures.forward(graded, List.of(Samples.result().sounding())));

        for (double depth : new double[] {2, 10, 25}) {
            assertThat(picture.colour(Panel.MODEL, 500 * Math.exp(-0.1 * depth), depth)
                            .getRed())
                    .isLessThan(120);
        }
        assertThat(picture.colour(Panel.MODEL, 500, 25).getRed()).isGreaterThan(180);
    }

    @Test
    void theBandCoversTheEquivalentModelsAndNoMore() {
        Result plain = Samples.result();
        Earth thinner = Earth.of(new double[] {200, 8, 1000}, new double[] {4, 10});
        Solution solution = plain.solution().withEquivalence(Equivalence.of(List.of(Samples.EARTH, thinner)));
        Picture picture = Picture.of(Figures.interpretation(
                Samples.result(plain.sounding(), solution, plain.fit().predicted()), null));

        Color inside = picture.colour(Panel.MODEL, 15, 5.5);
        Color outside = picture.colour(Panel.MODEL, 15, 25);
        assertThat(inside.getBlue() - inside.getRed()).isGreaterThan(25);
        assertThat(outside.getBlue() - outside.getRed()).isLessThan(8);
    }

    @Test
    void thePosteriorIsDarkWhereItsSamplesAre() {
        Picture picture = Picture.of(Figures.posterior(Samples.posterior()));

        assertThat(picture.colour(Panel.MODEL, 23, 12).getRed()).isLessThan(150);
        assertThat(picture.colour(Panel.MODEL, 450, 12).getRed()).isGreaterThan(200);
        assertThat(picture.drawing().panels()).extracting(Panel::name).contains("interfaces", "layer-count");
        assertThatThrownBy(() -> Figures.posterior(Samples.result())).hasMessageContaining("no posterior");
    }

    @Property(tries = 12, seed = "7")
    void anyFigureDrawsWithinAnyAreaWhateverItsValues(@ForAll long seed) {
        Random random = new Random(seed);
        double[] odd = {0, -3, 1e-300, 1e300, Double.NaN, Double.POSITIVE_INFINITY, 50, 50, 80};
        List<Geometry> survey = random.nextBoolean() ? Samples.borehole() : Samples.schlumberger();
        List<Reading> readings = IntStream.range(0, random.nextInt(12))
                .mapToObj(i -> Reading.of(survey.get(random.nextInt(20)), odd[random.nextInt(odd.length)]))
                .toList();
        double[] values = readings.stream()
                .mapToDouble(reading -> odd[random.nextInt(odd.length)])
                .toArray();
        Earth earth = Earth.of(new double[] {1e-9, 1e12}, new double[] {Math.pow(10, random.nextInt(12) - 6)});
        Result result = Samples.result(Sounding.of("\0\n\ud800", "", readings), Solution.of(earth), values);
        List<Result> results = Collections.nCopies(random.nextInt(3), result);
        SurveyFigures surveyFigures = SurveyFigures.of(results, Samples.layout(results));
        Curve.Axis axis = new Curve.Axis("x", random.nextBoolean());
        Dimension size = new Dimension(200 + random.nextInt(300), 140 + random.nextInt(200));

        for (Figure figure : List.of(
                Figures.interpretation(result, Samples.EARTH),
                Figures.interpretation(Result.refused(Samples.job(result.sounding()), "too few"), null),
                Figures.comparison(results, null),
                Figures.overlay(
                        results, IntStream.range(0, results.size()).boxed().toList(), earth),
                Figures.forward(earth, List.of(result.sounding())),
                Figures.curve(Curve.of("", axis, values, axis, values)),
                surveyFigures.section(),
                surveyFigures.map(MapQuantity.conductanceTo(10)))) {
            Picture picture = Picture.of(figure, size, Theme.DARK, Ranges.automatic());
            assertThat(picture.drawing().panels())
                    .allMatch(panel -> new Rectangle(size).contains(panel.area()), figure.title());
        }
    }
}
