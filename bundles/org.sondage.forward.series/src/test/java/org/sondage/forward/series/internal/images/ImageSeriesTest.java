package org.sondage.forward.series.internal.images;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Profile;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.survey.Dipole;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.filter.internal.FilterForwardModel;

class ImageSeriesTest {
    private static final ForwardModel MODEL = new ImageSeriesForwardModel();
    private static final Earth GAI_SHAN = Earth.of(new double[] {10, 2, 5, 2, 100}, new double[] {20, 20, 50, 20});

    private static double respond(ForwardModel model, Earth earth, Geometry reading) {
        double[] response = new double[1];
        model.prepare(List.of(reading), Settings.none()).respond(earth, response);
        return response[0];
    }

    private static Geometry dipoles(double distance, double bearing, double azimuth) {
        Electrode centre = new Electrode(distance * Math.cos(bearing), distance * Math.sin(bearing), 0);
        return Geometry.of(Dipole.ideal(Electrode.at(0), 0), Dipole.ideal(centre, azimuth));
    }

    @Test
    void twoLayersHaveMaxwellsImages() {
        double[] strengths = new ImageSeries(Earth.of(new double[] {10, 30}, new double[] {4})).strengths(4);
        assertThat(strengths).containsExactly(10, 10, 5, 2.5);
    }

    /** Eq. 5 as printed, with its f and a ratio m so near 1 that it is the ideal limit. */
    @ParameterizedTest
    @ValueSource(doubles = {5, 60, 800})
    void agreesWithTheUnifiedEquationForEachArray(double r) {
        double ideal = 1 + 1e-7;
        double theta = Math.PI / 6;
        double parallel = Math.pow(Math.cos(theta), 2) / (3 * Math.pow(Math.cos(theta), 2) - 1);
        Electrode pole = Electrode.at(0);
        assertUnified(Geometry.symmetric(1.5 * r, 0.5 * r), r, 0, 2);
        assertUnified(Geometry.symmetric(1.05 * r, 0.05 * r), r, 0, 1.1);
        assertUnified(Geometry.of(pole, null, Electrode.at(r), null), r, 0, 1e12);
        assertUnified(Geometry.of(pole, null, Electrode.at(r), Electrode.at(1.1 * r)), r, 0, 1.1);
        assertUnified(dipoles(r, theta, theta), r, 0.5, ideal);
        assertUnified(dipoles(r, theta, Math.PI / 2), r, 1.0 / 3, ideal);
        assertUnified(dipoles(r, theta, 0), r, parallel, ideal);
        assertUnified(dipoles(r, theta, theta + Math.PI / 2), r, 0, ideal);
    }

    private static void assertUnified(Geometry reading, double r, double f, double m) {
        ImageSeries series = new ImageSeries(GAI_SHAN);
        double[] strengths = series.strengths(30_000);
        double sum = 0;
        for (int j = 0; j < strengths.length; j++) {
            double square = Math.pow(2 * j * series.cell(), 2);
            DoubleUnaryOperator term = x -> ((1 - f) * square + x * x) / Math.pow(square + x * x, 1.5);
            sum += strengths[j] * m * r / (m - 1) * (term.applyAsDouble(r) - term.applyAsDouble(m * r));
        }
        double response = respond(MODEL, GAI_SHAN, reading);
        assertThat(response / sum).as("f = %s, m = %s", f, m).isCloseTo(1, within(1e-6));
        assertThat(response / respond(new FilterForwardModel(), GAI_SHAN, reading))
                .isCloseTo(1, within(1e-7));
    }

    @Property(tries = 15, seed = "1")
    void takesThicknessesWithNoCommonCell(@ForAll long seed) {
        Random random = new Random(seed);
        Earth earth = Earth.of(
                random.doubles(4, 0, 5).map(Math::exp).toArray(),
                random.doubles(3, 1, 30).toArray());
        Geometry reading = Geometry.symmetric(Math.exp(random.nextDouble(6)), 0.5);
        assertThat(respond(MODEL, earth, reading) / respond(new FilterForwardModel(), earth, reading))
                .isCloseTo(1, within(1e-6));
    }

    @Test
    void namesWhatItCannotDo() {
        List<Geometry> survey = List.of(Geometry.symmetric(10, 1));
        Earth tooFine = Earth.of(new double[] {1, 2, 3}, new double[] {1e-4, 1e4});
        Earth graded = Earth.of(Layer.halfSpace(1).withProfile(Profile.linear(0.1)));
        List<Geometry> buried = List.of(Geometry.of(new Electrode(0, 0, 3), null, Electrode.at(5), null));
        assertThat(MODEL.limitation(tooFine, survey)).get().asString().contains("does not converge");
        assertThat(MODEL.limitation(graded, survey)).get().asString().contains("graded");
        assertThat(MODEL.limitation(GAI_SHAN, buried)).get().asString().contains("buried");
    }
}
