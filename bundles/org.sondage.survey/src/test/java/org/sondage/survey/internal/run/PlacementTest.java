package org.sondage.survey.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sondage.api.InputException;
import org.sondage.api.Remedy;
import org.sondage.api.Settings;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;

class PlacementTest {
    private static final List<Sounding> GRID = IntStream.range(0, 9)
            .mapToObj(i -> Sounding.of(i == 4 ? "well, old" : "S" + i, "wenner", List.of())
                    .withStation(Station.unknown().withPosition(100 * (i % 3), 100 * Math.floorDiv(i, 3))))
            .toList();
    private static final List<Sounding> UNPLACED = GRID.stream()
            .map(sounding -> sounding.withStation(Station.unknown()))
            .toList();

    private final List<String> warnings = new ArrayList<>();

    private Placement place(List<Sounding> soundings, Settings flags, boolean inOrderWillDo) {
        return Placement.of(
                flags, soundings, inOrderWillDo, finding -> warnings.add(finding.message() + finding.remedies()));
    }

    @Test
    void anAreaHasASectionOnlyThroughTheStationsNamed() {
        assertThat(place(GRID, Settings.none(), true))
                .extracting(Placement::line, Placement::area)
                .containsExactly(false, true);

        Placement cut = place(GRID, Settings.none().withAll("through", List.of("S8, S7", "well, old")), true);

        assertThat(cut).extracting(Placement::line, Placement::area).containsExactly(true, true);
        assertThat(cut.layout().order()).containsExactly(8, 7, 4);
    }

    @Test
    void anAreaTakenForALineDrawsAWarning() {
        assertThat(place(GRID, Settings.none().with("as", "line"), true).line()).isTrue();
        assertThat(warnings).singleElement().asString().contains("projected");
    }

    @Test
    void stationsWithNoCoordinatesMakeALineOnlyWhenAskedTo() {
        assertThat(place(UNPLACED, Settings.none(), false).line()).isFalse();
        assertThat(place(UNPLACED, Settings.none().with("spacing", "20"), false)
                        .layout()
                        .distances())
                .endsWith(160);
        assertThat(warnings).isEmpty();

        assertThat(place(UNPLACED, Settings.none(), true).line()).isTrue();
        assertThat(warnings).singleElement().asString().endsWith("[spacing, coordinates]");
    }

    @Test
    void whatCannotBePlacedIsRefusedWithTheCause() {
        Map.of("S1,S99", "no sounding has that name", "S1,S1", "twice", "S1", "two or more")
                .forEach((names, cause) -> assertThatThrownBy(
                                () -> place(GRID, Settings.none().with("through", names), true))
                        .hasMessageContaining(cause));
        assertThatThrownBy(() -> place(UNPLACED, Settings.none().with("as", "area"), true))
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.finding().remedies())
                                .map(Remedy::setting)
                                .containsExactly("coordinates"));
    }
}
