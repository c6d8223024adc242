package org.sondage.testkit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;
import org.sondage.api.forward.Simulation;

/**
 * Compares the derivatives of a simulation with central differences of the responses of another of the same model.
 *
 * @param accuracy the relative error of a response
 */
record DerivativeCheck(ForwardCase trial, Simulation tested, Simulation differenced, double accuracy) {
    /** Returns false if the model refuses the earths that the differences need. */
    boolean run() {
        Earth earth = trial.earth();
        List<Parameter> asked = Surveys.shuffled(earth.parameters());
        if (!matches(asked, (response, jacobian) -> tested.differentiate(earth, asked, response, jacobian))) {
            return false;
        }
        int layers = earth.layerCount();
        return earth.isGraded()
                || matches(
                        Stream.concat(
                                        IntStream.range(0, layers).mapToObj(Parameter::resistivity),
                                        IntStream.range(0, layers - 1).mapToObj(Parameter::thickness))
                                .toList(),
                        (response, jacobian) -> tested.differentiate(
                                layers, earth.resistivities(), earth.thicknesses(), response, jacobian));
    }

    private boolean matches(List<Parameter> parameters, BiConsumer<double[], double[][]> differentiation) {
        double[] expectedResponse = unwritten();
        double[][] expected = parameters.stream().map(parameter -> unwritten()).toArray(double[][]::new);
        // Only the response is taken over, so that the derivatives are the default differences.
        Simulation byDifferences = (moved, into) -> differenced.respond(moved, into);
        if (Check.refuses(() -> byDifferences.differentiate(trial.earth(), parameters, expectedResponse, expected))) {
            return false;
        }
        double[] response = unwritten();
        double[][] jacobian = parameters.stream().map(parameter -> unwritten()).toArray(double[][]::new);
        differentiation.accept(response, jacobian);
        ForwardRules.compare(trial, response, expectedResponse, accuracy);
        for (int p = 0; p < jacobian.length; p++) {
            double largest = Arrays.stream(expected[p]).map(Math::abs).max().orElse(0);
            for (int i = 0; i < response.length; i++) {
                double size = Math.abs(response[i]);
                // A loose accuracy must not pass a derivative that is wrong altogether.
                double allowed = Math.max(1e-3 * Math.max(size, largest), Math.min(10 * accuracy * size, largest / 4));
                Check.require(
                        Math.abs(jacobian[p][i] - expected[p][i]) <= allowed,
                        "its derivative by " + parameters.get(p) + " is " + Numbers.text(jacobian[p][i]) + " at "
                                + trial.survey().get(i) + " over " + trial.earth() + ", where differences give "
                                + Numbers.text(expected[p][i]));
            }
        }
        return true;
    }

    /** NaN shows a place that is skipped or added to. */
    private double[] unwritten() {
        double[] row = new double[trial.survey().size()];
        Arrays.fill(row, Double.NaN);
        return row;
    }
}
