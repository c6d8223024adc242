package org.sondage.forward.filter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Profile;
import org.sondage.api.survey.Dipole;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;

/** Earths, surveys and comparisons for the tests of the filter. */
final class Cases {
    static final FilterForwardModel FILTER = new FilterForwardModel();

    private Cases() {}

    static double logUniform(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    static Earth uniformLayers(Random random, double contrast) {
        int count = 2 + random.nextInt(5);
        return Earth.of(
                DoubleStream.generate(() -> logUniform(random, 1, contrast))
                        .limit(count)
                        .toArray(),
                DoubleStream.generate(() -> logUniform(random, 0.1, 200))
                        .limit(count - 1)
                        .toArray());
    }

    /** Returns layers of every closed form, in which conductivity changes up to 20 times either way. */
    static Earth gradedLayers(Random random) {
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : uniformLayers(random, 300).layers()) {
            double change = logUniform(random, layer.isHalfSpace() ? 1 : 0.05, 20);
            double length = layer.isHalfSpace() ? 3000 : layer.thickness();
            double power = (0.5 + 2 * random.nextDouble()) * (layer.isHalfSpace() || random.nextBoolean() ? 1 : -1);
            List<Profile> profiles = List.of(
                    Profile.constant(),
                    Profile.linear((change - 1) / length),
                    Profile.binomial((Math.pow(change, 1 / power) - 1) / length, power),
                    Profile.exponential(Math.log(change) / length));
            layers.add(layer.withProfile(profiles.get(random.nextInt(profiles.size()))));
        }
        return Earth.of(layers);
    }

    /** Returns ideal Schlumberger, Wenner, pole-pole, dipole-dipole and ideal radial dipole readings. */
    static List<Geometry> surfaceSurvey(double... spacings) {
        return Arrays.stream(spacings)
                .boxed()
                .flatMap(r -> Stream.of(
                        Geometry.symmetric(r, 0),
                        Geometry.symmetric(r, r / 3),
                        Geometry.of(Electrode.at(0), null, Electrode.at(r), null),
                        Geometry.of(Electrode.at(-r / 8), Electrode.at(0), Electrode.at(r), Electrode.at(r * 9 / 8)),
                        Geometry.of(Dipole.ideal(Electrode.at(0), 0), Dipole.ideal(Electrode.at(r), 0))))
                .toList();
    }

    static Geometry poles(double offset, double sourceDepth, double receiverDepth) {
        return Geometry.of(new Electrode(0, 0, sourceDepth), null, new Electrode(offset, 0, receiverDepth), null);
    }

    static double[] respond(Earth earth, List<Geometry> survey) {
        double[] response = new double[survey.size()];
        FILTER.prepare(survey, Settings.none()).respond(earth, response);
        return response;
    }

    static void assertAgree(double[] actual, double[] expected, double tolerance) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < actual.length; i++) {
            assertThat(actual[i] / expected[i]).as("reading %d", i).isCloseTo(1, within(tolerance));
        }
    }
}
