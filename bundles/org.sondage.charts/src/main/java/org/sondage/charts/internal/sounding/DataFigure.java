package org.sondage.charts.internal.sounding;

import java.awt.Dimension;
import java.util.List;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.Panel;
import org.sondage.charts.internal.plot.Box;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.CanvasFigure;
import org.sondage.charts.internal.plot.Legend;
import org.sondage.charts.internal.plot.Type;

/** The readings of a sounding alone. */
public final class DataFigure extends CanvasFigure {
    private final Sounding sounding;
    private final String remark;

    /** Makes the figure, with a remark such as why there is no model, or an empty string. */
    public DataFigure(Sounding sounding, String remark) {
        this.sounding = sounding;
        this.remark = remark;
    }

    @Override
    public String title() {
        return Captions.title(sounding);
    }

    @Override
    public Dimension preferredSize() {
        return new Dimension(900, 560);
    }

    @Override
    protected void paint(Canvas canvas, Box box) {
        Readings readings = new Readings(sounding, Double.NaN, List.of());
        Legend legend = new Legend(canvas);
        readings.describe(legend, canvas.theme());
        Box body = legend.drawBelow(canvas.heading(box, title(), Captions.of(sounding)));
        if (!remark.isEmpty()) {
            canvas.remark(Type.BODY, remark, body.right(0.39 * body.width() - 30));
            body = body.left(0.61 * body.width());
        }
        DataPlot plot =
                new DataPlot(canvas, Panel.DATA, body.withinAxes(), readings.abscissa(), readings.ordinate(List.of()));
        readings.addTo(plot);
        plot.plot().draw();
    }
}
