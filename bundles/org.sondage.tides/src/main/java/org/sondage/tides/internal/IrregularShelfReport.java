package org.sondage.tides.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sondage.api.Numbers;
import org.sondage.api.command.Invocation;
import org.sondage.api.io.Table;
import org.sondage.tides.internal.OffshoreCurrent.Point;

/** The offshore current beside an irregular shelf, on a grid over the abyssal plain. */
final class IrregularShelfReport {
    private static final int OFFSHORE_STEPS = 40;

    /** The text shows a coarser grid, of so many steps each way. */
    private static final int PRINTED_ALONG = 16;

    private static final int PRINTED_OFFSHORE = 4;

    /** The phase in radians that the tide may gain across the shelf and still count as level there, as eq. 32 needs. */
    private static final double NARROW = 0.5;

    /** No shelf is on average shallower than this, in metres; a table in kilometres that does not say so is. */
    private static final double IMPLAUSIBLE_DEPTH = 5;

    private final StepShelf mean;
    private final List<List<Point>> lines;

    /** Maps the current out to so many metres beyond the shelf edge. */
    IrregularShelfReport(OffshoreCurrent current, double extent) {
        mean = current.meanShelf();
        lines = IntStream.rangeClosed(0, OFFSHORE_STEPS)
                .mapToObj(i -> current.line(extent * i / OFFSHORE_STEPS))
                .toList();
    }

    void deliver(Output output) throws IOException {
        Invocation invocation = output.invocation();
        if (mean.depth() < IMPLAUSIBLE_DEPTH) {
            invocation.warn("the shelf is only " + Numbers.text(mean.depth(), 3)
                    + " m deep on average; if the table is in kilometres, say so in its header, as in 'width (km)'");
        } else if (mean.sea().kelvinWavenumber(mean.depth()) * mean.width() > NARROW) {
            invocation.warn(
                    "the shelf is too wide or shallow for the tide to be level across it, so the correction is only a rough guide");
        }
        if (!invocation.json() || invocation.outputFolder().isPresent()) {
            output.save(
                    invocation.outputOrNew(),
                    table(),
                    TideFigure.map("Offshore tidal current for a tide of 1 m at the shelf edge", lines));
        }
        if (invocation.json()) {
            printJson(output);
        } else {
            printText(invocation.out());
        }
    }

    private Stream<Point> points() {
        return lines.stream().flatMap(List::stream);
    }

    private void printText(PrintWriter out) {
        out.println("Mean shelf " + Output.describe(mean));
        out.println("Offshore current in mm/s (lag behind high water in degrees) for a tide of 1 m at the shelf edge");
        out.println();
        List<List<Point>> shown = IntStream.rangeClosed(0, PRINTED_OFFSHORE)
                .mapToObj(i -> lines.get(i * OFFSHORE_STEPS / PRINTED_OFFSHORE))
                .toList();
        out.print("along (km)");
        shown.forEach(line -> out.printf("%15s", Numbers.text(line.get(0).offshore() / 1000, 3) + " km out"));
        out.println();
        for (int row = 0; row <= PRINTED_ALONG; row++) {
            int index = row * (lines.get(0).size() - 1) / PRINTED_ALONG;
            out.printf(Locale.ROOT, "%10.1f", lines.get(0).get(index).along() / 1000);
            shown.forEach(line -> out.printf(
                    Locale.ROOT,
                    "%9.2f (%3.0f)",
                    1000 * line.get(index).current().abs(),
                    line.get(index).phaseLag()));
            out.println();
        }
    }

    private void printJson(Output output) throws IOException {
        output.json(mean, json -> {
            json.writeObjectFieldStart("wavenumber");
            json.writeNumberField("exact", ExactWave.solve(mean).wavenumber());
            json.writeNumberField("kelvin", Wave.kelvin(mean.sea()).wavenumber());
            json.writeEndObject();
            json.writeObjectFieldStart("current");
            Output.array(json, "along", points().mapToDouble(Point::along));
            Output.array(json, "offshore", points().mapToDouble(Point::offshore));
            Output.array(
                    json,
                    "amplitude",
                    points().mapToDouble(point -> point.current().abs()));
            Output.array(json, "phaseLag", points().mapToDouble(Point::phaseLag));
            Output.array(
                    json,
                    "correction",
                    points().mapToDouble(point -> point.correction().abs()));
            json.writeEndObject();
        });
    }

    private Table table() {
        return new Table(
                "offshore-current",
                List.of("along (m)", "offshore (m)", "amplitude (m/s)", "phase lag (degrees)", "correction (m/s)"),
                points().map(point -> DoubleStream.of(
                                        point.along(),
                                        point.offshore(),
                                        point.current().abs(),
                                        point.phaseLag(),
                                        point.correction().abs())
                                .mapToObj(Table::cell)
                                .toList())
                        .toList());
    }
}
