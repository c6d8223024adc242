package org.sondage.charts;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Curve;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.internal.sounding.ComparisonFigure;
import org.sondage.charts.internal.sounding.CurveFigure;
import org.sondage.charts.internal.sounding.DataFigure;
import org.sondage.charts.internal.sounding.ForwardFigure;
import org.sondage.charts.internal.sounding.InterpretationFigure;
import org.sondage.charts.internal.sounding.OverlayFigure;
import org.sondage.charts.internal.sounding.PosteriorFigure;

/** The figures of one sounding. Making one is cheap, but for the posterior: make a new one when the data change. */
public final class Figures {
    private Figures() {}

    /**
     * Returns the readings, the fitted curve, the residuals and the model with its uncertainty. A result with no model
     * shows its readings and the reason. Readings, resistivities and boundaries have marks.
     *
     * @param truth a known model or borehole log to draw as well
     */
    public static Figure interpretation(Result result, @Nullable Earth truth) {
        return result.isOk()
                ? new InterpretationFigure(result, truth)
                : new DataFigure(result.sounding(), "No model: " + result.message());
    }

    /**
     * Returns the models of several results for one sounding together, and a small panel for each, which has a mark.
     * The result with the index i has the colour {@link Theme#series}(i). Results that are the same to rounding share
     * the panel and the colour of the first of them.
     */
    public static Figure comparison(List<Result> results, @Nullable Earth truth) {
        return comparison(results, IntStream.range(0, results.size()).boxed().toList(), truth);
    }

    /** Returns a comparison in which each result has the series given for it, and so keeps its colour as others come. */
    public static Figure comparison(List<Result> results, List<Integer> series, @Nullable Earth truth) {
        return new ComparisonFigure(results, series, truth);
    }

    /**
     * Returns the fits, residuals and models of several results for one sounding, on top of each other. Each result has
     * the series given for it, and those that are the same to rounding are one curve.
     */
    public static Figure overlay(List<Result> results, List<Integer> series, @Nullable Earth truth) {
        return new OverlayFigure(results, series, truth);
    }

    /**
     * Returns the density of resistivity with depth, the probability of an interface and that of each layer count.
     *
     * @throws IllegalArgumentException if the result has no posterior
     */
    public static Figure posterior(Result result) {
        return new PosteriorFigure(result);
    }

    /** Returns a series that a method handed out, such as a kernel. */
    public static Figure curve(Curve curve) {
        return new CurveFigure(curve);
    }

    /** Returns a model, with marks, beside its responses. Each sounding is one computed curve, labelled by its name. */
    public static Figure forward(Earth earth, List<Sounding> curves) {
        return new ForwardFigure(earth, curves);
    }

    /** Returns the readings alone, with marks. */
    public static Figure data(Sounding sounding) {
        return new DataFigure(sounding, "");
    }
}
