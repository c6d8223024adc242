package org.sondage.charts;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.sondage.api.Selection;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Fit;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Posterior;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;

/** Results to draw. Their curves only resemble responses: a figure shows whatever it is given. */
final class Samples {
    static final Earth EARTH = Earth.of(new double[] {200, 20, 1000}, new double[] {4, 26});

    private Samples() {}

    static double curve(Earth earth, double spacing) {
        return Math.exp(IntStream.range(0, 200)
                .mapToDouble(i -> Math.log(earth.resistivityAt(-0.4 * spacing * Math.log((i + 0.5) / 200))))
                .average()
                .orElseThrow());
    }

    static List<Geometry> schlumberger() {
        return IntStream.range(0, 20)
                .mapToObj(i -> Geometry.symmetric(Math.pow(10, i / 7.5), 0))
                .toList();
    }

    static List<Geometry> borehole() {
        return IntStream.rangeClosed(1, 25)
                .mapToObj(i -> Geometry.of(Electrode.at(0), null, new Electrode(10, 0, 2.0 * i), null))
                .toList();
    }

    static Result result(String name, Earth earth, List<Geometry> survey) {
        Random random = new Random(name.hashCode());
        double[] predicted = survey.stream()
                .mapToDouble(geometry -> curve(earth, geometry.spacing()))
                .toArray();
        List<Reading> readings = IntStream.range(0, predicted.length)
                .mapToObj(i -> Reading.of(survey.get(i), predicted[i] * Math.exp(0.03 * random.nextGaussian())))
                .toList();
        return result(Sounding.of(name, "schlumberger", readings), Solution.of(earth), predicted);
    }

    static Result result(Sounding sounding, Solution solution, double[] predicted) {
        Fit fit = Fit.of(sounding, predicted, 0.03).withResolvedDepth(80);
        return Result.of(job(sounding), solution, fit);
    }

    static Result result() {
        return result("VES 1", EARTH, schlumberger());
    }

    static Result at(Station station, String name, Earth earth) {
        Result result = result(name, earth, schlumberger());
        return result(
                result.sounding().withStation(station),
                result.solution(),
                result.fit().predicted());
    }

    static Job job(Sounding sounding) {
        return new Job(sounding, Recipe.of(Selection.of("layered")));
    }

    static Result posterior() {
        Random random = new Random(1);
        List<Earth> samples = IntStream.range(0, 400)
                .mapToObj(i -> Earth.of(
                        Arrays.stream(EARTH.resistivities())
                                .map(value -> value * Math.exp(0.2 * random.nextGaussian()))
                                .toArray(),
                        Arrays.stream(EARTH.thicknesses())
                                .map(value -> value * Math.exp(0.2 * random.nextGaussian()))
                                .toArray()))
                .toList();
        double[] depths =
                IntStream.range(0, 60).mapToDouble(i -> 0.5 * Math.pow(1.1, i)).toArray();
        Result plain = result();
        return result(
                plain.sounding(),
                plain.solution().withPosterior(Posterior.of(samples, depths)),
                plain.fit().predicted());
    }

    static StationLayout layout(List<Result> results) {
        return StationLayout.of(results.stream().map(Result::sounding).toList());
    }
}
