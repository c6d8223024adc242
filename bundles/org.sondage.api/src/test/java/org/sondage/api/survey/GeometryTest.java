package org.sondage.api.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class GeometryTest {
    /** Sums the terms over a point image at depth t, whose potential is 1/√(r² + t²). */
    private static double overImage(Geometry geometry, double depth) {
        double sum = 0;
        for (Term term : geometry.terms()) {
            double r = term.offset();
            double square = r * r + depth * depth;
            double[] derivatives = {
                Math.pow(square, -0.5),
                -r * Math.pow(square, -1.5),
                (2 * r * r - depth * depth) * Math.pow(square, -2.5)
            };
            sum += term.weight() * derivatives[term.derivative()];
        }
        return sum;
    }

    private static Dipole finite(Electrode centre, double azimuth) {
        double x = 1e-3 * Math.cos(azimuth);
        double y = 1e-3 * Math.sin(azimuth);
        return Dipole.of(
                new Electrode(centre.x() - x, centre.y() - y, 0), new Electrode(centre.x() + x, centre.y() + y, 0));
    }

    @Test
    void geometricFactorsAreThoseOfTheTextbooks() {
        assertThat(Geometry.symmetric(15, 5).geometricFactor()).isCloseTo(2 * Math.PI * 10, within(1e-10));
        assertThat(Geometry.symmetric(20, 1).geometricFactor()).isCloseTo(Math.PI * (400 - 1) / 2, within(1e-9));
        Geometry oneHole = Geometry.of(new Electrode(0, 0, 10), null, new Electrode(0, 0, 14), null);
        assertThat(oneHole.geometricFactor()).isCloseTo(4 * Math.PI / (1 / 4.0 + 1 / 24.0), within(1e-10));
    }

    @Property(seed = "2", tries = 200)
    void anIdealDipoleIsTheLimitOfAShortOne(
            @ForAll @DoubleRange(min = -0.5, max = 0.5) double sourceAzimuth,
            @ForAll @DoubleRange(min = -0.5, max = 0.5) double receiverAzimuth,
            @ForAll @DoubleRange(min = -5, max = 5) double across) {
        Electrode from = Electrode.at(0);
        Electrode to = new Electrode(20, across, 0);
        double expected = overImage(Geometry.of(finite(from, sourceAzimuth), finite(to, receiverAzimuth)), 12);
        Dipole source = Dipole.ideal(from, sourceAzimuth);
        Dipole receiver = Dipole.ideal(to, receiverAzimuth);
        assertThat(overImage(Geometry.of(source, receiver), 12)).isCloseTo(expected, within(1e-5));
        assertThat(overImage(Geometry.of(source, finite(to, receiverAzimuth)), 12))
                .isCloseTo(expected, within(1e-5));
        assertThat(overImage(Geometry.of(finite(from, sourceAzimuth), receiver), 12))
                .isCloseTo(expected, within(1e-5));
    }

    @Test
    void symmetryIsFoundAnywhereOnALine() {
        Geometry shifted = Geometry.of(Electrode.at(100), Electrode.at(130), Electrode.at(110), Electrode.at(120));
        assertThat(shifted.isSymmetric()).isTrue();
        assertThat(shifted).hasToString("AB/2 = 15 m, MN/2 = 5 m");
        assertThat(Geometry.of(Electrode.at(0), Electrode.at(30), Electrode.at(5), Electrode.at(15))
                        .isSymmetric())
                .isFalse();
    }

    @Test
    void aLayoutThatMeasuresNothingIsRefused() {
        assertThatThrownBy(() -> Geometry.symmetric(20, 25)).hasMessage("MN/2 (25 m) must be smaller than AB/2 (20 m)");
        assertThatThrownBy(() ->
                        Geometry.of(Electrode.at(-5), Electrode.at(5), new Electrode(0, 1, 0), new Electrode(0, 3, 0)))
                .hasMessageContaining("geometric factor");
        assertThatThrownBy(() -> Geometry.of(Electrode.at(0), null, Electrode.at(0), null))
                .hasMessageContaining("same place");
        assertThatThrownBy(() -> new Electrode(0, 0, -1)).hasMessageContaining("above the ground");
    }

    @Test
    void theDigestFollowsTheReadingsAndNotTheName() {
        Reading reading = Reading.of(Geometry.symmetric(10, 1), 50);
        Sounding sounding = Sounding.of("a", "schlumberger", List.of(reading));
        assertThat(sounding.withName("b").digest()).isEqualTo(sounding.digest()).hasSize(64);
        assertThat(sounding.withReadings(List.of(reading.withMasked(true))).digest())
                .isNotEqualTo(sounding.digest());
    }
}
