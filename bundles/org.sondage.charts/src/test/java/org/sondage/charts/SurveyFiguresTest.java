package org.sondage.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Profile;
import org.sondage.api.engine.Result;
import org.sondage.api.survey.Station;
import org.sondage.charts.internal.plot.ColourMap;

class SurveyFiguresTest {
    private static final Interval COLOURS = new Interval(10, 1000);
    private static final Color LOW = ColourMap.at(0);
    private static final Color HIGH = ColourMap.at(1);

    private static Result station(double x, double y, double elevation, double depth) {
        return Samples.at(
                Station.unknown().withPosition(x, y).withElevation(elevation),
                x + "/" + y,
                Earth.of(new double[] {10, 1000}, new double[] {depth}));
    }

    private static SurveyFigures figures(List<Result> results) {
        return SurveyFigures.of(results, Samples.layout(results)).withResistivities(COLOURS);
    }

    @Test
    void anInterfaceDipsBetweenStationsUnderTheTopography() {
        Picture picture = Picture.of(figures(List.of(station(200, 0, 120, 50), station(0, 0, 100, 10)))
                .withDeepest(90)
                .section());

        // Midway the ground is at 110 m, the interface 30 m below it, and the resolved depth 80 m.
        assertThat(picture.colour("section", 100, 113)).isEqualTo(Color.WHITE);
        assertThat(picture.colour("section", 100, 107)).isEqualTo(LOW);
        assertThat(picture.colour("section", 100, 82)).isEqualTo(LOW);
        assertThat(picture.colour("section", 100, 78)).isEqualTo(HIGH);
        assertThat(picture.colour("section", 100, 33)).isEqualTo(HIGH);
        assertThat(picture.colour("section", 100, 27).getBlue()).isGreaterThan(HIGH.getBlue() + 100);
        assertThat(picture.mark("section", 190, 60).index()).isZero();
        assertThat(picture.mark("pseudo-section", 20, 10).index()).isOne();
    }

    @Test
    void aStationWithNoModelIsBridged() {
        Result broken = Result.failed(Samples.job(station(100, 0, 100, 1).sounding()), "it broke");
        Picture picture = Picture.of(figures(List.of(station(0, 0, 100, 20), broken, station(200, 0, 100, 20)))
                .section());

        assertThat(picture.colour("section", 100, 85)).isEqualTo(LOW);
        assertThat(picture.mark("section", 100, 85).index()).isOne();
    }

    @Test
    void aMapIsToScaleAndBlankFarFromStations() {
        List<Result> results = new ArrayList<>();
        for (int i = 0; i < 16; i++) {
            results.add(station(100 * (i % 4) + (i % 4 < 2 ? 0 : 600), 100 * (i >> 2), 0, i % 4 < 2 ? 5 : 50));
        }
        Picture picture = Picture.of(figures(results).map(MapQuantity.resistivityAt(20)));

        assertThat(picture.colour("map", 50, 150)).isEqualTo(HIGH);
        assertThat(picture.colour("map", 850, 150)).isEqualTo(LOW);
        assertThat(picture.colour("map", 450, 150)).isEqualTo(Color.WHITE);
        assertThat(picture.mark("map", 800, 100).index()).isEqualTo(6);
        assertThat(picture.pixel("map", 0, 0).distance(picture.pixel("map", 300, 0)))
                .isCloseTo(picture.pixel("map", 0, 0).distance(picture.pixel("map", 0, 300)), withinPercentage(0.5));
    }

    @Test
    void quantitiesAreReadOffTheModel() {
        Result result = Samples.result();

        assertThat(MapQuantity.conductanceTo(50).of(result))
                .isCloseTo(4 / 200.0 + 26 / 20.0 + 20 / 1000.0, within(1e-12));
        assertThat(MapQuantity.depthToMoreThan(100).of(result)).isEqualTo(30);
        assertThat(MapQuantity.depthToMoreThan(5).of(result)).isZero();
        assertThat(MapQuantity.depthToLessThan(100).of(result)).isEqualTo(4);
        assertThat(MapQuantity.depthToLessThan(5).of(result)).isNaN();
        assertThat(MapQuantity.depthToLayer(3).of(result)).isNaN();
        assertThat(MapQuantity.resistivityAt(79).isResolved(result)).isTrue();
        assertThat(MapQuantity.resistivityAt(81).isResolved(result)).isFalse();
    }

    @Test
    void conductanceOfAGradedHalfSpaceIsItsIntegral() {
        Earth earth = Earth.of(Layer.halfSpace(100).withProfile(Profile.exponential(0.05)));

        assertThat(MapQuantity.conductanceTo(40).of(Samples.result("S", earth, Samples.schlumberger())))
                .isCloseTo(Math.expm1(2) / 0.05 / 100, within(1e-8));
    }

    @Test
    void modelsOfDifferentTypesAreMappedByResistivityAndNotByLayerNumber() {
        Result twoLayers =
                Samples.result("S", Earth.of(new double[] {20, 1000}, new double[] {35}), Samples.schlumberger());

        assertThat(MapQuantity.usual(List.of(Samples.result(), twoLayers, Samples.result())))
                .filteredOn(quantity -> quantity.kind() == MapQuantity.Kind.DEPTH)
                .singleElement()
                .satisfies(bedrock -> {
                    assertThat(bedrock.of(twoLayers)).isEqualTo(35);
                    assertThat(bedrock.of(Samples.result())).isEqualTo(30);
                });
        assertThat(MapQuantity.usual(List.of(Samples.result(), Samples.result())))
                .extracting(MapQuantity::key)
                .contains("depth-to-deepest-layer");
    }
}
