package org.sondage.charts.internal.survey;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.stream.IntStream;
import org.sondage.api.engine.Result;
import org.sondage.charts.Scale;
import org.sondage.charts.Theme;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.Canvas.Align;
import org.sondage.charts.internal.plot.Pen;
import org.sondage.charts.internal.plot.Symbol;
import org.sondage.charts.internal.plot.Type;

/** The row of station markers and names above a section. Names stand upright if they must, and thin out if crowded. */
final class StationNames {
    private static final double MARKER = 11;
    private static final double LONGEST_NAME = 90;
    private static final double LINE = 12;

    private final Canvas canvas;
    private final List<Result> line;
    private final Scale scale;
    private final double[] distances;
    private final boolean turned;
    private final double widest;

    StationNames(Canvas canvas, List<Result> line, double[] distances, Scale scale) {
        this.canvas = canvas;
        this.line = line;
        this.distances = distances;
        this.scale = scale;
        boolean crowded = false;
        double most = 0;
        double right = Double.NEGATIVE_INFINITY;
        for (int i : visible()) {
            // Once names are turned and as long as they may be, the rest need not be measured.
            double width = crowded && most >= LONGEST_NAME ? 0 : canvas.width(Type.SMALL, name(i));
            crowded |= scale.toPixel(distances[i]) - width / 2 < right + 5 || width > 2 * LONGEST_NAME;
            right = scale.toPixel(distances[i]) + width / 2;
            most = Math.max(most, width);
        }
        turned = crowded;
        widest = Math.min(LONGEST_NAME, most);
    }

    private int[] visible() {
        return IntStream.range(0, line.size())
                .filter(i -> scale.range().contains(distances[i]))
                .toArray();
    }

    private String name(int index) {
        return line.get(index).sounding().name();
    }

    double height() {
        return MARKER + (turned ? widest + 4 : LINE + 2);
    }

    /** Draws above a line on the page; the station at this position of the line, if any, stands out. */
    void paint(double bottom, int selected) {
        Theme theme = canvas.theme();
        double selectedX = selected < 0 ? Double.NaN : scale.toPixel(distances[selected]);
        double lastMarker = Double.NEGATIVE_INFINITY;
        double lastName = Double.NEGATIVE_INFINITY;
        for (int i : visible()) {
            double x = scale.toPixel(distances[i]);
            Color colour = i == selected ? theme.series(1) : line.get(i).isOk() ? theme.ink() : theme.faintInk();
            if (i == selected || x >= lastMarker + 5) {
                lastMarker = x;
                Shape marker = AffineTransform.getTranslateInstance(x, bottom - 5.5)
                        .createTransformedShape(Symbol.downwardTriangle(i == selected ? 3.8 : 2.8));
                canvas.graphics().setPaint(line.get(i).isOk() ? colour : theme.background());
                canvas.graphics().fill(marker);
                Pen.solid(colour, 0.8).draw(canvas.graphics(), marker);
            }
            if (!turned) {
                canvas.text(Type.SMALL, colour, name(i), x, bottom - MARKER - 2, Align.CENTRE);
            } else if (i == selected || (x >= lastName + LINE && !(Math.abs(x - selectedX) < LINE))) {
                lastName = x;
                String shown = canvas.shortenInside(Type.SMALL, name(i), LONGEST_NAME);
                canvas.turnedText(Type.SMALL, colour, shown, x + 4, bottom - MARKER - 1, Align.LEFT);
            }
        }
    }
}
