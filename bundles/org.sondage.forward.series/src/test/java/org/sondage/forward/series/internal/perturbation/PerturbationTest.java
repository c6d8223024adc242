package org.sondage.forward.series.internal.perturbation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Profile;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.filter.internal.FilterForwardModel;

class PerturbationTest {
    private static final ForwardModel MODEL = new PerturbationForwardModel();
    private static final double SPACING = 2;
    private static final List<Geometry> SURVEY =
            List.of(Geometry.of(Electrode.at(0), null, Electrode.at(SPACING), null));

    /** Lu's model A: a bed from 0.5 m to 1 m in ground of 1 S/m. */
    private static Earth bed(double extraConductivity) {
        return Earth.of(new double[] {1, 1 / (1 + extraConductivity), 1}, new double[] {0.5, 0.5});
    }

    private static Settings order(String word) {
        return Settings.none().with("order", word);
    }

    private static double respond(ForwardModel model, Settings settings, Earth earth) {
        double[] response = new double[1];
        model.prepare(SURVEY, settings).respond(earth, response);
        return response[0];
    }

    private static double error(Settings settings, Earth earth) {
        return respond(MODEL, settings, earth) - respond(new FilterForwardModel(), Settings.none(), earth);
    }

    /** The pole-pole response to exp(−λz). */
    private static double image(double depth) {
        return SPACING / Math.hypot(SPACING, depth);
    }

    @Test
    void agreesWithLusClosedForms() {
        double s = 0.3;
        double bracket = image(1) - image(2);
        double square = image(2) - 2 * image(3) + image(4);
        assertThat(respond(MODEL, order("first"), bed(s))).as("eq. 84").isCloseTo(1 - s * bracket, within(1e-11));
        assertThat(respond(MODEL, order("second"), bed(s)))
                .as("eq. 85")
                .isCloseTo(1 - s * bracket + s * s / 2 * (square + bracket), within(1e-11));
        assertThat(respond(MODEL, order("logarithmic"), bed(s)))
                .as("eq. 87")
                .isCloseTo(1 - Math.log1p(s) * bracket, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource({"first, 4", "logarithmic, 4", "second, 8"})
    void halvingTheContrastCutsTheErrorByItsOrder(String word, double factor) {
        assertThat(error(order(word), bed(0.02)) / error(order(word), bed(0.01)))
                .isCloseTo(factor, withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource({"first, 4", "logarithmic, 4", "second, 8"})
    void keepsItsOrderAboutALayeredBackground(String word, double factor) {
        Settings settings = order(word).with("background", "100, 1, 5");
        DoubleFunction<Earth> earth =
                s -> Earth.of(new double[] {100, 100 / (1 + s), 5 / (1 + s)}, new double[] {0.5, 0.5});
        assertThat(error(settings, earth.apply(0.04)) / error(settings, earth.apply(0.02)))
                .isCloseTo(factor, withinPercentage(5));
    }

    @Test
    void followsLusGaussianProfile() {
        Profile gaussian = Profile.function(z -> 1 + 0.01 * Math.exp(-100 * Math.PI * (z - 1) * (z - 1)));
        Earth thinBed = Earth.of(new double[] {1, 1 / 1.01, 1}, new double[] {0.95, 0.1});
        double anomaly =
                respond(MODEL, order("first"), Earth.of(Layer.halfSpace(1).withProfile(gaussian))) - 1;
        assertThat(anomaly).isCloseTo(respond(MODEL, order("first"), thinBed) - 1, withinPercentage(0.5));
    }

    @Test
    void warnsByLusRuleAndByItsOwnError() {
        assertThat(MODEL.prepare(SURVEY, order("first")).warnings(bed(0.5))).isEmpty();
        assertThat(MODEL.prepare(SURVEY, order("first")).warnings(bed(0.75)))
                .singleElement()
                .asString()
                .contains("is 0.5, above 0.4");
        assertThat(MODEL.prepare(SURVEY, order("logarithmic")).warnings(bed(0.75)))
                .isEmpty();
        assertThat(MODEL.prepare(SURVEY, order("logarithmic")).warnings(bed(-0.99)))
                .singleElement()
                .asString()
                .contains("where the exact response is");
    }

    @ParameterizedTest
    @ValueSource(strings = {"100,5", "100,deep,3", "100,-5,3"})
    void refusesAMalformedBackground(String text) {
        assertThatThrownBy(() -> MODEL.prepare(SURVEY, Settings.none().with("background", text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("background '" + text + "'");
    }
}
