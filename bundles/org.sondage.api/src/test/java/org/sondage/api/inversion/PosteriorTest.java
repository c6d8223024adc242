package org.sondage.api.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;

class PosteriorTest {
    private final Posterior posterior = Posterior.of(
            List.of(
                    Earth.of(Layer.halfSpace(10)),
                    Earth.of(Layer.of(20, 2), Layer.halfSpace(200)),
                    Earth.of(Layer.of(300, 1), Layer.of(30, 7), Layer.halfSpace(300)),
                    Earth.of(Layer.of(40, 6), Layer.halfSpace(400))),
            new double[] {0.5, 4, 10});

    @Test
    void percentilesAreRanksAtEachDepth() {
        assertThat(posterior.percentile(0)).containsExactly(10, 10, 10);
        assertThat(posterior.percentile(67)).containsExactly(40, 40, 300);
        assertThatThrownBy(() -> posterior.percentile(101)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aRangeIncludesItsEnds() {
        assertThat(posterior.probabilityWithin(new Interval(20, 40))).containsExactly(0.5, 0.5, 0);
        assertThat(posterior.probabilityWithin(new Interval(200, Double.POSITIVE_INFINITY)))
                .containsExactly(0.25, 0.25, 0.75);
    }

    @Test
    void countsInterfacesAndLayers() {
        assertThat(posterior.interfaceProbability()).containsExactly(0, 0.5, 0.5);
        assertThat(posterior.layerCountProbability()).isEqualTo(Map.of(1, 0.25, 2, 0.5, 3, 0.25));
    }

    @Test
    void theFirstLayerMayBeSoughtBelowADepth() {
        assertThat(posterior.depthsToFirst(resistivity -> resistivity > 100))
                .containsExactly(0, 2, 6, Double.POSITIVE_INFINITY);
        assertThat(posterior.depthsToFirst(resistivity -> resistivity > 100, 3))
                .containsExactly(3, 6, 8, Double.POSITIVE_INFINITY);
    }
}
