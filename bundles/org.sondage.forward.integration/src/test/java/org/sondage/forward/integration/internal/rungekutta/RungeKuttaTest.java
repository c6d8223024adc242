package org.sondage.forward.integration.internal.rungekutta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Profile;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.integration.internal.Responses;

class RungeKuttaTest {
    private static final ForwardModel MODEL = new RungeKuttaForwardModel();
    private static final List<Geometry> SURVEY =
            List.of(Geometry.symmetric(2, 0), Geometry.symmetric(60, 5), Responses.poles(900, 0, 0));

    private static double[] respond(Earth earth, List<Geometry> survey) {
        return Responses.of(MODEL, Settings.none(), earth, survey);
    }

    private static Earth halfSpace(DoubleUnaryOperator factor) {
        return Earth.of(Layer.halfSpace(100).withProfile(Profile.function(factor)));
    }

    @Test
    void lusGaussianBedLowersThePotentialByTwoPointEightPercent() {
        Earth earth = halfSpace(z -> 1 + Math.exp(-100 * Math.PI * Math.pow(z / 1000 - 1, 2)));
        double[] response = respond(earth, List.of(Responses.poles(1000, 0, 0), Responses.poles(2000, 0, 0)));
        assertThat(100 - response[0]).isCloseTo(2.810, within(0.0005));
        assertThat(100 - response[1]).isCloseTo(2.781, within(0.0005));
    }

    @Test
    void checksTheClosedFormsBetweenBuriedElectrodes() {
        Earth earth = Earth.of(
                Layer.of(300, 6).withProfile(Profile.binomial(-0.12, -1.7)),
                Layer.of(20, 15).withProfile(Profile.exponential(-0.2)),
                Layer.of(90, 30).withProfile(Profile.binomial(-0.02, 0.4)),
                Layer.halfSpace(50));
        List<Geometry> survey =
                List.of(Responses.poles(0, 2, 30), Responses.poles(12, 21, 6), Responses.poles(70, 30, 30));
        Responses.assertAsFilter(respond(earth, survey), earth, survey, 1e-9);
    }

    @Test
    void aTableIsAStackOfExponentialLayers() {
        Profile table = Profile.sampled(new double[] {0, 10, 30}, new double[] {1, Math.exp(2), Math.exp(-1)});
        Earth stack = Earth.of(
                Layer.of(100, 10).withProfile(Profile.exponential(0.2)),
                Layer.of(100 * Math.exp(-2), 20).withProfile(Profile.exponential(-0.15)),
                Layer.halfSpace(100 * Math.E));
        Responses.assertAsFilter(
                respond(Earth.of(Layer.halfSpace(100).withProfile(table)), SURVEY), stack, SURVEY, 1e-7);
    }

    @Test
    void findsAThinBedWithSharpEdgesInAFunction() {
        Earth layers = Earth.of(new double[] {100, 1, 100}, new double[] {40, 0.3});
        Responses.assertAsFilter(respond(halfSpace(z -> z >= 40 && z < 40.3 ? 100 : 1), SURVEY), layers, SURVEY, 1e-7);
    }

    @Test
    void namesWhatIsWrongWithAFunction() {
        assertThat(MODEL.limitation(halfSpace(z -> 1 - z / 50), SURVEY))
                .get()
                .asString()
                .contains("layer 1", "positive");
        assertThat(MODEL.limitation(halfSpace(z -> 1 / (1 + z)), SURVEY))
                .get()
                .asString()
                .contains("towards zero");
        assertThatThrownBy(() -> MODEL.prepare(SURVEY, Settings.none())
                        .respond(halfSpace(z -> 1 + Math.sin(z) / 2), new double[3]))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("too quickly");
    }
}
