package org.sondage.survey.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.charts.MapQuantity;

class MapChoiceTest {
    @Test
    void eachItemOfEachFlagIsOneMap() {
        Settings flags = Settings.none()
                .withAll("resistivity-at", List.of("5, 20", "5"))
                .with("depth-to", "3,last,above:300,below:2.5")
                .with("conductance-to", "50");

        assertThat(new MapChoice(flags).named())
                .extracting(MapQuantity::key)
                .containsExactly(
                        "resistivity-at-5m",
                        "resistivity-at-20m",
                        "depth-to-layer-3",
                        "depth-to-deepest-layer",
                        "depth-to-above-300-ohm-m",
                        "depth-to-below-2.5-ohm-m",
                        "conductance-to-50m");
    }

    @Test
    void aBadValueIsNamedWithItsFlag() {
        Map.of("resistivity-at", "-5", "depth-to", "bedrock", "conductance-to", "deep")
                .forEach((flag, value) -> assertThatThrownBy(
                                () -> new MapChoice(Settings.none().with(flag, value)))
                        .isInstanceOf(InputException.class)
                        .hasMessageContainingAll(flag, value));
    }
}
