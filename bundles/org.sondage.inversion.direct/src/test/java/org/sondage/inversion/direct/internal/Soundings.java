package org.sondage.inversion.direct.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.survey.Dipole;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.forward.filter.internal.FilterForwardModel;

/** Synthetic soundings for the tests. */
public final class Soundings {
    /** The eight arrays of Niwas and de Lima's unified equation, and two with finite dipoles. */
    public enum Layout {
        SCHLUMBERGER,
        WENNER,
        POLE_POLE,
        POLE_DIPOLE,
        RADIAL,
        PERPENDICULAR,
        PARALLEL,
        AZIMUTHAL,
        FINITE_MN,
        DIPOLE_DIPOLE;

        public Geometry at(double r) {
            double bearing = Math.toRadians(30);
            DoubleFunction<Geometry> dipoles = azimuth -> Geometry.of(
                    Dipole.ideal(Electrode.at(0), 0),
                    Dipole.ideal(new Electrode(r * Math.cos(bearing), r * Math.sin(bearing), 0), azimuth));
            return switch (this) {
                case SCHLUMBERGER -> Geometry.symmetric(r, 0);
                case WENNER -> Geometry.symmetric(1.5 * r, 0.5 * r);
                case POLE_POLE -> Geometry.of(Electrode.at(0), null, Electrode.at(r), null);
                case POLE_DIPOLE -> Geometry.of(Electrode.at(0), null, Electrode.at(r), Electrode.at(1.1 * r));
                case RADIAL -> dipoles.apply(bearing);
                case PERPENDICULAR -> dipoles.apply(Math.PI / 2);
                case PARALLEL -> dipoles.apply(0);
                case AZIMUTHAL -> dipoles.apply(bearing + Math.PI / 2);
                case FINITE_MN -> Geometry.symmetric(r, r < 20 ? 0.4 : 8);
                case DIPOLE_DIPOLE ->
                    Geometry.of(Electrode.at(0), Electrode.at(-r / 3), Electrode.at(r), Electrode.at(4 * r / 3));
            };
        }

        /** Returns so many readings at spacings evenly spread in logarithm. */
        public List<Geometry> survey(double shortest, double longest, int count) {
            return IntStream.range(0, count)
                    .mapToObj(i -> at(shortest * Math.pow(longest / shortest, i / (count - 1.0))))
                    .toList();
        }
    }

    private Soundings() {}

    public static double[] response(Earth earth, List<Geometry> survey) {
        double[] response = new double[survey.size()];
        new FilterForwardModel().prepare(survey, Settings.none()).respond(earth, response);
        return response;
    }

    static InversionRequest request(Earth truth, List<Geometry> survey, double noise) {
        Random random = new Random(7);
        double[] values = response(truth, survey);
        for (int i = 0; i < values.length; i++) {
            values[i] *= 1 + noise * random.nextGaussian();
        }
        return request(survey, values);
    }

    static InversionRequest request(List<Geometry> survey, double[] values) {
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            readings.add(Reading.of(survey.get(i), values[i]));
        }
        return InversionRequest.of(
                Sounding.of("test", "general", readings),
                geometries -> new FilterForwardModel().prepare(geometries, Settings.none()));
    }

    /** Returns the RMS of the relative residuals. */
    static double misfit(InversionRequest request, Earth earth) {
        double[] response = response(earth, request.survey());
        double[] observed = request.observed();
        return Math.sqrt(IntStream.range(0, observed.length)
                .mapToDouble(i -> Math.pow(response[i] / observed[i] - 1, 2))
                .average()
                .orElseThrow());
    }
}
