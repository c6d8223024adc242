package org.sondage.charts.internal.sounding;

import java.awt.Color;
import java.awt.Dimension;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sondage.api.earth.Earth;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.Panel;
import org.sondage.charts.Theme;
import org.sondage.charts.internal.plot.Axis;
import org.sondage.charts.internal.plot.Box;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.CanvasFigure;
import org.sondage.charts.internal.plot.Extent;
import org.sondage.charts.internal.plot.Legend;
import org.sondage.charts.internal.plot.Pen;
import org.sondage.charts.internal.plot.Symbol;

/** A model beside the curves computed from it. */
public final class ForwardFigure extends CanvasFigure {
    private static final int MOST_POINTS_SHOWN = 80;

    private final Earth earth;
    private final List<Sounding> curves;

    public ForwardFigure(Earth earth, List<Sounding> curves) {
        this.earth = earth;
        this.curves = List.copyOf(curves);
    }

    @Override
    public String title() {
        return "Computed response";
    }

    @Override
    public Dimension preferredSize() {
        return new Dimension(900, 520);
    }

    @Override
    protected void paint(Canvas canvas, Box box) {
        List<Geometry> survey =
                curves.stream().flatMap(curve -> curve.survey().stream()).toList();
        double[] all = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(values(curve)))
                .toArray();
        Legend legend = new Legend(canvas);
        for (int i = 0; i < curves.size(); i++) {
            legend.line(curves.get(i).name(), pen(canvas.theme(), i));
        }
        if (Arrays.stream(all).anyMatch(value -> value < 0)) {
            legend.symbol(
                    "Negative, drawn by its size",
                    negative(canvas, canvas.theme().ink()));
        }
        Box body = legend.drawBelow(canvas.heading(box, title(), Captions.of(earth)));

        Abscissa abscissa = Abscissa.of(survey);
        Extent sizes = new Extent(true).add(Arrays.stream(all).map(Math::abs).toArray());
        Box frame = body.left(0.61 * body.width()).withinAxes();
        DataPlot data =
                new DataPlot(canvas, Panel.DATA, frame, abscissa.axis(survey), DataPlot.apparentResistivity(sizes));
        for (int i = 0; i < curves.size(); i++) {
            addCurve(data, abscissa, i);
        }
        data.plot().draw();

        Axis depth = ModelAxes.depth(survey, List.of(earth), 0);
        Axis resistivity = ModelAxes.resistivity(new Extent(true).add(ModelAxes.resistivities(earth, depth)));
        ModelPlot model =
                new ModelPlot(canvas, Panel.MODEL, Frames.within(body, false).model(), resistivity, depth);
        model.model(earth, Pen.solid(canvas.theme().ink(), 2));
        model.values(earth);
        model.marks(earth);
        model.plot().draw();
    }

    private void addCurve(DataPlot plot, Abscissa abscissa, int index) {
        Canvas canvas = plot.plot().canvas();
        List<Geometry> survey = curves.get(index).survey();
        double[] along = abscissa.values(survey);
        double[] values = values(curves.get(index));
        double[] sizes = Arrays.stream(values).map(Math::abs).toArray();
        Pen pen = pen(canvas.theme(), index);
        plot.curve(abscissa.branches(survey, new int[along.length]), along, values, pen);
        if (along.length <= MOST_POINTS_SHOWN) {
            int[] positive =
                    IntStream.range(0, values.length).filter(i -> values[i] > 0).toArray();
            plot.points(positive, along, sizes, new Symbol(Symbol.circle(2), pen.colour(), pen.colour()));
        }
        int[] negative =
                IntStream.range(0, values.length).filter(i -> values[i] < 0).toArray();
        plot.points(negative, along, sizes, negative(canvas, pen.colour()));
    }

    /** Curves often coincide, as those of two forward models do, so each later one lets the earlier show through. */
    private static Pen pen(Theme theme, int index) {
        Pen pen = Pen.solid(theme.series(index), 2);
        return index == 0 ? pen : pen.dashed(Math.max(4, 14 - 2 * index), 3);
    }

    private static Symbol negative(Canvas canvas, Color colour) {
        return new Symbol(Symbol.downwardTriangle(3), canvas.theme().background(), colour);
    }

    private static double[] values(Sounding curve) {
        return curve.readings().stream()
                .mapToDouble(Reading::apparentResistivity)
                .toArray();
    }
}
