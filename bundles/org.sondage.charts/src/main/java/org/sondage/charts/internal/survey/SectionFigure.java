package org.sondage.charts.internal.survey;

import java.awt.Dimension;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.engine.Result;
import org.sondage.charts.Mark;
import org.sondage.charts.Scale;
import org.sondage.charts.StationLayout;
import org.sondage.charts.internal.plot.Axis;
import org.sondage.charts.internal.plot.Box;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.Canvas.Align;
import org.sondage.charts.internal.plot.CanvasFigure;
import org.sondage.charts.internal.plot.Extent;
import org.sondage.charts.internal.plot.Legend;
import org.sondage.charts.internal.plot.Pen;
import org.sondage.charts.internal.plot.Plot;
import org.sondage.charts.internal.plot.Symbol;
import org.sondage.charts.internal.plot.Type;
import org.sondage.charts.internal.sounding.Captions;

/** The pseudo-section, the misfit of each station and the resistivity section of a line. */
public final class SectionFigure extends CanvasFigure {
    private static final double GAP = 12;

    private final Survey survey;
    private final List<Integer> order;
    private final List<Result> line;
    private final double[] distances;
    private final PseudoSection pseudoSection;
    private final ModelSection modelSection;

    public SectionFigure(Survey survey) {
        this.survey = survey;
        order = survey.layout().order();
        line = order.stream().map(survey.results()::get).toList();
        distances = survey.layout().distances();
        pseudoSection = new PseudoSection(survey, line, distances);
        modelSection = new ModelSection(survey, line, distances);
    }

    @Override
    public String title() {
        return line.size() < 2
                ? "Section"
                : "Section from " + line.get(0).sounding().name() + " to "
                        + line.get(line.size() - 1).sounding().name();
    }

    @Override
    public Dimension preferredSize() {
        return new Dimension(1040, 740);
    }

    private boolean isToScale() {
        return survey.layout().basis() != StationLayout.Basis.ORDER;
    }

    private Axis distanceAxis() {
        double margin = Math.max(0.01, Math.min(0.05, 0.5 / Math.max(1, line.size() - 1)));
        Interval range = new Extent(false).add(distances).range(margin, 1);
        return isToScale()
                ? Axis.linear("distance", "Distance along the line (m)", range)
                : Axis.linear("distance", "Stations in the order of the input (not to scale)", range)
                        .with(Axis.Labels.WHOLE_NUMBERS);
    }

    @Override
    protected void paint(Canvas canvas, Box box) {
        Legend legend = new Legend(canvas);
        modelSection
                .resolvedDepthLabel()
                .ifPresent(label -> legend.line(label, ModelSection.resolvedDepthPen(canvas.theme())));
        Box body = legend.drawBelow(canvas.heading(box, title(), survey.detail(line) + bearing()));
        Box frames = body.withinAxes().inset(0, 0, 0, ColourScale.WIDTH - 8);
        Axis distance = distanceAxis();
        Scale scale = Scale.of("", canvas.range(distance), false, Math.rint(frames.x()), Math.rint(frames.maxX()));
        int selected = order.indexOf(survey.selected());
        StationNames names = new StationNames(canvas, line, distances, scale);
        frames = frames.inset(names.height(), 0, 0, 0);
        if (frames.width() < Plot.SMALLEST_FRAME || frames.height() < 10 * GAP) {
            return;
        }
        names.paint(frames.y(), selected);

        double misfitHeight = Math.max(34, 0.1 * frames.height());
        Box upper = frames.top(0.36 * (frames.height() - misfitHeight - 2 * GAP));
        Box misfit = frames.inset(upper.height() + GAP, 0, 0, 0).top(misfitHeight);
        Box lower = frames.inset(misfit.maxY() + GAP - frames.y(), 0, 0, 0);
        pseudoSection.paint(canvas, upper, distance.bare());
        paintMisfit(canvas, misfit, distance.bare());
        Plot section = modelSection.paint(canvas, lower, distance, distances);

        String remark = "Interpolated between stations"
                + (isToScale()
                        ? "; vertical exaggeration " + Numbers.text(ModelSection.exaggeration(section.panel()), 2)
                        : "");
        canvas.text(Type.SMALL, canvas.theme().faintInk(), remark, box.maxX(), box.maxY() - 4, Align.RIGHT);
        markStations(canvas, scale, frames.inset(-names.height(), 0, 0, 0));
        if (selected >= 0 && scale.range().contains(distances[selected])) {
            double x = scale.toPixel(distances[selected]);
            Pen.solid(canvas.theme().series(1), 1.5)
                    .draw(canvas.graphics(), new Line2D.Double(x, frames.y(), x, frames.maxY()));
        }
    }

    private String bearing() {
        StationLayout layout = survey.layout();
        if (order.size() < 2
                || order.stream().allMatch(i -> layout.position(i).orElseThrow().getY() == 0)) {
            return "";
        }
        Point2D from = layout.position(order.get(0)).orElseThrow();
        Point2D to = layout.position(order.get(order.size() - 1)).orElseThrow();
        double degrees = Math.toDegrees(Math.atan2(to.getX() - from.getX(), to.getY() - from.getY()));
        return Captions.SEPARATOR + "bearing " + Math.floorMod(Math.round(degrees), 360) + "°";
    }

    private void paintMisfit(Canvas canvas, Box frame, Axis distance) {
        double[] misfits = line.stream()
                .mapToDouble(result -> result.isOk() ? result.fit().rmsPercent() : Double.NaN)
                .toArray();
        double most =
                Math.max(1, new Extent(false).add(0).add(misfits).range(0.15, 0).high());
        Plot plot =
                new Plot(canvas, "misfit", frame, distance, Axis.linear("misfit", "RMS (%)", new Interval(0, most)));
        double width = Math.max(1, Math.min(10, 0.5 * frame.width() / Math.max(1, line.size())));
        Path2D bars = new Path2D.Double();
        for (int i = 0; i < misfits.length; i++) {
            if (!Double.isNaN(misfits[i])) {
                double top = plot.y(misfits[i]);
                bars.append(
                        new Rectangle2D.Double(plot.x(distances[i]) - width / 2, top, width, plot.y(0) - top), false);
            }
        }
        plot.fill(bars, canvas.theme().series(0));
        double[] failed = IntStream.range(0, misfits.length)
                .filter(i -> Double.isNaN(misfits[i]))
                .mapToDouble(i -> distances[i])
                .toArray();
        plot.points(
                failed,
                Arrays.stream(failed).map(at -> most / 2).toArray(),
                new Symbol(
                        Symbol.cross(3.5),
                        canvas.theme().background(),
                        canvas.theme().series(1)));
        plot.small().draw();
    }

    /** Gives each station the strip of the figure that is nearer to it than to any other. */
    private void markStations(Canvas canvas, Scale scale, Box frames) {
        for (int i = 0; i < distances.length; i++) {
            double left = i == 0 ? frames.x() : scale.toPixel((distances[i - 1] + distances[i]) / 2);
            double right =
                    i + 1 == distances.length ? frames.maxX() : scale.toPixel((distances[i] + distances[i + 1]) / 2);
            left = Math.max(frames.x(), left);
            right = Math.min(frames.maxX(), right);
            if (left <= right) {
                canvas.mark(Mark.Kind.STATION, order.get(i), new Box(left, frames.y(), right - left, frames.height()));
            }
        }
    }
}
