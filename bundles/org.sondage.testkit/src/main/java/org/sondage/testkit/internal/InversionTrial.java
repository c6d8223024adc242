package org.sondage.testkit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

/** A synthetic sounding to put to an inversion, and the judge of what comes back. */
final class InversionTrial {
    private static final double ERROR = 0.02;

    private final Inversion inversion;
    private final Earth truth;
    private final Simulation reference;
    private final Function<List<Geometry>, Simulation> simulations;
    private final InversionRequest request;
    private @Nullable Solution solution;

    /** Makes noise-free data. A method that does not apply as it stands is offered a layer count, then a rough start. */
    InversionTrial(
            Inversion inversion,
            Settings settings,
            ForwardModel forward,
            Earth truth,
            List<Geometry> survey,
            String array) {
        this.inversion = inversion;
        this.truth = truth;
        reference = new ReferenceSimulation(survey);
        simulations = asked -> forward.prepare(asked, Settings.none());
        double[] data = new double[survey.size()];
        reference.respond(truth, data);
        List<Reading> readings = IntStream.range(0, data.length)
                .mapToObj(i -> Reading.of(survey.get(i), data[i]))
                .toList();
        InversionRequest plain = InversionRequest.of(Sounding.of("contract", array, readings), simulations)
                .withSettings(settings)
                .withAssumedError(ERROR);
        request = Stream.of(
                        Constraints.none(),
                        Constraints.none().withLayerCount(truth.layerCount()),
                        Constraints.none().withStart(roughStart(truth)))
                .map(plain::withConstraints)
                .filter(offer -> limitation(offer).isEmpty())
                .findFirst()
                .orElse(plain);
    }

    /** Returns why the method does not apply, whatever it is offered. */
    Optional<String> limitation() {
        return limitation(request);
    }

    Optional<String> limitation(InversionRequest variant) {
        return inversion.refusal(variant).map(Finding::message);
    }

    /** Returns an earth near the truth whose response is 25 % too high. */
    static Earth roughStart(Earth truth) {
        return Earth.of(
                Arrays.stream(truth.resistivities())
                        .map(resistivity -> 1.25 * resistivity)
                        .toArray(),
                Arrays.stream(truth.thicknesses())
                        .map(thickness -> 1.3 * thickness)
                        .toArray());
    }

    Earth truth() {
        return truth;
    }

    InversionRequest request() {
        return request;
    }

    /** Returns the request with each apparent resistivity multiplied by a factor that depends on its index. */
    InversionRequest distorted(IntToDoubleFunction factor) {
        List<Reading> readings = new ArrayList<>(request.sounding().readings());
        for (int i = 0; i < readings.size(); i++) {
            Reading reading = readings.get(i);
            readings.set(i, reading.withApparentResistivity(reading.apparentResistivity() * factor.applyAsDouble(i)));
        }
        return withReadings(readings);
    }

    /** Returns the request for other readings. */
    InversionRequest withReadings(List<Reading> readings) {
        return requestLikeThis(request.sounding().withReadings(readings), simulations);
    }

    /** Returns the request with its progress and its forward calls going to a meter. */
    InversionRequest measuredBy(WorkMeter meter) {
        return requestLikeThis(request.sounding(), simulations.andThen(meter::counting))
                .withProgress(meter);
    }

    private InversionRequest requestLikeThis(Sounding sounding, Function<List<Geometry>, Simulation> forward) {
        return InversionRequest.of(sounding, forward)
                .withSettings(request.settings())
                .withConstraints(request.constraints())
                .withAssumedError(ERROR);
    }

    /** Returns the solution of the request as it stands, which is computed once. */
    Solution solution() {
        if (solution == null) {
            solution = solve(request);
        }
        return solution;
    }

    Solution solve(InversionRequest variant) {
        limitation(variant).ifPresent(reason -> {
            throw Check.notApplicable(reason);
        });
        try {
            Solution found = inversion.invert(variant);
            Check.require(found != null, "it returns null");
            return found;
        } catch (InputException refused) {
            Check.require(!isThrownByAnEarth(refused), "it builds an impossible model: " + refused.getMessage());
            throw refused;
        }
    }

    /** A layer refuses NaN as bad input, which would pass for the method's own refusal of the data. */
    private static boolean isThrownByAnEarth(InputException refused) {
        return Arrays.stream(refused.getStackTrace())
                .map(StackTraceElement::getClassName)
                .dropWhile(InputException.class.getName()::equals)
                .limit(1)
                .anyMatch(thrower -> thrower.startsWith(Earth.class.getPackageName() + "."));
    }

    void requireFit(Solution found) {
        double misfit = misfit(found.earth());
        Check.require(
                misfit <= uniformMisfit() / 2,
                "its model misfits the response of " + truth + " by " + percent(misfit) + ", and uniform ground by "
                        + percent(uniformMisfit()) + "; at most half of that is allowed");
    }

    static String percent(double fraction) {
        return Numbers.text(100 * fraction, 3) + " %";
    }

    /** Returns the RMS of ln(predicted/observed). */
    double misfit(Earth earth) {
        return distance(respond(earth), request.observed());
    }

    /** Returns the misfit of the best uniform ground, which any inversion must beat. */
    double uniformMisfit() {
        double level = Math.exp(
                Arrays.stream(request.observed()).map(Math::log).average().orElseThrow());
        return misfit(Earth.of(Layer.halfSpace(level)));
    }

    double[] respond(Earth earth) {
        double[] response = new double[request.survey().size()];
        reference.respond(ForwardCase.slice(earth, 40), response);
        return response;
    }

    static double distance(double[] first, double[] second) {
        return Math.sqrt(IntStream.range(0, first.length)
                .mapToDouble(i -> Math.pow(Math.log(first[i] / second[i]), 2))
                .average()
                .orElseThrow());
    }
}
