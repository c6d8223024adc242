package org.sondage.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Term;
import org.sondage.numerics.hankel.HankelFilter;

/** The baseline: a 201-point filter applied to each distinct electrode distance, with {@link Math#tanh}. */
final class TextbookFilter {
    private static final int POINTS = 201;

    private final List<Geometry> survey;
    private final double[] abscissae = new double[POINTS];
    private final double[] weights = new double[POINTS];

    TextbookFilter(List<Geometry> survey) {
        this.survey = survey;
        HankelFilter filter = HankelFilter.withNodesPerOctave(5);
        int first = filter.lastNode(1) - POINTS + 1;
        Arrays.setAll(abscissae, j -> filter.wavenumber(first + j));
        filter.addWeights(1, 0, 1, first, weights);
    }

    void respond(double[] resistivities, double[] thicknesses, double[] response) {
        for (int i = 0; i < response.length; i++) {
            response[i] = 0;
            for (Term term : survey.get(i).terms()) {
                response[i] += term.weight() * potential(resistivities, thicknesses, term.offset());
            }
        }
    }

    private double potential(double[] resistivities, double[] thicknesses, double distance) {
        double sum = 0;
        for (int j = 0; j < POINTS; j++) {
            double wavenumber = abscissae[j] / distance;
            double transform = resistivities[thicknesses.length];
            for (int layer = thicknesses.length - 1; layer >= 0; layer--) {
                double tanh = Math.tanh(wavenumber * thicknesses[layer]);
                transform = (transform + resistivities[layer] * tanh) / (1 + transform * tanh / resistivities[layer]);
            }
            sum += weights[j] * transform;
        }
        return sum / distance;
    }
}
