package org.sondage.charts.internal.plot;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.sondage.charts.Scale;

/** A JFreeChart axis that follows a {@link Scale}, linear or logarithmic, and is labelled by {@link Ticks}. */
final class PlainAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private static final double GAP_ACROSS = 12;
    private static final double GAP_DOWN = 7;

    private final transient Scale scale;
    private final transient List<Ticks.Tick> ticks;
    private final double widestLabel;

    PlainAxis(Canvas canvas, Axis axis, Scale scale, boolean horizontal, boolean small) {

        this.scale = scale;
        Type type = small ? Type.TINY : Type.SMALL;
        ticks = Ticks.of(
                scale,
                axis.labels() == Axis.Labels.WHOLE_NUMBERS,
                label -> horizontal ? canvas.width(type, label) + GAP_ACROSS : type.size + GAP_DOWN);
        widestLabel = ticks.stream()
                .mapToDouble(tick -> canvas.width(type, tick.label()))
                .max()
                .orElse(0);
        setRange(scale.range().low(), scale.range().high());
        setTickLabelFont(canvas.font(type, ticks.stream().map(Ticks.Tick::label).collect(Collectors.joining())));
        setTickLabelPaint(canvas.theme().ink());
        setTickLabelsVisible(axis.labels() != Axis.Labels.NONE);
        setTickLabelInsets(new RectangleInsets(4, 6, 1, 3));
        setAxisLineVisible(false);
        setTickMarkPaint(canvas.theme().faintInk());
        setTickMarkStroke(new BasicStroke(0.8f));
        setTickMarkOutsideLength(axis.labels() == Axis.Labels.NONE ? 0 : 3.5f);
    }

    /** Returns the width of the widest number, in pixels. */
    double widestLabel() {
        return widestLabel;
    }

    @Override
    public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
        return Paths.pixel(scale, value);
    }

    @Override
    public double java2DToValue(double pixel, Rectangle2D area, RectangleEdge edge) {
        return scale.toValue(pixel);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<NumberTick> made = new ArrayList<>();
        for (Ticks.Tick tick : ticks) {
            TickType type = tick.label().isEmpty() ? TickType.MINOR : TickType.MAJOR;
            made.add(new NumberTick(type, tick.value(), tick.label(), anchor, anchor, 0));
        }
        return made;
    }
}
