package org.sondage.workbench.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.earth.Profile;
import org.sondage.api.earth.Quantity;

class LayerEditsTest {
    private static final Earth H_TYPE = Earth.of(new double[] {100, 10, 50, 1000}, new double[] {2, 8, 30});

    @Provide
    Arbitrary<Earth> earths() {
        return Arbitraries.longs().map(seed -> {
            Random random = new Random(seed);
            List<Layer> layers = new ArrayList<>();
            for (int i = random.nextInt(1, 6); i > 0; i--) {
                double thickness = Math.exp(random.nextDouble(0, 4));
                double rate = random.nextDouble(-0.9, 3) / thickness;
                List<Profile> profiles = List.of(
                        Profile.constant(),
                        Profile.linear(rate),
                        Profile.binomial(rate, random.nextDouble(-2, 2)),
                        Profile.exponential(rate),
                        Profile.sampled(new double[] {0, thickness / 3, thickness}, new double[] {1, 4, 0.5}));
                layers.add(Layer.of(Math.exp(random.nextDouble(0, 8)), thickness)
                        .withProfile(profiles.get(random.nextInt(profiles.size()))));
            }
            layers.add(Layer.halfSpace(100).withProfile(Profile.linear(0.01)));
            return Earth.of(layers);
        });
    }

    @Property(seed = "8", tries = 200)
    void splittingLeavesTheGroundAsItIs(
            @ForAll("earths") Earth earth, @ForAll @DoubleRange(min = 0.01, max = 200) double depth) {
        Earth split = LayerEdits.split(earth, depth);

        assertThat(split.layerCount()).isEqualTo(earth.layerCount() + 1);
        for (double probe = 0.0123; probe < 400; probe *= 1.17) {
            assertThat(split.resistivityAt(probe)).isCloseTo(earth.resistivityAt(probe), withinPercentage(1e-7));
        }
    }

    @Property(seed = "8", tries = 200)
    void aDraggedBoundaryMovesNoOther(
            @ForAll("earths") Earth graded, @ForAll @DoubleRange(min = 0.01, max = 500) double depth) {
        Earth earth = Earth.of(graded.resistivities(), graded.thicknesses());
        for (int index = 0; index < earth.layerCount() - 1; index++) {
            Earth moved = LayerEdits.draggingBase(earth, index, depth);
            for (int other = 1; other < earth.layerCount(); other++) {
                if (other != index + 1) {
                    assertThat(moved.top(other)).isCloseTo(earth.top(other), within(1e-9));
                } else if (earth.layerAt(depth / 1.02) >= index && earth.layerAt(depth * 1.02) <= index + 1) {
                    assertThat(moved.top(other)).isCloseTo(depth, within(1e-9));
                }
            }
        }
    }

    @Test
    void mergingGivesTheDarZarroukMean() {
        Earth merged = LayerEdits.merge(H_TYPE, 0);

        assertThat(merged.thicknesses()).containsExactly(10, 30);
        assertThat(merged.layer(0).resistivity()).isCloseTo(Math.sqrt((200 + 80) / (0.02 + 0.8)), within(1e-9));
        assertThat(LayerEdits.merge(H_TYPE, 2).resistivities()).containsExactly(100, 10, 1000);
        assertThatThrownBy(() -> LayerEdits.merge(H_TYPE, 3)).hasMessageContaining("half-space");
    }

    @Test
    void dragsStopAtBoundsAndTypedValuesAreRefusedBeyondThem() {
        Earth bounded = H_TYPE.withLayer(
                1,
                H_TYPE.layer(1)
                        .withBounds(Quantity.RESISTIVITY, new Interval(5, 20))
                        .withBounds(Quantity.THICKNESS, new Interval(7, 9)));

        assertThat(LayerEdits.draggingResistivity(bounded, 1, 300).layer(1).resistivity())
                .isEqualTo(20);
        assertThat(LayerEdits.draggingBase(bounded, 1, 25).top(2)).isEqualTo(11);
        assertThat(LayerEdits.draggingBase(bounded, 0, 8).top(1)).isEqualTo(3);
        assertThatThrownBy(() -> LayerEdits.withinBounds(bounded.with(Parameter.resistivity(1), 21)))
                .hasMessage("the resistivity of layer 2 (21 ohm·m) must lie within its bounds, 5 to 20");
    }

    @Test
    void theFormOfALayerKeepsWhatIsNotTouched() {
        Layer binomial = Layer.of(30, 12)
                .withProfile(Profile.binomial(0.2, -1.5))
                .withFixed(Quantity.POWER, true)
                .withBounds(Quantity.THICKNESS, new Interval(4, 20));
        Layer sampled = Layer.of(30, 12).withProfile(Profile.sampled(new double[] {0, 5}, new double[] {1, 2}));

        assertThat(LayerDetails.apply(LayerDetails.of(binomial), binomial, 3)).isEqualTo(binomial);
        assertThat(LayerDetails.apply(LayerDetails.of(sampled), sampled, 3)).isEqualTo(sampled);
    }
}
