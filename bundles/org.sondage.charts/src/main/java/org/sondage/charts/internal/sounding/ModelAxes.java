package org.sondage.charts.internal.sounding;

import java.util.Arrays;
import java.util.List;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;
import org.sondage.api.survey.Geometry;
import org.sondage.charts.internal.plot.Axis;
import org.sondage.charts.internal.plot.Extent;
import org.sondage.numerics.statistics.Quantiles;

/** Chooses the axes on which models are drawn. */
final class ModelAxes {
    /** Up to this count each layer is a statement, to be shown and labelled; beyond it they sample a profile. */
    static final int FEW_LAYERS = 10;

    private static final int SAMPLES = 200;

    private ModelAxes() {}

    /**
     * Returns a depth axis that covers what the survey sees and every interface of the models with few layers. It is
     * logarithmic but beside borehole data.
     *
     * @param deepest a further depth in metres, shown unless it lies well beyond the longest spacing, or 0
     */
    static Axis depth(List<Geometry> survey, List<Earth> models, double deepest) {
        Interval spacings =
                new Extent(true).add(Abscissa.SPACING.values(survey)).range(0, 0.5);
        double top = spacings.low() / 3;
        double bottom = Math.max(spacings.high() / 2, Math.min(1.4 * deepest, 1.3 * spacings.high()));
        for (Earth model : models) {
            int last = model.layerCount() - 1;
            if (last > 0 && last < FEW_LAYERS) {
                top = Math.min(top, model.top(1) / 2);
                bottom = Math.max(bottom, 1.8 * model.top(last));
            }
        }
        Abscissa abscissa = Abscissa.of(survey);
        if (abscissa.isDepth()) {
            double electrodes = abscissa.axis(survey).range().high();
            double interfaces = models.stream()
                    .filter(model -> model.layerCount() <= FEW_LAYERS)
                    .mapToDouble(model -> 1.15 * model.top(model.layerCount() - 1))
                    .max()
                    .orElse(0);
            return Axis.linear("depth", "Depth (m)", new Interval(0, Math.max(electrodes, interfaces)))
                    .downwards();
        }
        return Axis.logarithmic("depth", "Depth (m)", new Interval(top, Math.max(bottom, 10 * top)))
                .downwards();
    }

    /** Returns the resistivities that a model has between the ends of a depth axis. */
    static double[] resistivities(Earth model, Axis depth) {
        return Trace.of(model, depth.range(), depth.logarithmic()).resistivities();
    }

    static Axis resistivity(Extent values) {
        return Axis.logarithmic("resistivity", "Resistivity (Ω·m)", values.range(0.14, 1));
    }

    /** Returns a resistivity axis for many models, which the wild ends of a few do not stretch. */
    static Axis resistivity(List<Earth> models, Axis depth, double[] apparent) {
        double[] depths = Trace.spread(depth.range().low(), depth.range().high(), depth.logarithmic(), SAMPLES);
        double[] all = models.stream()
                .flatMapToDouble(model -> Arrays.stream(depths).map(model::resistivityAt))
                .toArray();
        Extent extent = new Extent(true).add(apparent);
        if (all.length > 0) {
            double spare = models.size() > 3 ? 0.02 : 0;
            extent.add(Quantiles.nearest(all, spare), Quantiles.nearest(all, 1 - spare));
        }
        return resistivity(extent);
    }
}
