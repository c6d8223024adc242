package org.sondage.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sondage.api.Finding;
import org.sondage.api.engine.Result;
import org.sondage.charts.Figure;
import org.sondage.charts.MapQuantity;
import org.sondage.charts.StationLayout;
import org.sondage.charts.SurveyFigures;

/**
 * A project laid out to be drawn, with the working model of each station as a result.
 *
 * @param results one for each sounding, in the order of the input
 * @param line whether the layout's line is drawn as a section
 * @param maps what is mapped
 * @param tied the indices of the stations that were inverted as one line
 * @param findings those on the files and the layout; each result has its own
 */
public record Survey(
        List<Result> results,
        StationLayout layout,
        boolean line,
        List<MapQuantity> maps,
        SurveyFigures figures,
        Set<Integer> tied,
        List<Finding> findings) {
    /** Returns a copy with further findings in front, such as those on the files that were read. */
    public Survey after(List<Finding> earlier) {
        return new Survey(
                results,
                layout,
                line,
                maps,
                figures,
                tied,
                Stream.concat(earlier.stream(), findings.stream()).toList());
    }

    /** A figure of the whole survey, with the stem of its file's name. */
    public record Plate(String stem, Figure figure) {}

    /** Returns the section, if there is one, and the maps. */
    public List<Plate> plates() {
        List<Plate> plates = new ArrayList<>();
        if (line) {
            plates.add(new Plate("section", figures.section()));
        }
        maps.forEach(quantity -> plates.add(new Plate("map-" + quantity.key(), figures.map(quantity))));
        return plates;
    }

    /** Returns how far along the section each station lies in metres, or NaN where that is not known. */
    public double[] distances() {
        double[] distances = new double[results.size()];
        Arrays.fill(distances, Double.NaN);
        if (line && layout.basis() != StationLayout.Basis.ORDER) {
            double[] along = layout.distances();
            for (int i = 0; i < along.length; i++) {
                distances[layout.order().get(i)] = along[i];
            }
        }
        return distances;
    }
}
