package org.sondage.inversion.layered.internal;

import java.util.ArrayList;
import java.util.List;

/** Models from which a search sets out. Each is a vector of the given space, which the solver brings within bounds. */
final class Starts {
    /** Where interfaces lie in the range of depths: evenly spread, crowded at the top, and crowded at the bottom. */
    private static final double[][] SPANS = {{0, 1}, {-0.1, 0.65}, {0.35, 1.1}};
    /** An apparent resistivity understates the contrast of the layer that causes it. */
    private static final double CONTRAST = 1.3;

    /** The contrast in ln ρ of a half-space that is to turn the end of the curve. */
    private static final double TURN = 2;

    private Starts() {}

    /** Returns models whose layers take their resistivities from the curve. */
    static List<double[]> offTheCurve(Observations data, ModelSpace space) {
        List<double[]> starts = new ArrayList<>();
        int interfaces = space.layerCount - 1;
        for (int s = 0; s < (interfaces == 0 ? 1 : SPANS.length); s++) {
            double width = (SPANS[s][1] - SPANS[s][0]) / Math.max(1, interfaces);
            double[] model = space.centre.clone();
            double above = data.curveAt(data.shallowest - 1);
            model[0] = above;
            double top = 0;
            for (int i = 1; i <= interfaces; i++) {
                double bottom = Math.exp(data.depthAt(SPANS[s][0] + (i - 0.5) * width));
                model[space.thickness(i - 1)] = Math.log(bottom - top);
                top = bottom;
                double seen =
                        data.curveAt(i == interfaces ? data.deepest + 1 : data.depthAt(SPANS[s][0] + i * width) + 0.3);
                model[i] = above + CONTRAST * (seen - above);
                above = seen;
            }
            starts.add(model);
        }
        return starts;
    }

    /** Returns a model of one layer fewer with each layer in turn cut in two, which leaves its response as it is. */
    static List<double[]> bySplitting(Candidate simpler, ModelSpace space) {
        Observations data = simpler.data;
        ModelSpace from = simpler.space;
        List<double[]> starts = new ArrayList<>();
        for (int split = 0; split < from.layerCount; split++) {
            double[] model = new double[space.size];
            for (int i = 0; i < space.layerCount; i++) {
                model[i] = simpler.model[i <= split ? i : i - 1];
            }
            double top = 0;
            for (int i = 0; i < from.layerCount; i++) {
                double bottom =
                        i == split ? cut(data, simpler, split) : from.bottom(simpler.model, i < split ? i : i - 1);
                model[space.thickness(i)] = Math.log(bottom - top);
                top = bottom;
            }

            starts.add(model);
        }
        // A half-space that carries on where the last reading leaves the curve, which a split alone would not find.
        double[] turned = starts.get(starts.size() - 1).clone();
        double[] misses = simpler.residuals.clone();
        simpler.errors.whiten(misses);
        turned[from.layerCount] -= Math.signum(misses[data.end(1)]) * TURN;
        turned[space.thickness(from.layerCount - 1)] = Math.log(Math.max(
                2 * data.depths[data.end(1)] - from.bottom(simpler.model, from.layerCount - 2),
                data.depths[data.end(1)] / 2));
        starts.add(turned);
        return starts;
    }

    /** Returns the depth in metres of the middle of a layer, on a logarithmic scale that ends where the data do. */
    private static double cut(Observations data, Candidate candidate, int layer) {
        ModelSpace space = candidate.space;
        double top = space.bottom(candidate.model, layer - 1);
        double bottom = layer < space.layerCount - 1
                ? space.bottom(candidate.model, layer)
                : Math.max(6 * top, Math.exp(data.deepest + 1));
        return Math.sqrt(bottom * (layer > 0 ? top : Math.min(bottom / 4, Math.exp(data.shallowest - 1))));
    }
}
