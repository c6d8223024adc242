package org.sondage.survey.internal.export;

import static org.sondage.api.io.Table.cell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sondage.api.engine.Fit;
import org.sondage.api.engine.Result;
import org.sondage.api.io.Table;
import org.sondage.api.survey.Station;
import org.sondage.survey.Survey;

/** A row for each station with its place, its fit and what is mapped, for a spreadsheet or a GIS. */
public final class StationTable {
    private StationTable() {}

    public static Table of(Survey survey) {
        List<String> header =
                new ArrayList<>(List.of("sounding", "distance", "x", "y", "elevation", "latitude", "longitude"));
        header.addAll(List.of("layers", "rms_percent", "chi2", "depth_of_investigation"));
        survey.maps().forEach(quantity -> header.add(quantity.key().replace('-', '_')));
        header.addAll(List.of("message", "resolved_depth", "verdict"));
        double[] distances = survey.distances();
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (int i = 0; i < distances.length; i++) {
            Result result = survey.results().get(i);
            Station station = result.sounding().station();
            List<Table.Cell> row =
                    new ArrayList<>(List.of(cell(result.sounding().name()), cell(distances[i])));
            List.of(station.x(), station.y(), station.elevation(), station.latitude(), station.longitude())
                    .forEach(coordinate -> row.add(cell(coordinate.orElse(Double.NaN))));
            row.addAll(result.isOk() ? fit(result) : Collections.nCopies(4, cell(Double.NaN)));
            survey.maps().forEach(quantity -> row.add(cell(quantity.of(result))));
            row.add(cell(result.message()));
            row.add(cell(result.isOk() ? result.fit().resolvedDepth().orElse(Double.NaN) : Double.NaN));
            row.add(cell(
                    result.verdict().map(verdict -> verdict.grade().words()).orElse("")));
            rows.add(row);
        }
        return new Table("stations", header, rows);
    }

    private static List<Table.Cell> fit(Result result) {
        Fit fit = result.fit();
        return List.of(
                cell(result.earth().layerCount()),
                cell(fit.rmsPercent()),
                cell(fit.chiSquared()),
                cell(fit.depthOfInvestigation().orElse(Double.NaN)));
    }
}
