package org.sondage.api.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.earth.Quantity;

class ConstraintsTest {
    private static final Earth START =
            Earth.of(Layer.of(10, 5).withFixed(Quantity.THICKNESS, true), Layer.halfSpace(100));

    @Test
    void aStartModelBringsWhatItHasFixedAndTakesWhatIsFixedBesideIt() {
        Constraints constraints = Constraints.none()
                .withFixed(Parameter.parse("rho2"), 35)
                .withBounds(Parameter.parse("rho1"), new Interval(20, 30))
                .withStart(START);
        Earth start = constraints.start().orElseThrow();
        assertThat(start.resistivities()).containsExactly(20, 35);
        assertThat(start.freeParameters()).containsExactly(Parameter.resistivity(0));
        assertThat(constraints.fixed()).containsEntry(Parameter.thickness(0), 5.0);
    }

    @Test
    void aThicknessNeedsALayerBelowIt() {
        assertThat(Constraints.none().withFixed(Parameter.parse("h3"), 4).fewestLayers())
                .isEqualTo(4);
        assertThatThrownBy(() -> Constraints.none().withLayerCount(3).withFixed(Parameter.parse("h3"), 4))
                .hasMessage("a model of 3 layers has no h3: its last layer is the half-space");
    }

    @Test
    void contradictionsAreRefused() {
        assertThatThrownBy(() -> Constraints.none().withStart(START).withLayerCount(3))
                .hasMessageContaining("start model has 2");
        assertThatThrownBy(() -> Constraints.none()
                        .withFixed(Parameter.parse("h1"), 4)
                        .withBounds(Parameter.parse("h1"), new Interval(5, 9)))
                .hasMessage("h1 (4 m) is fixed outside its bounds, 5 to 9");
    }
}
