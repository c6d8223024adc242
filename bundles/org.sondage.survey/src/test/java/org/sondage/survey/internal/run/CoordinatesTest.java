package org.sondage.survey.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sondage.api.InputException;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;

class CoordinatesTest {
    private final List<String> warnings = new ArrayList<>();

    /** Lists each station at an x of its position in the list, from 1. */
    private List<Double> place(List<String> soundings, String... listed) {
        List<Sounding> entries = IntStream.range(0, listed.length)
                .mapToObj(i -> named(listed[i]).withStation(Station.unknown().withPosition(i + 1, 0)))
                .toList();
        return Coordinates.apply(
                        soundings.stream().map(CoordinatesTest::named).toList(),
                        entries,
                        "gps.csv",
                        finding -> warnings.add(finding.message()))
                .stream()
                .map(sounding -> sounding.station().x().orElse(0))
                .toList();
    }

    private static Sounding named(String name) {
        return Sounding.of(name, "wenner", List.of());
    }

    @Test
    void caseAndPunctuationDoNotMatterUnlessTheyTellStationsApart() {
        assertThat(place(List.of("VES-1", "a", "A", "1.2", "12"), "12", "1_2", "A", "a", "ves 1"))
                .containsExactly(5.0, 4.0, 3.0, 2.0, 1.0);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aMatchByNumberIsAnnounced() {
        assertThat(place(List.of("S9", "VES 010"), "10", "9")).containsExactly(2.0, 1.0);
        assertThat(warnings).singleElement().asString().contains("S9 = 9", "VES 010 = 10");
    }

    @Test
    void aNumberThatTwoSoundingsShareMatchesNeither() {
        assertThat(place(List.of("A1", "B1", "C2"), "1", "C2")).containsExactly(0.0, 0.0, 2.0);
        assertThat(warnings).containsExactly("gps.csv does not list A1, B1");
    }

    @Test
    void aListThatPlacesNothingIsRefusedWithBothSetsOfNames() {
        assertThatThrownBy(() -> place(List.of("north"), "south"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("gps.csv", "north", "south");
    }

    @Test
    void aListedPlaceReplacesTheOwnAndKeepsItsElevation() {
        Sounding own =
                named("A").withStation(Station.unknown().withPosition(5, 5).withElevation(80));
        Station listed = Station.unknown().withLatitudeLongitude(-1, 36);

        assertThat(Coordinates.apply(
                        List.of(own),
                        List.of(named("A").withStation(listed)),
                        "gps.csv",
                        finding -> warnings.add(finding.message())))
                .extracting(Sounding::station)
                .containsExactly(listed.withElevation(80));
    }
}
