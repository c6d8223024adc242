package org.sondage.tides.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.DefaultXYZDataset;
import org.sondage.charts.Drawing;
import org.sondage.charts.Figure;
import org.sondage.charts.Ranges;
import org.sondage.charts.Theme;

/** Plots one above the other under a title, for the host's figure formats to write. */
record TideFigure(String title, Function<Theme, List<JFreeChart>> charts) implements Figure {
    private static final int TITLE_HEIGHT = 36;

    /** The room for tick labels is the same in every plot, so that their frames line up. */
    private static final int AXIS_WIDTH = 70;

    /** A colour scale that is linear between evenly spaced colours. */
    private record Ramp(double low, double high, List<Color> colours) implements PaintScale {
        @Override
        public double getLowerBound() {
            return low;
        }

        @Override
        public double getUpperBound() {
            return high;
        }

        @Override
        public Paint getPaint(double value) {
            double place = Math.max(0, Math.min(1, (value - low) / (high - low))) * (colours.size() - 1);
            int index = Math.min((int) place, colours.size() - 2);
            float[] from = colours.get(index).getRGBColorComponents(null);
            float[] to = colours.get(index + 1).getRGBColorComponents(null);
            IntFunction<Integer> channel = c -> (int) Math.round(255 * (from[c] + (place - index) * (to[c] - from[c])));
            return new Color(channel.apply(0), channel.apply(1), channel.apply(2));
        }
    }

    /** Returns elevation and currents against the distances from the coast, a line for each method. */
    static Figure profiles(String title, Map<String, Wave> waves, double[] distances) {
        return new TideFigure(
                title,
                theme -> List.of(
                        lines(waves, distances, "Elevation (m)", wave -> wave.elevation(), theme),
                        lines(
                                waves,
                                distances,
                                "Alongshore current (cm/s)",
                                wave -> y -> 100 * wave.alongshoreCurrent(y),
                                theme),
                        withLegend(lines(
                                waves,
                                distances,
                                "Offshore current (cm/s)",
                                wave -> y -> 100 * wave.offshoreCurrent().applyAsDouble(y),
                                theme))));
    }

    /** Returns maps of the amplitude and the phase, from lines that lie evenly spaced. */
    static Figure map(String title, List<List<OffshoreCurrent.Point>> lines) {
        double strongest = lines.stream()
                .flatMap(List::stream)
                .mapToDouble(point -> 1000 * point.current().abs())
                .max()
                .orElseThrow();
        Ramp amplitudes = new Ramp(0, Math.max(1e-6, strongest), colours(0xFBF7D5, 0x7CC6B0, 0x2A78A8, 0x14214F));
        Ramp phases = new Ramp(0, 360, colours(0x3B5BA5, 0xF2F0EA, 0xC4502F, 0x2B2233, 0x3B5BA5));
        return new TideFigure(
                title,
                theme -> List.of(
                        blocks(
                                lines,
                                "Amplitude (mm/s)",
                                point -> 1000 * point.current().abs(),
                                amplitudes,
                                theme),
                        blocks(
                                lines,
                                "Lag behind high water (degrees)",
                                OffshoreCurrent.Point::phaseLag,
                                phases,
                                theme)));
    }

    private static List<Color> colours(int... codes) {
        return Arrays.stream(codes).mapToObj(Color::new).toList();
    }

    private static JFreeChart lines(
            Map<String, Wave> waves,
            double[] distances,
            String label,
            Function<Wave, DoubleUnaryOperator> profile,
            Theme theme) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        waves.forEach((name, wave) -> {
            int series = data.getSeriesCount();
            data.addSeries(name, new double[][] {
                Arrays.stream(distances).map(y -> y / 1000).toArray(),
                Arrays.stream(distances).map(profile.apply(wave)).toArray()
            });
            renderer.setSeriesPaint(series, series == 0 ? theme.faintInk() : theme.series(series));
            renderer.setSeriesStroke(
                    series,
                    series == 0
                            ? new BasicStroke(1.2f)
                            : new BasicStroke(
                                    2,
                                    BasicStroke.CAP_BUTT,
                                    BasicStroke.JOIN_ROUND,
                                    1,
                                    new float[] {12f / series, 6},
                                    0));
        });
        XYPlot plot = new XYPlot(data, axis("Distance from the coast (km)", theme), axis(label, theme), renderer);
        plot.getRangeAxis().setLowerMargin(0.05);
        plot.getRangeAxis().setUpperMargin(0.05);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        return chart(plot, theme);
    }

    private static JFreeChart withLegend(JFreeChart chart) {
        LegendTitle legend = new LegendTitle(chart.getPlot());
        legend.setPosition(RectangleEdge.BOTTOM);
        legend.setItemPaint(chart.getXYPlot().getDomainAxis().getLabelPaint());
        legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 16));
        chart.addLegend(legend);
        return chart;
    }

    private static JFreeChart blocks(
            List<List<OffshoreCurrent.Point>> lines,
            String label,
            ToDoubleFunction<OffshoreCurrent.Point> value,
            Ramp ramp,
            Theme theme) {
        List<OffshoreCurrent.Point> points =
                lines.stream().flatMap(List::stream).toList();
        double[] along =
                points.stream().mapToDouble(point -> point.along() / 1000).toArray();
        double[] offshore =
                points.stream().mapToDouble(point -> point.offshore() / 1000).toArray();
        DefaultXYZDataset data = new DefaultXYZDataset();
        data.addSeries(label, new double[][] {
            along, offshore, points.stream().mapToDouble(value).toArray()
        });
        XYBlockRenderer renderer = new XYBlockRenderer();
        renderer.setBlockWidth(along[1] - along[0]);
        renderer.setBlockHeight(offshore[lines.get(0).size()]);
        renderer.setPaintScale(ramp);
        XYPlot plot = new XYPlot(
                data,
                axis("Distance along the coast (km)", theme),
                axis("Distance beyond the shelf edge (km)", theme),
                renderer);
        plot.getDomainAxis().setRange(along[0], along[along.length - 1]);
        plot.getRangeAxis().setRange(0, offshore[offshore.length - 1]);
        JFreeChart chart = chart(plot, theme);
        NumberAxis scale = axis(label, theme);
        scale.setFixedDimension(AXIS_WIDTH);
        PaintScaleLegend legend = new PaintScaleLegend(ramp, scale);
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.TOP_OR_RIGHT);
        legend.setMargin(8, 12, 44, 0);
        legend.setBackgroundPaint(theme.background());
        chart.addSubtitle(legend);
        return chart;
    }

    private static NumberAxis axis(String label, Theme theme) {
        NumberAxis axis = new NumberAxis(label);
        axis.setAutoRangeIncludesZero(false);
        axis.setAutoRangeStickyZero(false);
        axis.setLowerMargin(0);
        axis.setUpperMargin(0);
        axis.setNumberFormatOverride(new DecimalFormat("0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        axis.setLabelPaint(theme.ink());
        axis.setTickLabelPaint(theme.ink());
        return axis;
    }

    private static JFreeChart chart(XYPlot plot, Theme theme) {
        AxisSpace space = new AxisSpace();
        space.setLeft(AXIS_WIDTH);
        plot.setFixedRangeAxisSpace(space);
        plot.setBackgroundPaint(theme.background());
        plot.setOutlinePaint(theme.faintInk());
        JFreeChart chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(theme.background());
        chart.setPadding(new RectangleInsets(2, 4, 2, 12));
        return chart;
    }

    @Override
    public Dimension preferredSize() {
        return new Dimension(900, 780);
    }

    @Override
    public Drawing draw(Graphics2D graphics, Rectangle2D area, Theme theme, Ranges ranges) {
        Graphics2D pen = (Graphics2D) graphics.create();
        try {
            pen.setPaint(theme.background());
            pen.fill(area);
            pen.setPaint(theme.ink());
            pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            pen.setFont(graphics.getFont().deriveFont(Font.BOLD, 14f));
            pen.drawString(title, (float) area.getX() + 16, (float) area.getY() + 24);
            List<JFreeChart> stack = charts.apply(theme);
            double height = (area.getHeight() - TITLE_HEIGHT) / stack.size();
            for (int i = 0; i < stack.size(); i++) {
                stack.get(i)
                        .draw(
                                pen,
                                new Rectangle2D.Double(
                                        area.getX(), area.getY() + TITLE_HEIGHT + i * height, area.getWidth(), height));
            }
        } finally {
            pen.dispose();
        }
        return Drawing.of(List.of(), List.of());
    }
}
