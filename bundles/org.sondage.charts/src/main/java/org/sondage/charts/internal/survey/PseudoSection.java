package org.sondage.charts.internal.survey;

import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sondage.api.Interval;
import org.sondage.api.engine.Result;
import org.sondage.api.survey.Reading;
import org.sondage.charts.internal.plot.Axis;
import org.sondage.charts.internal.plot.Box;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.Extent;
import org.sondage.charts.internal.plot.Plot;
import org.sondage.charts.internal.plot.Symbol;

/** Apparent resistivity against distance and spacing. */
final class PseudoSection {
    /** How far colour reaches beyond the first and last spacing, in their natural logarithm. */
    private static final double MARGIN = 0.08;

    private static final int MOST_DOTS = 2500;

    private final List<Result> line;
    private final double[] distances;
    private final List<Polyline> curves;
    private final ColourScale colours;

    PseudoSection(Survey survey, List<Result> line, double[] distances) {
        int[] measured = IntStream.range(0, line.size())
                .filter(i -> used(line.get(i)).findAny().isPresent())
                .toArray();
        this.line = IntStream.of(measured).mapToObj(line::get).toList();
        this.distances = IntStream.of(measured).mapToDouble(i -> distances[i]).toArray();
        curves = this.line.stream().map(PseudoSection::curve).toList();
        colours = survey.colours(
                readings().mapToDouble(Reading::apparentResistivity).toArray());
    }

    private static Stream<Reading> used(Result result) {
        return result.sounding().readings().stream().filter(Reading::isUsed);
    }

    private Stream<Reading> readings() {
        return line.stream().flatMap(PseudoSection::used);
    }

    /** Returns log apparent resistivity against log spacing; readings of one spacing are averaged. */
    private static Polyline curve(Result result) {
        Map<Double, Double> means = used(result)
                .collect(Collectors.groupingBy(
                        reading -> Math.log(reading.geometry().spacing()),
                        TreeMap::new,
                        Collectors.averagingDouble(reading -> Math.log(reading.apparentResistivity()))));
        return new Polyline(
                means.keySet().stream().mapToDouble(value -> value).toArray(),
                means.values().stream().mapToDouble(value -> value).toArray());
    }

    Plot paint(Canvas canvas, Box frame, Axis distance) {
        Interval spacings = new Extent(true)
                .add(line.stream().flatMapToDouble(ModelMeasures::spacings).toArray())
                .range(0, 0.1);
        Axis spacing = Axis.logarithmic(
                "spacing",
                readings().allMatch(reading -> reading.geometry().isSymmetric()) ? "AB/2 (m)" : "Spacing (m)",
                new Interval(spacings.low() / Math.exp(MARGIN), spacings.high() * Math.exp(MARGIN)));
        Plot plot = new Plot(canvas, "pseudo-section", frame, distance, spacing.downwards()).withoutGrid();
        if (!line.isEmpty()) {
            Raster.fill(plot, x -> {
                double position = Polyline.locate(distances, x);
                return y -> colours.argb(level(position, Math.log(y)), false);
            });
        }
        if (readings().count() <= MOST_DOTS) {
            double[] x = IntStream.range(0, line.size())
                    .boxed()
                    .flatMapToDouble(i -> ModelMeasures.spacings(line.get(i)).map(value -> distances[i]))
                    .toArray();
            Color dot = new Color(0x99000000, true);
            plot.points(
                    x,
                    line.stream().flatMapToDouble(ModelMeasures::spacings).toArray(),
                    new Symbol(Symbol.circle(line.size() > 20 ? 0.8 : 1.3), dot, dot));
        }
        plot.draw();
        colours.drawBeside(canvas, frame, frame.height() > 130 ? "Apparent resistivity (Ω·m)" : "Apparent (Ω·m)");
        return plot;
    }

    /** Colour is shown where the nearer station has readings. */
    private double level(double position, double logSpacing) {
        if (!curves.get((int) Math.round(position)).covers(logSpacing, MARGIN)) {
            return Double.NaN;
        }
        int before = (int) position;
        double left = curves.get(before).at(logSpacing);
        return position == before
                ? left
                : left + (position - before) * (curves.get(before + 1).at(logSpacing) - left);
    }
}
