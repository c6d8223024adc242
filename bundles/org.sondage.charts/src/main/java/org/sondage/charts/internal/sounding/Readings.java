package org.sondage.charts.internal.sounding;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.inversion.Segment;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.Theme;
import org.sondage.charts.internal.plot.Axis;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.Extent;
import org.sondage.charts.internal.plot.Legend;
import org.sondage.charts.internal.plot.Pen;
import org.sondage.charts.internal.plot.Symbol;

/** The readings of a sounding as they are drawn: a symbol for each MN segment or borehole, and others for the unused. */
final class Readings {
    private record Group(String label, List<Integer> indices) {}

    private static final int MOST_SEGMENTS = 10;

    /** Above this count symbols shrink and error bars go. */
    private static final int CROWD = 150;

    private final List<Reading> readings;
    private final List<Geometry> survey;
    private final Abscissa abscissa;
    private final double[] along;
    private final double[] sizes;
    private final double[] errors;
    private final List<Group> groups;
    private final int[] masked;
    private final int[] negative;
    private int[] setAside = {};

    /** Prepares a sounding; with an assumed error of NaN, only stated errors have bars. */
    Readings(Sounding sounding, double assumedError, List<Segment> shifted) {
        readings = sounding.readings();
        survey = sounding.survey();
        abscissa = Abscissa.of(survey);
        along = abscissa.values(survey);
        sizes = readings.stream()
                .mapToDouble(reading -> Math.abs(reading.apparentResistivity()))
                .toArray();
        errors = readings.stream()
                .mapToDouble(
                        reading -> reading.isUsed() ? reading.relativeError().orElse(assumedError) : Double.NaN)
                .toArray();
        masked = where(reading -> reading.isMasked() && reading.apparentResistivity() > 0);
        negative = where(reading -> reading.apparentResistivity() < 0);
        groups = group(shifted);
    }

    /** Rings the readings that a method gave no weight, and returns this. */
    Readings withSetAside(List<Integer> indices) {
        setAside = indices.stream()
                .filter(i -> i >= 0 && i < sizes.length)
                .mapToInt(i -> i)
                .toArray();
        return this;
    }

    private int[] where(Predicate<Reading> test) {
        return IntStream.range(0, readings.size())
                .filter(i -> test.test(readings.get(i)))
                .toArray();
    }

    private List<Group> group(List<Segment> shifted) {
        if (shifted.size() > 1 && !againstDepth()) {
            List<Group> groups = new ArrayList<>();
            for (Segment segment : shifted) {
                String name = segment.halfMn() > 0
                        ? "MN/2 = " + Numbers.text(segment.halfMn(), 4) + " m"
                        : "Segment " + (groups.size() + 1);
                groups.add(new Group(
                        name + String.format(Locale.ROOT, " (× %.2f)", segment.factor()),
                        segment.readings().stream()
                                .filter(i -> readings.get(i).isUsed())
                                .toList()));
            }
            // Release 1.0 did not list its reference segment.
            if (groups.stream().mapToInt(group -> group.indices().size()).sum() == where(Reading::isUsed).length) {
                return groups;
            }
        }
        int[] used = where(Reading::isUsed);
        Map<Double, List<Integer>> byLength = new TreeMap<>();
        for (int i : used) {
            Geometry geometry = survey.get(i);
            double length = againstDepth()
                    ? Abscissa.offset(geometry)
                    : geometry.potential().length() / 2;
            byLength.computeIfAbsent(Abscissa.rounded(length), key -> new ArrayList<>())
                    .add(i);
        }
        boolean fewAndLong = byLength.size() <= MOST_SEGMENTS && 2 * byLength.size() <= used.length;
        if (abscissa == Abscissa.SPACING || byLength.size() < 2 || (shifted.isEmpty() && !fewAndLong)) {
            return List.of(new Group("Readings", IntStream.of(used).boxed().toList()));
        }
        List<Group> segments = new ArrayList<>();
        byLength.forEach((length, indices) -> {
            StringBuilder label =
                    new StringBuilder((againstDepth() ? "Offset " : "MN/2 = ") + Numbers.text(length, 4) + " m");
            shifted.stream()
                    .filter(segment -> segment.readings().contains(indices.get(0)))
                    .forEach(segment -> label.append(String.format(Locale.ROOT, " (× %.2f)", segment.factor())));
            segments.add(new Group(label.toString(), indices));
        });
        return segments;
    }

    boolean againstDepth() {
        return abscissa.isDepth();
    }

    List<Geometry> survey() {
        return survey;
    }

    Axis abscissa() {
        return abscissa.axis(survey);
    }

    /** Returns an axis that shows the readings, and as much of these predictions as lies near them. */
    Axis ordinate(List<double[]> predictions) {
        Extent extent = new Extent(true).add(sizes);
        Interval near = new Extent(true).add(sizes).range(0.25, 1);
        for (double[] predicted : predictions) {
            Arrays.stream(predicted).map(Math::abs).map(near::clamp).forEach(extent::add);
        }
        return DataPlot.apparentResistivity(extent);
    }

    /** Returns the relative standard error of each reading, or NaN if it is unknown or the reading is not used. */
    double[] errors() {
        return errors.clone();
    }

    /** Returns 100·(predicted/observed − 1) for each reading that is used, and NaN for the others. */
    double[] residuals(double[] predicted) {
        return IntStream.range(0, sizes.length)
                .mapToDouble(i -> readings.get(i).isUsed() ? 100 * (predicted[i] / sizes[i] - 1) : Double.NaN)
                .toArray();
    }

    /** Adds a prediction as a line; it steps where the factor of a segment does. */
    void addCurve(DataPlot plot, double[] predicted, List<Segment> shifted, Pen pen) {
        int[] segment = new int[along.length];
        Arrays.fill(segment, -1);
        for (int s = 0; s < shifted.size(); s++) {
            for (int i : shifted.get(s).readings()) {
                segment[i] = s;
            }
        }
        plot.curve(abscissa.branches(survey, segment), along, predicted, pen);
    }

    /** Adds the readings with their error bars and marks. */
    void addTo(DataPlot plot) {
        Theme theme = plot.plot().canvas().theme();
        if (sizes.length <= CROWD) {
            double[] low = new double[sizes.length];
            double[] high = new double[sizes.length];
            Arrays.setAll(low, i -> sizes[i] * Math.max(0, 1 - errors[i]));
            Arrays.setAll(high, i -> sizes[i] * (1 + errors[i]));
            plot.bars(along, low, high, Pen.solid(theme.ink(), 0.9));
        }
        addValues(plot, sizes);
        plot.points(masked, along, sizes, maskedSymbol(theme));
        plot.points(negative, along, sizes, negativeSymbol(theme));
    }

    /** Adds a value for each reading that is used, with the reading's symbol and mark. */
    void addValues(DataPlot plot, double[] values) {
        for (int g = 0; g < groups.size(); g++) {
            int[] indices = groups.get(g).indices().stream().mapToInt(i -> i).toArray();
            plot.points(indices, along, values, symbol(g, plot.plot().canvas().theme()));
        }
        plot.points(setAside, along, values, setAsideSymbol(plot.plot().canvas().theme()));
        plot.markReadings(along, values);
    }

    /** Adds a value for each reading that is used, as small dots of one colour. */
    void addDots(DataPlot plot, double[] values, Color colour) {
        plot.points(where(Reading::isUsed), along, values, new Symbol(Symbol.circle(1.7), colour, colour));
    }

    double[] sizes() {
        return sizes.clone();
    }

    void describe(Legend legend, Theme theme) {
        for (int g = 0; g < groups.size(); g++) {
            legend.symbol(groups.get(g).label(), symbol(g, theme));
        }
        if (setAside.length > 0) {
            legend.symbol("Set aside", setAsideSymbol(theme));
        }
        if (masked.length > 0) {
            legend.symbol("Masked", maskedSymbol(theme));
        }
        if (negative.length > 0) {
            legend.symbol("Negative, drawn by its size", negativeSymbol(theme));
        }
    }

    private Symbol symbol(int group, Theme theme) {
        if (sizes.length > CROWD) {
            Color faint = Canvas.translucent(theme.ink(), 0.4);
            return new Symbol(Symbol.numbered(group, 1.7), faint, faint);
        }
        return new Symbol(Symbol.numbered(group, 2.8), group % 2 == 0 ? theme.ink() : theme.background(), theme.ink());
    }

    private Symbol maskedSymbol(Theme theme) {
        return new Symbol(Symbol.cross(sizes.length > CROWD ? 2 : 3.5), theme.background(), theme.series(1));
    }

    private static Symbol setAsideSymbol(Theme theme) {
        return new Symbol(Symbol.circle(6), Canvas.translucent(theme.series(1), 0.15), theme.series(1));
    }

    private static Symbol negativeSymbol(Theme theme) {
        return new Symbol(Symbol.downwardTriangle(3), theme.background(), theme.series(1));
    }
}
