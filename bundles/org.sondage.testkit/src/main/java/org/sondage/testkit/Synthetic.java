package org.sondage.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Fit;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

/** Makes soundings of a known earth, for the tests of an inversion. */
public final class Synthetic {
    private Synthetic() {}

    /** Returns Schlumberger readings at AB/2 from 1 to 500 m, even in the logarithm, with MN/2 a tenth of AB/2. */
    public static List<Geometry> schlumberger(int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.pow(500, i / (count - 1.0)))
                .mapToObj(halfAb -> Geometry.symmetric(halfAb, halfAb / 10))
                .toList();
    }

    /** Returns a request to invert the response of an earth, with seeded normal noise of this size on ln ρa. */
    public static InversionRequest request(
            ForwardModel forward, Earth earth, List<Geometry> survey, double noise, long seed) {
        double[] response = new double[survey.size()];
        forward.prepare(survey, Settings.none()).respond(earth, response);
        SplittableRandom random = new SplittableRandom(seed);
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < response.length; i++) {
            readings.add(Reading.of(survey.get(i), response[i] * Math.exp(noise * random.nextGaussian())));
        }
        return InversionRequest.of(
                Sounding.of("synthetic", "general", readings), asked -> forward.prepare(asked, Settings.none()));
    }

    /** Returns how well an earth fits the readings of a request, at the error assumed for those that state none. */
    public static Fit fit(InversionRequest request, Earth earth) {
        double[] errors = request.relativeErrors();
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < errors.length; i++) {
            readings.add(request.sounding().readings().get(i).withRelativeError(errors[i]));
        }
        double[] predicted = new double[errors.length];
        request.simulation().respond(earth, predicted);
        return Fit.of(request.sounding().withReadings(readings), predicted, Double.NaN);
    }
}
