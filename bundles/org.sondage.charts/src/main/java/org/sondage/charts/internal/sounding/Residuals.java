package org.sondage.charts.internal.sounding;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.sondage.api.Interval;
import org.sondage.charts.Panel;
import org.sondage.charts.internal.plot.Axis;
import org.sondage.charts.internal.plot.Box;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.Pen;
import org.sondage.numerics.statistics.Quantiles;

/** The panel of residuals, with a band of one typical standard error about zero. */
final class Residuals {
    private Residuals() {}

    /** Returns the largest size among residuals, in per cent. */
    static double largest(double[] residuals) {
        return Arrays.stream(residuals)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    static DataPlot plot(Canvas canvas, Box frame, Readings readings, double largest) {
        double[] errors =
                Arrays.stream(readings.errors()).filter(Double::isFinite).toArray();
        double typical = errors.length == 0 ? 0 : 100 * Quantiles.nearest(errors, 0.5);
        double limit = Math.max(0.1, Math.max(1.25 * largest, 1.8 * typical));
        Axis residual = Axis.linear("residual", "Misfit (%)", new Interval(-limit, limit));
        Axis abscissa = readings.againstDepth() ? readings.abscissa().bare() : readings.abscissa();
        DataPlot plot = new DataPlot(canvas, Panel.RESIDUALS, frame, abscissa, residual);
        plot.plot()
                .fill(plot.strip(-typical, typical), canvas.tint(canvas.theme().faintInk(), 0.14));
        Rectangle2D zero = plot.strip(0, 0);
        plot.plot().below(graphics -> Pen.solid(canvas.theme().series(0), 1).draw(graphics, zero));
        return plot;
    }
}
