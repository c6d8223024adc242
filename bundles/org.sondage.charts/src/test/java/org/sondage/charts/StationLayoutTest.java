package org.sondage.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sondage.api.Finding;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;

class StationLayoutTest {
    private static StationLayout of(Stream<Station> stations) {
        List<Station> list = stations.toList();
        return StationLayout.of(IntStream.range(0, list.size())
                .mapToObj(i -> Sounding.of("S" + i, "wenner", List.of()).withStation(list.get(i)))
                .toList());
    }

    private static StationLayout projected(double... coordinates) {
        return of(IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> Station.unknown().withPosition(coordinates[2 * i], coordinates[2 * i + 1])));
    }

    private static StationLayout geographic(double... degrees) {
        return of(IntStream.range(0, degrees.length / 2)
                .mapToObj(i -> Station.unknown().withLatitudeLongitude(degrees[2 * i], degrees[2 * i + 1])));
    }

    @Property(tries = 60, seed = "11")
    void aShuffledArcInAnyDirectionComesBackInOrder(@ForAll long seed) {
        Random random = new Random(seed);
        int count = 3 + random.nextInt(30);
        double start = random.nextDouble(2 * Math.PI);
        double step = random.nextDouble(0.01, Math.PI) / count;
        double radius = 50 / step;
        List<Integer> shuffled =
                new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(shuffled, random);

        StationLayout layout = of(shuffled.stream()
                .map(i -> Station.unknown()
                        .withPosition(
                                5e5 + radius * Math.cos(start + i * step), 6e6 + radius * Math.sin(start + i * step))));

        assertThat(layout.isArea()).isFalse();
        List<Integer> found = layout.order().stream().map(shuffled::get).toList();
        for (int i = 1; i < count; i++) {
            assertThat(Math.abs(found.get(i) - found.get(i - 1))).isEqualTo(1);
        }
        assertThat(layout.distances()[count - 1])
                .isCloseTo((count - 1) * 2 * radius * Math.sin(step / 2), within(1e-3));
    }

    @Test
    void theLineRunsFromTheFirstStationGiven() {
        assertThat(projected(300, 400, 0, 0, -300, -400).order()).containsExactly(0, 1, 2);
        assertThat(projected(300, 400, 0, 0, -300, -400).distances()).containsExactly(0, 500, 1000);
    }

    @Test
    void distancesAlongALineKeepTheirOrigin() {
        assertThat(projected(250, 0, 100, 0, 175, 0).distances()).containsExactly(100, 175, 250);
    }

    @Test
    void aGridIsAnAreaThroughWhichALineCanBeLaid() {
        StationLayout grid = projected(0, 0, 100, 0, 200, 0, 200, 100, 100, 100, 0, 100);

        assertThat(grid.isArea()).isTrue();
        assertThat(grid.through(List.of(5, 4, 1)).distances()).containsExactly(0, 100, 200);
    }

    @Test
    void degreesBecomeTheMetresOfTheEllipsoid() {
        // On WGS 84 a degree is 111 412 m of latitude and 55 800 m of longitude at 60°, and 111 319 m on the equator.
        assertThat(geographic(59.995, 10, 60.005, 10).distances()[1]).isCloseTo(1114.12, within(0.02));
        assertThat(geographic(60, 10, 60, 10.01).distances()[1]).isCloseTo(558.00, within(0.02));
        assertThat(geographic(0, 179.995, 0, -179.995).distances()[1]).isCloseTo(1113.19, within(0.02));
    }

    @Test
    void degreesGivenAsXAndYAreRecognisedAndSaidToBe() {
        StationLayout layout = projected(10, 60, 10.01, 60);

        assertThat(layout.distances()[1]).isCloseTo(558, within(0.1));
        assertThat(layout.warnings()).singleElement().asString().contains("degrees");
        assertThat(layout.findings()).extracting(Finding::code).containsExactly("degrees-assumed");
    }

    @Test
    void aStationWithNoCoordinatesIsLeftOutByName() {
        StationLayout layout = of(Stream.of(
                Station.unknown().withPosition(0, 5),
                Station.unknown(),
                Station.unknown().withPosition(40, 5)));

        assertThat(layout.order()).containsExactly(0, 2);
        assertThat(layout.position(1)).isEmpty();
        assertThat(layout.warnings()).singleElement().asString().endsWith("S1");
        assertThat(layout.findings()).extracting(Finding::code).containsExactly("stations-unplaced");
    }

    @Test
    void withNoDistinctCoordinatesTheOrderOfTheInputHolds() {
        StationLayout layout = projected(7, 7, 7, 7, 7, 7);

        assertThat(layout.basis()).isEqualTo(StationLayout.Basis.ORDER);
        assertThat(layout.warnings()).singleElement().asString().contains("not to scale");
        assertThat(layout.findings()).extracting(Finding::code).containsExactly("no-coordinates");
        assertThat(StationLayout.spaced(3, 25).distances()).containsExactly(0, 25, 50);
    }
}
