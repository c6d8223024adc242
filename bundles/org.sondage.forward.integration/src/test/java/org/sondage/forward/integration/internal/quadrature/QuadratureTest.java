package org.sondage.forward.integration.internal.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.survey.Dipole;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.integration.internal.Responses;

class QuadratureTest {
    /** Contrasts to 10⁵, layers from 0.1 mm to 100 km, and dipoles down to a millionth of the spacing. */
    @Property(tries = 80, seed = "1")
    void checksTheFilterOnHardCases(@ForAll long seed, @ForAll Summation summation) {
        Random random = new Random(seed);
        int count = 2 + random.nextInt(4);
        double contrast = Math.pow(10, 1 + random.nextInt(5));
        Earth earth = Earth.of(
                random.doubles(count, -0.5, 1.5)
                        .map(x -> Math.pow(contrast, Math.max(0, Math.min(1, x))))
                        .toArray(),
                random.doubles(count - 1, -4, 5)
                        .map(x -> Math.pow(10, random.nextBoolean() ? x : x / 3))
                        .toArray());
        double r = Math.pow(10, random.nextDouble(-0.5, 3.5));
        double dipole = r * Math.pow(10, random.nextDouble(-3, 0));
        List<Geometry> survey = random.nextInt(4) == 0
                ? List.of(Responses.poles(0, r / 7, r), Responses.poles(r, earth.top(1), earth.top(1)))
                : List.of(
                        Geometry.symmetric(r, 0),
                        Geometry.symmetric(r, r * Math.pow(10, random.nextDouble(-6, -0.1))),
                        Responses.poles(r, 0, 0),
                        Geometry.of(Electrode.at(-dipole), Electrode.at(0), Electrode.at(r), Electrode.at(r + dipole)),
                        Geometry.of(Dipole.ideal(Electrode.at(0), 0), Dipole.ideal(Electrode.at(r), 0)));
        Settings settings =
                Settings.none().with("summation", summation == Summation.EULER ? "euler" : "continued-fraction");
        Responses.assertAsFilter(
                Responses.of(new QuadratureForwardModel(), settings, earth, survey), earth, survey, 1e-6);
    }

    @ParameterizedTest
    @EnumSource(Summation.class)
    void sumsSlowAndDivergentAlternatingSeries(Summation summation) {
        double[] terms = new double[BesselRule.HALF_CYCLES];
        Arrays.setAll(terms, k -> Math.pow(-1, k) / (k + 1));
        assertThat(summation.sum(terms).value()).isCloseTo(Math.log(2), within(1e-14));
        Arrays.setAll(terms, k -> Math.pow(-1, k) * (k + 1));
        assertThat(summation.sum(terms).value()).isCloseTo(0.25, within(1e-12));
    }
}
