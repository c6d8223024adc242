package org.sondage.inversion.layered.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.forward.filter.internal.FilterForwardModel;

/** Soundings computed from known earths. */
final class Synthetic {
    static final ForwardModel FORWARD = new FilterForwardModel();
    static final List<Geometry> SCHLUMBERGER = survey("schlumberger", 25);
    /** Three layers, all well resolved. */
    static final Earth AQUIFER = Earth.of(new double[] {200, 25, 150}, new double[] {4, 30});

    private Synthetic() {}

    /** Returns spacings from 1 to 500 m of an array. */
    static List<Geometry> survey(String array, int readings) {
        return IntStream.range(0, readings)
                .mapToDouble(i -> Math.pow(500, i / (readings - 1.0)))
                .mapToObj(a -> switch (array) {
                    case "wenner" -> Geometry.symmetric(1.5 * a, 0.5 * a);
                    case "pole-pole" -> Geometry.of(Electrode.at(0), null, Electrode.at(a), null);
                    case "dipole-dipole" ->
                        Geometry.of(Electrode.at(0), Electrode.at(-a / 2), Electrode.at(1.5 * a), Electrode.at(2 * a));
                    default -> Geometry.symmetric(a, a / 10);
                })
                .toList();
    }

    static double[] response(Earth earth, List<Geometry> survey) {
        double[] response = new double[survey.size()];
        FORWARD.prepare(survey, Settings.none()).respond(earth, response);
        return response;
    }

    /** Returns the response with seeded Gaussian noise of this relative size. */
    static double[] noisy(Earth earth, List<Geometry> survey, double noise, long seed) {
        Random random = new Random(seed);
        return Arrays.stream(response(earth, survey))
                .map(value -> value * Math.exp(noise * random.nextGaussian()))
                .toArray();
    }

    static Sounding sounding(List<Geometry> survey, double[] values) {
        return Sounding.of(
                "synthetic",
                "general",
                IntStream.range(0, values.length)
                        .mapToObj(i -> Reading.of(survey.get(i), values[i]))
                        .toList());
    }

    static InversionRequest request(Sounding sounding) {
        return InversionRequest.of(sounding, survey -> FORWARD.prepare(survey, Settings.none()));
    }

    static InversionRequest request(List<Geometry> survey, double[] values) {
        return request(sounding(survey, values));
    }

    static InversionRequest request(Earth earth, double noise, long seed) {
        return request(SCHLUMBERGER, noisy(earth, SCHLUMBERGER, noise, seed));
    }

    static Solution invert(InversionRequest request) {
        return new LayeredInversion().invert(request);
    }

    static Constraints layers(int count) {
        return Constraints.none().withLayerCount(count);
    }

    /** Returns Σ(ln(predicted/observed)/error)² for one relative error. */
    static double squares(InversionRequest request, Earth earth, double error) {
        double[] predicted = response(earth, request.survey());
        double[] observed = request.observed();
        return IntStream.range(0, observed.length)
                .mapToDouble(i -> Math.pow(Math.log(predicted[i] / observed[i]) / error, 2))
                .sum();
    }

    static void assertClose(Earth found, Earth truth, double percent) {
        assertThat(found.layerCount()).as("layers of %s", found).isEqualTo(truth.layerCount());
        for (Parameter parameter : truth.parameters()) {
            assertThat(found.value(parameter))
                    .as("%s of %s", parameter, found)
                    .isCloseTo(truth.value(parameter), withinPercentage(percent));
        }
    }
}
