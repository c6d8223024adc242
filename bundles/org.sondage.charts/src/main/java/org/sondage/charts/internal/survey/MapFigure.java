package org.sondage.charts.internal.survey;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sondage.api.Interval;
import org.sondage.api.engine.Result;
import org.sondage.charts.MapQuantity;
import org.sondage.charts.Mark;
import org.sondage.charts.StationLayout;
import org.sondage.charts.Theme;
import org.sondage.charts.internal.plot.Axis;
import org.sondage.charts.internal.plot.Box;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.Canvas.Align;
import org.sondage.charts.internal.plot.CanvasFigure;
import org.sondage.charts.internal.plot.ColourMap;
import org.sondage.charts.internal.plot.Extent;
import org.sondage.charts.internal.plot.LabelPlaces;
import org.sondage.charts.internal.plot.Legend;
import org.sondage.charts.internal.plot.Pen;
import org.sondage.charts.internal.plot.Plot;
import org.sondage.charts.internal.plot.Symbol;
import org.sondage.charts.internal.plot.Type;
import org.sondage.geography.Point;

/** One quantity over the area of a survey, at the same scale east and north. */
public final class MapFigure extends CanvasFigure {
    private static final int MOST_STATIONS_NAMED = 250;
    private static final int MOST_STATIONS_DRAWN = 3000;
    private static final double LONGEST_NAME = 110;

    private final Survey survey;
    private final MapQuantity quantity;
    private final List<Integer> placed;
    private final List<Surface.Sample> samples = new ArrayList<>();
    private final ColourScale colours;
    private final Interval east;
    private final Interval north;
    private final Surface surface;

    public MapFigure(Survey survey, MapQuantity quantity) {
        this.survey = survey;
        this.quantity = quantity;
        placed = IntStream.range(0, survey.results().size())
                .filter(i -> survey.layout().position(i).isPresent())
                .boxed()
                .toList();
        List<Result> resolved = results().stream().filter(quantity::isResolved).toList();
        double[] values = (resolved.size() < 2 ? results() : resolved)
                .stream().mapToDouble(quantity::of).toArray();
        colours = quantity.kind() == MapQuantity.Kind.RESISTIVITY
                ? survey.colours(values)
                : ColourScale.fitting(values, quantity.kind() != MapQuantity.Kind.DEPTH);
        for (int i : placed) {
            Point2D place = survey.layout().position(i).orElseThrow();
            Result result = survey.results().get(i);
            samples.add(new Surface.Sample(
                    new Point(place.getX(), place.getY()),
                    colours.level(quantity.of(result)),
                    quantity.isResolved(result)));
        }
        double typical = Surface.typicalDistance(
                samples.stream().map(Surface.Sample::place).toList());
        east = extent(Point::east, typical);
        north = extent(Point::north, typical);
        surface = new Surface(samples, east, north, typical);
    }

    private List<Result> results() {
        return placed.stream().map(survey.results()::get).toList();
    }

    private Interval extent(ToDoubleFunction<Point> coordinate, double margin) {
        Interval range = new Extent(false)
                .add(samples.stream()
                        .map(Surface.Sample::place)
                        .mapToDouble(coordinate)
                        .toArray())
                .range(0.02, margin / 100);
        return new Interval(range.low() - margin, range.high() + margin);
    }

    @Override
    public String title() {
        return quantity.title();
    }

    @Override
    public Dimension preferredSize() {
        double aspect = (north.high() - north.low()) / (east.high() - east.low());
        return new Dimension(900, 125 + (int) Math.max(300, Math.min(800, 710 * aspect)));
    }

    @Override
    protected void paint(Canvas canvas, Box box) {
        Box body = legend(canvas).drawBelow(canvas.heading(box, title(), survey.detail(results())));
        Box frame = body.withinAxes().inset(0, 22, 0, ColourScale.WIDTH - 8);
        if (frame.width() < Plot.SMALLEST_FRAME || frame.height() < Plot.SMALLEST_FRAME) {
            return;
        }
        double metresPerPixel =
                Math.max((east.high() - east.low()) / frame.width(), (north.high() - north.low()) / frame.height());
        boolean local = survey.layout().basis() == StationLayout.Basis.GEOGRAPHIC;
        Axis x = axis("east", local ? "East of the middle (m)" : "Easting (m)", east, metresPerPixel * frame.width());
        Axis y = axis(
                "north", local ? "North of the middle (m)" : "Northing (m)", north, metresPerPixel * frame.height());
        Plot plot = new Plot(canvas, "map", frame, x, y).withoutGrid();
        Raster.fill(plot, easting -> northing -> {
            double level = surface.level(easting, northing);
            return Double.isNaN(level) ? 0 : colours.argb(level, !surface.isResolved(easting, northing));
        });
        if (hasSectionLine()) {
            List<Point2D> line = survey.layout().order().stream()
                    .map(i -> survey.layout().position(i).orElseThrow())
                    .toList();
            plot.line(
                    line.stream().mapToDouble(Point2D::getX).toArray(),
                    line.stream().mapToDouble(Point2D::getY).toArray(),
                    sectionPen(canvas));
        }
        plot.above(graphics -> paintStations(plot));
        plot.draw();
        String noun = quantity.title().substring(0, quantity.title().indexOf(' '));
        colours.drawBeside(canvas, frame, noun + " (" + quantity.unit() + ")");
    }

    private static Axis axis(String name, String label, Interval range, double length) {
        double middle = (range.low() + range.high()) / 2;
        return Axis.linear(name, label, new Interval(middle - length / 2, middle + length / 2));
    }

    private boolean hasSectionLine() {
        return survey.layout().order().size() < placed.size();
    }

    private static Pen sectionPen(Canvas canvas) {
        return Pen.solid(canvas.theme().series(1), 2);
    }

    private Legend legend(Canvas canvas) {
        Theme theme = canvas.theme();
        Legend legend = new Legend(canvas);
        Color middle = ColourMap.at(0.5);
        if (samples.size() <= MOST_STATIONS_DRAWN) {
            legend.symbol("Station, in the colour of its value", new Symbol(Symbol.circle(3.6), middle, theme.ink()));
            if (samples.stream().anyMatch(sample -> Double.isNaN(sample.level()))) {
                String label = quantity.kind() == MapQuantity.Kind.DEPTH ? "No such layer" : "No model";
                legend.symbol(label, new Symbol(Symbol.cross(3), theme.background(), theme.ink()));
            }
        }
        if (samples.stream().anyMatch(sample -> !Double.isNaN(sample.level()) && !sample.resolved())) {
            legend.area("Faded: below the resolved depth", canvas.tint(middle, 0.3));
        }
        if (hasSectionLine()) {
            legend.line("Section", sectionPen(canvas));
        }
        return legend;
    }

    private void paintStations(Plot plot) {
        Canvas canvas = plot.canvas();
        LabelPlaces places = new LabelPlaces(plot.panel().area());
        List<Box> symbols = new ArrayList<>();
        double radius = samples.size() > MOST_STATIONS_NAMED ? 1.8 : 3.6;
        for (int i = 0; i < samples.size(); i++) {
            Surface.Sample sample = samples.get(i);
            double x = plot.x(sample.place().east());
            double y = plot.y(sample.place().north());
            canvas.mark(plot.panel(), Mark.Kind.STATION, placed.get(i), x, y, x, y);
            symbols.add(new Box(x - radius, y - radius, 2 * radius, 2 * radius));
            places.avoid(symbols.get(i));
            AffineTransform there = AffineTransform.getTranslateInstance(x, y);
            if (samples.size() <= MOST_STATIONS_DRAWN) {
                boolean known = !Double.isNaN(sample.level());
                Shape shape = there.createTransformedShape(known ? Symbol.circle(radius) : Symbol.cross(0.8 * radius));
                if (known) {
                    canvas.graphics().setPaint(new Color(colours.argb(sample.level(), false)));
                    canvas.graphics().fill(shape);
                }
                Pen.solid(inkAt(plot, x, y), 0.9).draw(canvas.graphics(), shape);
            }
            if (placed.get(i) == survey.selected()) {
                sectionPen(canvas).draw(canvas.graphics(), there.createTransformedShape(Symbol.circle(8)));
            }
        }
        Set<Point> named = new HashSet<>();
        for (int i = 0; i < samples.size() && samples.size() <= MOST_STATIONS_NAMED; i++) {
            if (named.add(samples.get(i).place())) {
                writeName(plot, survey.results().get(placed.get(i)).sounding().name(), symbols.get(i), places);
            }
        }
    }

    private void writeName(Plot plot, String name, Box symbol, LabelPlaces places) {
        Canvas canvas = plot.canvas();
        String text = canvas.shortenInside(Type.TINY, name, LONGEST_NAME);
        double width = canvas.width(Type.TINY, text);
        double centred = symbol.x() + (symbol.width() - width) / 2;
        places.take(
                        new Box(symbol.maxX() + 2, symbol.y() - 2, width, 11),
                        new Box(symbol.x() - 2 - width, symbol.y() - 2, width, 11),
                        new Box(centred, symbol.y() - 12, width, 11),
                        new Box(centred, symbol.maxY() + 1, width, 11))
                .ifPresent(box -> canvas.text(
                        Type.TINY,
                        inkAt(plot, box.x() + width / 2, box.y() + 5),
                        text,
                        box.x(),
                        box.maxY() - 2,
                        Align.LEFT));
    }

    /** Returns the ink that stands out on the map at a pixel. */
    private Color inkAt(Plot plot, double x, double y) {
        double easting = plot.panel().x().toValue(x);
        double northing = plot.panel().y().toValue(y);
        double level = surface.level(easting, northing);
        if (Double.isNaN(level) || !surface.isResolved(easting, northing)) {
            return plot.canvas().theme().ink();
        }
        // Green carries most of the lightness, and rises all along the colour map.
        return new Color(colours.argb(level, false)).getGreen() < 0x88 ? Color.WHITE : Color.BLACK;
    }
}
