package org.sondage.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Term;

/**
 * The depth of investigation of Christiansen and Auken (2012). The model is cut into thin layers; each has the
 * sensitivity Σ|∂ln ρa/∂ln ρ|/error over the data; the depth is where these, summed from the bottom, reach 0.8.
 */
final class DepthOfInvestigation {
    private static final double THRESHOLD = 0.8;
    private static final int CELLS = 32;
    /** A model of more layers is a sampled profile, whose single layers mean nothing. */
    private static final int FEW_LAYERS = 15;

    private DepthOfInvestigation() {}

    /** Returns the depth in metres, which is at most three times the longest path of the survey. */
    static double of(Earth earth, List<Geometry> survey, double[] relativeErrors, Simulation simulation) {
        double[] tops = cellTops(earth, survey);
        int cells = tops.length;
        double[] resistivities = new double[cells];
        double[] thicknesses = new double[cells - 1];
        List<Parameter> parameters = new ArrayList<>(cells);
        for (int j = 0; j < cells; j++) {
            double bottom = j + 1 < cells ? tops[j + 1] : tops[j];
            resistivities[j] = earth.resistivityAt((tops[j] + bottom) / 2);
            parameters.add(Parameter.resistivity(j));
        }
        Arrays.setAll(thicknesses, j -> tops[j + 1] - tops[j]);
        double[] response = new double[survey.size()];
        double[][] jacobian = new double[cells][survey.size()];
        simulation.differentiate(Earth.of(resistivities, thicknesses), parameters, response, jacobian);

        double below = 0;
        for (int j = cells - 1; j >= 0; j--) {
            double sensitivity = 0;
            for (int i = 0; i < response.length; i++) {
                sensitivity += Math.abs(jacobian[j][i] / response[i]) / relativeErrors[i];
            }
            if (below + sensitivity >= THRESHOLD) {
                // The sum falls off as a power of depth, so it is interpolated in logarithms.
                double part = Math.log((below + sensitivity) / THRESHOLD) / Math.log((below + sensitivity) / below);
                return j == cells - 1
                        ? tops[j]
                        : j == 0 ? part * tops[1] : tops[j] * Math.pow(tops[j + 1] / tops[j], part);
            }
            below += sensitivity;
        }
        return Double.NaN;
    }

    private static double[] cellTops(Earth earth, List<Geometry> survey) {
        double shortest = Double.POSITIVE_INFINITY;
        double longest = 0;
        for (Geometry geometry : survey) {
            shortest = Math.min(shortest, geometry.spacing());
            for (Term term : geometry.terms()) {
                longest = Math.max(longest, term.offset() + Math.max(term.sourceDepth(), term.receiverDepth()));
            }
        }
        double first = shortest / 4;
        double last = 3 * longest;
        TreeSet<Double> tops = new TreeSet<>(List.of(0.0));
        for (int j = 0; j < CELLS; j++) {
            tops.add(first * Math.pow(last / first, j / (CELLS - 1.0)));
        }
        for (int i = 1; earth.layerCount() <= FEW_LAYERS && i < earth.layerCount() && earth.top(i) < last; i++) {
            tops.add(earth.top(i));
        }
        return tops.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
