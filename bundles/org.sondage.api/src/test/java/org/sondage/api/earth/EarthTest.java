package org.sondage.api.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.sondage.api.Interval;

class EarthTest {
    private static Earth stack(double... resistivities) {
        double[] thicknesses = new double[resistivities.length - 1];
        Arrays.fill(thicknesses, 10);
        return Earth.of(resistivities, thicknesses);
    }

    @Test
    void curveTypesFollowTheClassicalLetters() {
        assertThat(stack(100, 10, 100).curveType()).isEqualTo("H");
        assertThat(stack(10, 100, 10).curveType()).isEqualTo("K");
        assertThat(stack(1, 10, 10, 100).curveType()).isEqualTo("A");
        assertThat(stack(100, 50, 10, 80, 5).curveType()).isEqualTo("QHK");
        assertThat(stack(5, 1).curveType()).isEqualTo("descending");
    }

    @Test
    void anInterfaceBelongsToTheLayerBelowAndAProfileScalesConductivity() {
        Earth earth = Earth.of(
                Layer.of(50, 5), Layer.of(20, 20).withProfile(Profile.binomial(0.2, -1)), Layer.halfSpace(300));
        assertThat(earth.resistivityAt(5)).isEqualTo(20);
        assertThat(earth.resistivityAt(10)).isCloseTo(40, within(1e-12));
        assertThat(earth.resistivityAt(25)).isEqualTo(300);
        assertThat(earth.parameters())
                .map(Parameter::toString)
                .containsExactly("rho1", "h1", "rho2", "h2", "rate2", "power2", "rho3");
    }

    @Test
    void darZarroukParametersOfAGradientMatchTheirIntegrals() {
        Layer layer = Layer.of(10, 20).withProfile(Profile.exponential(0.1));
        assertThat(layer.conductance()).isCloseTo(Math.expm1(2), withinPercentage(1e-6));
        assertThat(layer.transverseResistance()).isCloseTo(-100 * Math.expm1(-2), withinPercentage(1e-6));
    }

    @Test
    void aSampledProfileIsInterpolatedInItsLogarithm() {
        Profile profile = Profile.sampled(new double[] {0, 10}, new double[] {1, 100});
        assertThat(profile.factor(5)).isCloseTo(10, within(1e-12));
        assertThat(profile.factor(50)).isEqualTo(100);
    }

    @Test
    void whatIsNotPhysicalIsRefusedWithItsCause() {
        assertThatThrownBy(() -> Earth.of(new double[] {10, 20, 30}, new double[] {5, -2}))
                .hasMessage("layer 2: thickness (-2 m) must be a positive number");
        assertThatThrownBy(() -> Layer.of(10, 20).withProfile(Profile.linear(-0.1)))
                .hasMessageContaining("reaches zero 10 m below");
        assertThatThrownBy(() -> Layer.halfSpace(10).withProfile(Profile.exponential(-0.1)))
                .hasMessageContaining("falls towards zero");
        assertThatThrownBy(() -> Earth.of(Layer.of(10, 5))).hasMessageContaining("half-space");
    }

    @Test
    void theModelErrorOfAFactorOfTenIsOne() {
        assertThat(stack(10, 500).errorAgainst(stack(100, 50), new Interval(1, 100)))
                .isCloseTo(1, within(1e-12));
    }
}
