package org.sondage.charts.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.sondage.charts.Panel;
import org.sondage.charts.Scale;
import org.sondage.charts.internal.plot.Canvas.Align;

/** One panel: a JFreeChart plot whose frame is exactly the box given, so that neighbours line up. */
public final class Plot {

    /** A frame narrower or lower than this, in pixels, is not drawn. */
    public static final double SMALLEST_FRAME = 12;

    private static final int CROWD = 500;
    private static final double USUAL_NUMBER_WIDTH = 28;

    private final Canvas canvas;
    private final Axis xAxis;
    private final Axis yAxis;
    private final Panel panel;
    private final List<Consumer<Graphics2D>> below = new ArrayList<>();
    private final List<Consumer<Graphics2D>> above = new ArrayList<>();
    private final XYPlot plot = new XYPlot() {
        private static final long serialVersionUID = 1L;

        @Override
        public void drawBackground(Graphics2D graphics, Rectangle2D area) {
            paintClipped(below);
        }
    };
    private int series;
    private boolean small;

    public Plot(Canvas canvas, String name, Box box, Axis xAxis, Axis yAxis) {
        this.canvas = canvas;
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        double left = Math.rint(box.x());
        double top = Math.rint(box.y());
        double right = Math.max(left + 1, Math.rint(box.maxX()));
        double bottom = Math.max(top + 1, Math.rint(box.maxY()));
        panel = Panel.of(
                name,
                new Rectangle2D.Double(left, top, right - left, bottom - top),
                scale(xAxis, left, right),
                yAxis.reversed() ? scale(yAxis, top, bottom) : scale(yAxis, bottom, top));
        plot.setDomainMinorGridlinesVisible(true);
        plot.setRangeMinorGridlinesVisible(true);
    }

    private Scale scale(Axis axis, double lowPixel, double highPixel) {
        return Scale.of(axis.name(), canvas.range(axis), axis.logarithmic(), lowPixel, highPixel);
    }

    public double x(double value) {
        return Paths.pixel(panel.x(), value);
    }

    public double y(double value) {
        return Paths.pixel(panel.y(), value);
    }

    public Canvas canvas() {
        return canvas;
    }

    public Panel panel() {
        return panel;
    }

    /** Makes this one of many: smaller numbers and a sparser grid. */
    public Plot small() {
        small = true;
        plot.setDomainMinorGridlinesVisible(false);
        plot.setRangeMinorGridlinesVisible(false);
        return this;
    }

    public Plot withoutGrid() {
        plot.setDomainMinorGridlinesVisible(false);
        plot.setRangeMinorGridlinesVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        return this;
    }

    /** Adds a line, which NaN interrupts. Lines and points lie on top of those added before. */
    public void line(double[] x, double[] y, Pen pen) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesPaint(0, pen.colour());
        renderer.setSeriesStroke(0, pen.stroke());
        add(x, y, renderer);
    }

    /** Adds points. Of a crowd, those that would fall on one pixel are drawn once. */
    public void points(double[] x, double[] y, Symbol symbol) {
        Set<Long> taken = new HashSet<>();
        int[] shown = IntStream.range(0, x.length)
                .filter(i -> !Double.isNaN(x(x[i]) + y(y[i])))
                .filter(i -> x.length < CROWD || taken.add((Math.round(x(x[i])) << 32) + Math.round(y(y[i]))))
                .toArray();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesShape(0, symbol.shape());
        renderer.setSeriesPaint(0, symbol.fill());
        renderer.setDrawOutlines(!symbol.edge().equals(symbol.fill()));
        renderer.setUseOutlinePaint(true);
        renderer.setSeriesOutlinePaint(0, symbol.edge());
        renderer.setSeriesOutlineStroke(0, new BasicStroke(1.1f));
        add(
                IntStream.of(shown).mapToDouble(i -> x[i]).toArray(),
                IntStream.of(shown).mapToDouble(i -> y[i]).toArray(),
                renderer);
    }

    private void add(double[] x, double[] y, XYLineAndShapeRenderer renderer) {
        if (x.length > 0) {
            DefaultXYDataset dataset = new DefaultXYDataset();
            dataset.addSeries(series, new double[][] {x, y});
            plot.setDataset(series, dataset);
            plot.setRenderer(series++, renderer, false);
        }
    }

    /** Adds something that is painted in pixels, under the grid. */
    public void below(Consumer<Graphics2D> painter) {
        below.add(painter);
    }

    /** Adds an area under the grid. */
    public void fill(Shape shape, Color colour) {
        below(graphics -> {
            graphics.setPaint(colour);
            graphics.fill(shape);
        });
    }

    /** Adds something that is painted in pixels, over the lines and points. */
    public void above(Consumer<Graphics2D> painter) {
        above.add(painter);
    }

    public void draw() {
        Rectangle2D frame = panel.area();
        if (frame.getWidth() < SMALLEST_FRAME || frame.getHeight() < SMALLEST_FRAME) {
            return;
        }
        PlainAxis vertical = new PlainAxis(canvas, yAxis, panel.y(), false, small);
        plot.setDomainAxis(new PlainAxis(canvas, xAxis, panel.x(), true, small));
        plot.setRangeAxis(vertical);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setFixedDomainAxisSpace(new AxisSpace());
        plot.setFixedRangeAxisSpace(new AxisSpace());
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setOutlineVisible(false);
        if (series == 0) {
            // It is the first renderer that draws the grid.
            plot.setRenderer(new XYLineAndShapeRenderer());
        }
        styleGrid();
        plot.draw(canvas.graphics(), frame, null, null, null);
        paintClipped(above);
        Pen.solid(canvas.theme().faintInk(), 0.8).draw(canvas.graphics(), frame);
        writeLabels(frame, vertical.widestLabel());
        canvas.add(panel);
    }

    /** JFreeChart would turn an upright label into outlines, and let the labels of stacked panels drift apart. */
    private void writeLabels(Rectangle2D frame, double widestNumber) {
        Color ink = canvas.theme().ink();
        if (!xAxis.label().isEmpty()) {
            String label = canvas.shorten(Type.BODY, xAxis.label(), frame.getWidth() + Box.X_AXIS);
            canvas.text(Type.BODY, ink, label, frame.getCenterX(), frame.getMaxY() + 34, Align.CENTRE);
        }
        if (!yAxis.label().isEmpty()) {
            String label = canvas.shorten(Type.BODY, yAxis.label(), frame.getHeight() + Box.X_AXIS);
            double x = frame.getX() - 14 - Math.max(USUAL_NUMBER_WIDTH, widestNumber);
            canvas.turnedText(Type.BODY, ink, label, x, frame.getCenterY(), Align.CENTRE);
        }
    }

    private void styleGrid() {
        BasicStroke stroke = new BasicStroke(0.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER);
        Color major = Canvas.translucent(canvas.theme().faintInk(), 0.28);
        Color minor = Canvas.translucent(canvas.theme().faintInk(), 0.11);
        plot.setDomainGridlineStroke(stroke);
        plot.setRangeGridlineStroke(stroke);
        plot.setDomainMinorGridlineStroke(stroke);
        plot.setRangeMinorGridlineStroke(stroke);
        plot.setDomainGridlinePaint(major);
        plot.setRangeGridlinePaint(major);
        plot.setDomainMinorGridlinePaint(minor);
        plot.setRangeMinorGridlinePaint(minor);
    }

    private void paintClipped(List<Consumer<Graphics2D>> painters) {
        if (!painters.isEmpty()) {
            Graphics2D graphics = canvas.graphics();
            Shape clip = graphics.getClip();
            graphics.clip(panel.area());
            painters.forEach(painter -> painter.accept(graphics));
            graphics.setClip(clip);
        }
    }
}
