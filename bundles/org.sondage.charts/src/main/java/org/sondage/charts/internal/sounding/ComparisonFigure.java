package org.sondage.charts.internal.sounding;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Result;
import org.sondage.charts.Mark;
import org.sondage.charts.Panel;
import org.sondage.charts.Theme;
import org.sondage.charts.internal.plot.Axis;
import org.sondage.charts.internal.plot.Box;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.Canvas.Align;
import org.sondage.charts.internal.plot.CanvasFigure;
import org.sondage.charts.internal.plot.Legend;
import org.sondage.charts.internal.plot.Pen;
import org.sondage.charts.internal.plot.Type;

/** All models together, and for each entry a cell with its fit and, where there is room, its model among the others. */
public final class ComparisonFigure extends CanvasFigure {
    private static final double CELL_HEADING = 19;
    private static final double HEADING_LEADING = 12;
    private static final int MOST_HEADING_LINES = 5;
    private static final double KEY_WIDTH = 18;
    private static final double GAP = 10;
    private static final double NARROWEST_CELL_WITH_MODEL = 175;

    private final Contest contest;

    public ComparisonFigure(List<Result> results, List<Integer> series, @Nullable Earth truth) {
        contest = new Contest(results, series, truth);
    }

    @Override
    public String title() {
        return contest.title();
    }

    @Override
    public Dimension preferredSize() {
        return new Dimension(Math.max(960, 460 + 235 * columns()), Math.max(540, 140 + 165 * rows()));
    }

    private int columns() {
        int count = contest.entries.size();
        return count <= 2 ? 1 : count <= 6 ? 2 : count <= 12 ? 3 : count <= 24 ? 4 : 5;
    }

    private int rows() {
        return Math.max(1, (contest.entries.size() + columns() - 1) / columns());
    }

    @Override
    protected void paint(Canvas canvas, Box box) {
        Box body = canvas.heading(box, title(), contest.detail() + Captions.SEPARATOR + "percentages are RMS misfits");
        Legend legend = new Legend(canvas);
        contest.describeTruth(legend, canvas.theme());
        body = legend.drawBelow(body);

        double modelsWidth = body.width() * (columns() <= 2 ? 0.4 : columns() == 3 ? 0.33 : 0.29);
        Box models = body.left(modelsWidth).withinAxes();
        canvas.text(Type.STRONG, canvas.theme().ink(), "All models", models.x(), models.y() + 13, Align.LEFT);
        contest.paintModels(canvas, models.inset(CELL_HEADING, 0, 0, 0));

        Box grid = body.inset(0, modelsWidth + 8, 0, 0).withinAxes();
        double width = (grid.width() + GAP) / columns() - GAP;
        // Each row is as much taller as its longest heading needs, so that all frames have one size.
        double[] headings = new double[rows()];
        for (int i = 0; i < contest.entries.size(); i++) {
            double height = CELL_HEADING
                    + HEADING_LEADING * (heading(canvas, i, width).lines().size() - 1);
            headings[i / columns()] = Math.max(headings[i / columns()], height);
        }
        double frames =
                Math.max(1, (grid.height() + GAP / 2 - Arrays.stream(headings).sum()) / rows() - GAP / 2);
        for (int i = 0; i < contest.entries.size(); i++) {
            int row = i / columns();
            double top = grid.y() + Arrays.stream(headings, 0, row).sum() + row * (frames + GAP / 2);
            paintCell(
                    canvas,
                    i,
                    new Box(grid.x() + (i % columns()) * (width + GAP), top, width, headings[row] + frames),
                    headings[row]);
        }
        labelGrid(canvas, grid, width >= NARROWEST_CELL_WITH_MODEL);
    }

    private void labelGrid(Canvas canvas, Box grid, boolean withModels) {
        boolean turned = contest.readings.againstDepth();
        String across = (turned ? contest.apparentResistivity : contest.readings.abscissa()).label();
        String down = (turned ? contest.readings.abscissa() : contest.apparentResistivity).label();
        String text = across + (withModels ? "; beside each fit, its model on the axes of all models" : "");
        Color ink = canvas.theme().ink();
        String shown = canvas.shorten(Type.BODY, text, grid.width());
        canvas.text(Type.BODY, ink, shown, grid.x() + grid.width() / 2, grid.maxY() + 33, Align.CENTRE);
        canvas.turnedText(Type.BODY, ink, down, grid.x() - 42, grid.y() + grid.height() / 2, Align.CENTRE);
    }

    private void paintCell(Canvas canvas, int index, Box cell, double heading) {
        Result result = contest.entries.get(index).result();
        contest.entries.get(index).indices().forEach(each -> canvas.mark(Mark.Kind.RESULT, each, cell));
        paintHeading(canvas, index, cell);
        Box frame = cell.inset(heading, 0, 0, 0);
        if (result.isOk() && cell.width() >= NARROWEST_CELL_WITH_MODEL) {
            paintModel(canvas, index, frame.right(0.36 * frame.width()));
        }
        Box fit = cell.width() >= NARROWEST_CELL_WITH_MODEL ? frame.left(0.64 * frame.width() - 3) : frame;
        if (result.isOk()) {
            paintFit(canvas, index, fit);
        } else {
            canvas.graphics().setPaint(canvas.tint(canvas.theme().faintInk(), 0.09));
            canvas.graphics().fill(frame.rectangle());
            canvas.remark(Type.TINY, result.message(), frame.inset(3, 6, 3, 6));
        }
    }

    /** The label of a cell as it is set, and what stands at the right of its first line. */
    private record Heading(Type type, List<String> lines, String score) {}

    private Heading heading(Canvas canvas, int index, double width) {
        Contest.Entry entry = contest.entries.get(index);
        String score = entry.result().isOk() ? Captions.misfit(entry.result()) : "no model";
        double room = width - (entry.result().isOk() ? KEY_WIDTH : 0) - canvas.width(Type.SMALL, score) - 5;
        return canvas.width(Type.STRONG, entry.label()) <= room
                ? new Heading(Type.STRONG, List.of(entry.label()), score)
                : new Heading(
                        Type.TINY,
                        canvas.wrap(Type.TINY, entry.label(), line -> line == 0 ? room : width, MOST_HEADING_LINES),
                        score);
    }

    private void paintHeading(Canvas canvas, int index, Box cell) {
        Theme theme = canvas.theme();
        Heading heading = heading(canvas, index, cell.width());
        double baseline = cell.y() + 13;
        double left = cell.x();
        if (contest.entries.get(index).result().isOk()) {
            contest.pen(theme, index)
                    .draw(canvas.graphics(), new Line2D.Double(left, baseline - 4, left + 13, baseline - 4));
            left += KEY_WIDTH;
        }
        canvas.text(Type.SMALL, theme.faintInk(), heading.score(), cell.maxX(), baseline, Align.RIGHT);
        for (String line : heading.lines()) {
            canvas.text(heading.type(), theme.ink(), line, left, baseline, Align.LEFT);
            baseline += HEADING_LEADING;
            left = cell.x();
        }
    }

    private String panelName(String kind, int index) {
        return kind + "-" + contest.entries.get(index).indices().get(0);
    }

    private void paintFit(Canvas canvas, int index, Box frame) {
        boolean numbersLeft = index % columns() == 0;
        boolean numbersBelow = index + columns() >= contest.entries.size();
        boolean turned = contest.readings.againstDepth();
        Axis abscissa = numbered(contest.readings.abscissa(), turned ? numbersLeft : numbersBelow);
        Axis ordinate = numbered(contest.apparentResistivity, turned ? numbersBelow : numbersLeft);
        DataPlot plot = new DataPlot(canvas, panelName(Panel.DATA, index), frame, abscissa, ordinate);
        contest.addFit(plot, index);
        contest.readings.addDots(
                plot,
                contest.readings.sizes(),
                Canvas.translucent(canvas.theme().ink(), 0.75));
        plot.plot().small().draw();
    }

    private static Axis numbered(Axis axis, boolean withNumbers) {
        return withNumbers ? axis.withLabel("") : axis.bare();
    }

    private void paintModel(Canvas canvas, int index, Box frame) {
        ModelPlot plot = new ModelPlot(
                canvas, panelName(Panel.MODEL, index), frame, contest.resistivity.bare(), contest.depth.bare());
        Pen faint = Pen.solid(canvas.tint(canvas.theme().faintInk(), 0.22), 0.8);
        contest.entries.stream()
                .map(Contest.Entry::result)
                .filter(Result::isOk)
                .forEach(other -> plot.model(other.earth(), faint));
        plot.model(
                contest.entries.get(index).result().earth(),
                Pen.solid(contest.pen(canvas.theme(), index).colour(), 1.7));
        contest.addTruth(plot, Pen.solid(canvas.theme().ink(), 0.9).dashed(3, 2));
        plot.plot().withoutGrid().draw();
    }
}
