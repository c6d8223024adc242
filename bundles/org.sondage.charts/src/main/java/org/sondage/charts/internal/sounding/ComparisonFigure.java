package org.sondage.charts.internal.sounding;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.Line2D;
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

/** All models together, and for each result a cell with its fit and, where there is room, its model among the others. */
public final class ComparisonFigure extends CanvasFigure {
    private static final double CELL_HEADING = 19;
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
        return new Dimension(Math.max(960, 460 + 235 * columns()), Math.max(540, 140 + 155 * rows()));
    }

    private int columns() {
        int count = contest.results.size();
        return count <= 2 ? 1 : count <= 6 ? 2 : count <= 12 ? 3 : count <= 24 ? 4 : 5;
    }

    private int rows() {
        return Math.max(1, (contest.results.size() + columns() - 1) / columns());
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
        double height = (grid.height() + GAP / 2) / rows() - GAP / 2;
        for (int i = 0; i < contest.results.size(); i++) {
            int row = i / columns();
            int column = i % columns();
            paintCell(
                    canvas,
                    i,
                    new Box(grid.x() + column * (width + GAP), grid.y() + row * (height + GAP / 2), width, height));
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

    private void paintCell(Canvas canvas, int index, Box cell) {
        Result result = contest.results.get(index);
        canvas.mark(Mark.Kind.RESULT, index, cell);
        paintHeading(canvas, index, cell);
        Box frame = cell.inset(CELL_HEADING, 0, 0, 0);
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

    private void paintHeading(Canvas canvas, int index, Box cell) {
        Result result = contest.results.get(index);
        Theme theme = canvas.theme();
        double baseline = cell.y() + 13;
        String score = result.isOk() ? Captions.misfit(result) : "no model";
        double key = 0;
        if (result.isOk()) {
            key = 18;
            contest.pen(theme, index)
                    .draw(canvas.graphics(), new Line2D.Double(cell.x(), baseline - 4, cell.x() + 13, baseline - 4));
        }
        double room = cell.width() - key - canvas.width(Type.SMALL, score) - 5;
        String label = result.recipe().toString();
        Type type = canvas.width(Type.STRONG, label) <= room ? Type.STRONG : Type.TINY;
        canvas.text(type, theme.ink(), canvas.shortenInside(type, label, room), cell.x() + key, baseline, Align.LEFT);
        canvas.text(Type.SMALL, theme.faintInk(), score, cell.maxX(), baseline, Align.RIGHT);
    }

    private void paintFit(Canvas canvas, int index, Box frame) {
        boolean numbersLeft = index % columns() == 0;
        boolean numbersBelow = index + columns() >= contest.results.size();
        boolean turned = contest.readings.againstDepth();
        Axis abscissa = numbered(contest.readings.abscissa(), turned ? numbersLeft : numbersBelow);
        Axis ordinate = numbered(contest.apparentResistivity, turned ? numbersBelow : numbersLeft);
        DataPlot plot = new DataPlot(canvas, Panel.DATA + "-" + index, frame, abscissa, ordinate);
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
                canvas, Panel.MODEL + "-" + index, frame, contest.resistivity.bare(), contest.depth.bare());
        Pen faint = Pen.solid(canvas.tint(canvas.theme().faintInk(), 0.22), 0.8);
        contest.results.stream().filter(Result::isOk).forEach(other -> plot.model(other.earth(), faint));
        plot.model(
                contest.results.get(index).earth(),
                Pen.solid(contest.pen(canvas.theme(), index).colour(), 1.7));
        contest.addTruth(plot, Pen.solid(canvas.theme().ink(), 0.9).dashed(3, 2));
        plot.plot().withoutGrid().draw();
    }
}
