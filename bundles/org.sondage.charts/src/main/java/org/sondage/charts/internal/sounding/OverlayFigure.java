package org.sondage.charts.internal.sounding;

import java.awt.Dimension;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Result;
import org.sondage.charts.Panel;
import org.sondage.charts.internal.plot.Box;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.CanvasFigure;
import org.sondage.charts.internal.plot.Legend;

/** The fits, residuals and models of several results, on top of each other. */
public final class OverlayFigure extends CanvasFigure {
    /** Residuals beyond this, in per cent, leave the frame, so that one poor fit does not flatten the others. */
    private static final double LARGEST_RESIDUAL = 40;

    private final Contest contest;

    public OverlayFigure(List<Result> results, List<Integer> series, @Nullable Earth truth) {
        contest = new Contest(results, series, truth);
    }

    @Override
    public String title() {
        return contest.title();
    }

    @Override
    public Dimension preferredSize() {
        return new Dimension(960, 620);
    }

    @Override
    protected void paint(Canvas canvas, Box box) {
        Readings readings = contest.readings;
        Box body = legend(canvas, box.width()).drawBelow(canvas.heading(box, title(), contest.detail()));
        Frames frames = Frames.within(body, readings.againstDepth());
        int[] fitted = IntStream.range(0, contest.entries.size())
                .map(i -> contest.entries.size() - 1 - i)
                .filter(contest::hasFit)
                .toArray();
        double largest = IntStream.of(fitted)
                .mapToDouble(i -> Residuals.largest(residuals(i)))
                .max()
                .orElse(0);

        DataPlot data =
                new DataPlot(canvas, Panel.DATA, frames.data(), Frames.abscissa(readings), contest.apparentResistivity);
        DataPlot misfit = Residuals.plot(canvas, frames.residuals(), readings, Math.min(LARGEST_RESIDUAL, largest));
        for (int i : fitted) {
            contest.addFit(data, i);
            readings.addDots(
                    misfit, residuals(i), contest.pen(canvas.theme(), i).colour());
        }
        readings.addTo(data);
        data.plot().draw();
        misfit.plot().draw();
        contest.paintModels(canvas, frames.model());
    }

    private double[] residuals(int index) {
        return contest.readings.residuals(
                contest.entries.get(index).result().fit().predicted());
    }

    private Legend legend(Canvas canvas, double width) {
        Legend legend = new Legend(canvas);
        contest.readings.describe(legend, canvas.theme());
        for (int i = 0; i < contest.entries.size(); i++) {
            Result result = contest.entries.get(i).result();
            if (result.isOk()) {
                legend.wholeLine(
                        contest.entries.get(i).label() + ", " + Captions.misfit(result),
                        contest.pen(canvas.theme(), i),
                        width);
            }
        }
        contest.describeTruth(legend, canvas.theme());
        return legend;
    }
}
