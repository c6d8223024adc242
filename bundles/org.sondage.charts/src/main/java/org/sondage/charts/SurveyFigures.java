package org.sondage.charts;

import java.util.List;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Numbers;
import org.sondage.api.engine.Result;
import org.sondage.charts.internal.survey.MapFigure;
import org.sondage.charts.internal.survey.SectionFigure;
import org.sondage.charts.internal.survey.Survey;

/** The sections and maps of a survey. Each station has a mark. Immutable. */
public final class SurveyFigures {
    private final Survey survey;

    private SurveyFigures(Survey survey) {
        this.survey = survey;
    }

    /**
     * Returns the figures of one result for each station of a layout. A station whose result has no model still shows
     * its readings and its place.
     */
    public static SurveyFigures of(List<Result> results, StationLayout layout) {
        return new SurveyFigures(new Survey(List.copyOf(results), layout, -1, Double.NaN, null));
    }

    /** Returns a copy that highlights the station with this index, or none for −1. */
    public SurveyFigures withSelected(int station) {
        return new SurveyFigures(
                new Survey(survey.results(), survey.layout(), station, survey.deepest(), survey.resistivities()));
    }

    /** Returns a copy whose section ends so many metres below the ground. */
    public SurveyFigures withDeepest(double metres) {
        return new SurveyFigures(
                new Survey(survey.results(), survey.layout(), survey.selected(), metres, survey.resistivities()));
    }

    /** Returns a copy whose colours span these resistivities in ohm·m, so that figures can be compared. */
    public SurveyFigures withResistivities(Interval range) {
        if (!(range.low() > 0 && range.low() < range.high() && Double.isFinite(range.high()))) {
            throw new InputException("the colours must span positive resistivities from low to high, not "
                    + Numbers.text(range.low()) + " to " + Numbers.text(range.high()) + " ohm·m");
        }
        return new SurveyFigures(
                new Survey(survey.results(), survey.layout(), survey.selected(), survey.deepest(), range));
    }

    /** Returns the pseudo-section, the misfit of each station and the resistivity section, along the layout's line. */
    public Figure section() {
        return new SectionFigure(survey);
    }

    /** Returns the map of a quantity. */
    public Figure map(MapQuantity quantity) {
        return new MapFigure(survey, quantity);
    }
}
