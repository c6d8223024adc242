package org.sondage.forward.filter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sondage.forward.filter.internal.Cases.assertAgree;
import static org.sondage.forward.filter.internal.Cases.poles;
import static org.sondage.forward.filter.internal.Cases.respond;
import static org.sondage.forward.filter.internal.Cases.surfaceSurvey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Profile;
import org.sondage.api.survey.Dipole;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;

class PhysicalLawsTest {
    private static final List<Geometry> SURFACE = surfaceSurvey(0.5, 7, 90, 1200);
    private static final List<Geometry> BURIED = List.of(poles(0, 2, 30), poles(15, 8, 8), poles(40, 120, 0));

    @Property(tries = 20, seed = "1")
    void aHalfSpaceHasItsOwnResistivity(@ForAll long seed) {
        double resistivity = Cases.logUniform(new Random(seed), 1e-3, 1e7);
        for (List<Geometry> survey : List.of(SURFACE, BURIED)) {
            for (double response : respond(Earth.of(Layer.halfSpace(resistivity)), survey)) {
                assertThat(response / resistivity).isCloseTo(1, within(1e-11));
            }
        }
    }

    @Property(tries = 40, seed = "2")
    void scalesWithResistivityAndNotWithLength(@ForAll long seed) {
        Random random = new Random(seed);
        Earth earth = Cases.uniformLayers(random, 1e5);
        double factor = Cases.logUniform(random, 1e-3, 1e3);
        double stretch = Cases.logUniform(random, 1e-3, 1e3);
        Earth scaled = Earth.of(times(earth.resistivities(), factor), times(earth.thicknesses(), stretch));
        assertAgree(
                respond(scaled, surfaceSurvey(stretch, 300 * stretch)),
                times(respond(earth, surfaceSurvey(1, 300)), factor),
                1e-6);
    }

    private static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    @Property(tries = 20, seed = "3")
    void currentAndPotentialPairsMayChangePlaces(@ForAll long seed) {
        Random random = new Random(seed);
        Earth earth = Cases.gradedLayers(random);
        double depth = random.nextBoolean() ? 0 : 50;
        List<Electrode> places = Stream.generate(() ->
                        new Electrode(random.nextDouble(100), random.nextDouble(100), depth * random.nextDouble()))
                .limit(4)
                .toList();
        Dipole one = Dipole.of(places.get(0), places.get(1));
        Dipole other = Dipole.of(places.get(2), places.get(3));
        assertAgree(
                respond(earth, List.of(Geometry.of(one, other))),
                respond(earth, List.of(Geometry.of(other, one))),
                1e-9);
    }

    @Property(tries = 30, seed = "4")
    void splittingALayerChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Earth earth = random.nextBoolean() ? Cases.gradedLayers(random) : Cases.uniformLayers(random, 1e4);
        List<Layer> layers = new ArrayList<>(earth.layers());
        int index = random.nextInt(layers.size());
        Layer whole = layers.get(index);
        double cut = Math.min(whole.thickness(), 100) * random.nextDouble(0.01, 0.99);
        Profile profile = whole.profile();
        Profile lower = profile.hasRate() && profile.shape() != Profile.Shape.EXPONENTIAL
                ? Profile.binomial(profile.rate() / (1 + profile.rate() * cut), profile.power())
                : profile;
        layers.set(
                index,
                Layer.of(whole.resistivityAt(cut), whole.thickness() - cut).withProfile(lower));
        layers.add(index, Layer.of(whole.resistivity(), cut).withProfile(profile));
        for (List<Geometry> survey : List.of(SURFACE, BURIED)) {
            assertAgree(respond(Earth.of(layers), survey), respond(earth, survey), 1e-6);
        }
    }

    @Property(tries = 20, seed = "5")
    void potentialAndCurrentAreContinuousAcrossAnInterface(@ForAll long seed) {
        Earth earth = Cases.gradedLayers(new Random(seed));
        double depth = earth.top(1);
        double step = 1e-5 * Math.min(depth, earth.layer(1).thickness());
        List<Geometry> survey = IntStream.rangeClosed(-1, 1)
                .mapToObj(i -> poles(depth, depth / 2, depth + i * step))
                .toList();
        double[] response = respond(earth, survey);
        Arrays.setAll(response, i -> response[i] / survey.get(i).geometricFactor());
        double above = (response[1] - response[0]) / earth.resistivityAt(depth - step / 2);
        double below = (response[2] - response[1]) / earth.resistivityAt(depth + step / 2);
        assertThat(above / below).isCloseTo(1, within(0.01));
    }

    /** Murrell 1982, eq. 11.29, for σ = (1 + az)², with H₁ − Y₁ from its integral, DLMF 11.5.2. */
    @Test
    void agreesWithMurrellsClosedForm() {
        double rate = 0.005;
        double[] spacings = {1, 10, 100, 1000, 10_000};
        double[] expected = Arrays.stream(spacings).map(r -> murrell(rate * r)).toArray();
        List<Geometry> survey =
                Arrays.stream(spacings).mapToObj(r -> Geometry.symmetric(r, 0)).toList();
        assertAgree(
                respond(Earth.of(Layer.halfSpace(1).withProfile(Profile.binomial(rate, 2))), survey), expected, 1e-7);
    }

    private static double murrell(double x) {
        double step = 0.05;
        double integral = 0;
        for (double u = -20; u < 12; u += step) {
            double t = Math.exp(u);
            integral += step * t * Math.exp(-x * t) * t * t / (Math.sqrt(1 + t * t) + 1);
        }
        double struveLessNeumann = 2 / Math.PI * (1 + x * integral);
        return 1 - Math.PI * x * x / 2 * (struveLessNeumann - 2 / Math.PI);
    }

    /** For σ = exp(az), T = (√(a²/4 + λ²) − a/2)/λ, whose Schlumberger curve is exp(−ar/2). */
    @Test
    void anExponentialHalfSpaceFallsExponentially() {
        double rate = 0.02;
        double[] spacings = {1, 30, 300, 1000};
        List<Geometry> survey =
                Arrays.stream(spacings).mapToObj(r -> Geometry.symmetric(r, 0)).toList();
        assertAgree(
                respond(Earth.of(Layer.halfSpace(1).withProfile(Profile.exponential(rate))), survey),
                Arrays.stream(spacings).map(r -> Math.exp(-rate * r / 2)).toArray(),
                1e-7);
    }
}
