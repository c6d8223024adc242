package org.sondage.export;

import static org.sondage.api.io.Table.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sondage.api.Interval;
import org.sondage.api.earth.Profile;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Curve;
import org.sondage.api.inversion.Posterior;
import org.sondage.api.io.Table;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Station;
import org.sondage.json.LayerSummary;
import org.sondage.json.LayerSummary.Property;

/** Results as tables for a spreadsheet, in SI units. */
public final class ResultTables {
    /** The columns of a table of models. */
    public static final List<String> MODEL_HEADER = List.of(
            "sounding",
            "method",
            "layer",
            "resistivity",
            "thickness",
            "top",
            "bottom",
            "resistivity_low",
            "resistivity_high",
            "thickness_low",
            "thickness_high",
            "bottom_low",
            "bottom_high",
            "conductance",
            "transverse_resistance",
            "profile",
            "rate",
            "power",
            "rms_percent",
            "chi2",
            "depth_of_investigation",
            "x",
            "y",
            "elevation",
            "latitude",
            "longitude",
            "message",
            "variant",
            "resolved_depth",
            "verdict");

    private ResultTables() {}

    /** Returns the layers of all results, a row each. */
    public static Table models(List<Result> results) {
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (Result result : results) {
            rows.addAll(modelRows(result, result.isOk() ? LayerSummary.of(result.solution()) : List.of()));
        }
        return new Table("models", MODEL_HEADER, rows);
    }

    /** Returns a row for each layer of a result, or one with the message if it failed. */
    public static List<List<Table.Cell>> modelRows(Result result, List<LayerSummary> layers) {
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (int i = 0; i < Math.max(1, layers.size()); i++) {
            List<Table.Cell> row =
                    new ArrayList<>(List.of(cell(result.sounding().name()), cell(result.method())));
            if (result.isOk()) {
                addLayer(row, result, i, layers.get(i));
            }
            while (row.size() < MODEL_HEADER.indexOf("x")) {
                row.add(cell(""));
            }
            Station station = result.sounding().station();
            List.of(station.x(), station.y(), station.elevation(), station.latitude(), station.longitude())
                    .forEach(coordinate -> row.add(cell(coordinate.orElse(Double.NaN))));
            row.add(cell(result.message()));
            row.add(cell(result.variant()));
            row.add(cell(result.isOk() ? result.fit().resolvedDepth().orElse(Double.NaN) : Double.NaN));
            row.add(cell(
                    result.verdict().map(verdict -> verdict.grade().words()).orElse("")));
            rows.add(row);
        }
        return rows;
    }

    private static void addLayer(List<Table.Cell> row, Result result, int index, LayerSummary layer) {
        row.add(cell(index + 1));
        for (Property property : List.of(Property.RESISTIVITY, Property.THICKNESS, Property.TOP, Property.BOTTOM)) {
            row.add(cell(layer.value(property)));
        }
        for (Property property : List.of(Property.RESISTIVITY, Property.THICKNESS, Property.BOTTOM)) {
            row.add(cell(layer.range(property).map(Interval::low).orElse(Double.NaN)));
            row.add(cell(layer.range(property).map(Interval::high).orElse(Double.NaN)));
        }
        row.add(cell(layer.value(Property.CONDUCTANCE)));
        row.add(cell(layer.value(Property.TRANSVERSE_RESISTANCE)));
        Profile profile = result.earth().layer(index).profile();
        row.add(cell(profile.shape().word()));
        row.add(cell(profile.hasRate() ? profile.rate() : Double.NaN));
        row.add(cell(profile.shape() == Profile.Shape.BINOMIAL ? profile.power() : Double.NaN));
        row.add(cell(result.fit().rmsPercent()));
        row.add(cell(result.fit().chiSquared()));
        row.add(cell(result.fit().depthOfInvestigation().orElse(Double.NaN)));
    }

    /** Returns the observed and the predicted value of each reading of a result that has a model. */
    public static Table fit(Result result) {
        double[] predicted = result.fit().predicted();
        double[] factors = new double[predicted.length];
        Arrays.fill(factors, 1);
        result.fit().segments().forEach(segment -> segment.readings().forEach(i -> factors[i] = segment.factor()));
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (int i = 0; i < predicted.length; i++) {
            Reading reading = result.sounding().readings().get(i);
            Geometry geometry = reading.geometry();
            rows.add(List.of(
                    cell(i + 1),
                    cell(geometry.spacing()),
                    cell(geometry.potential().length() / 2),
                    cell(reading.apparentResistivity()),
                    cell(predicted[i]),
                    cell(100 * (predicted[i] / reading.apparentResistivity() - 1)),
                    cell(100 * reading.relativeError().orElse(result.recipe().assumedError())),
                    cell(factors[i]),
                    cell(reading.isUsed() ? "yes" : "no"),
                    cell(result.fit().setAside().contains(i) ? "yes" : "no")));
        }
        boolean symmetric = result.sounding().survey().stream().allMatch(Geometry::isSymmetric);
        return new Table(
                "fit",
                List.of(
                        "reading",
                        symmetric ? "ab2" : "spacing",
                        "mn2",
                        "observed",
                        "predicted",
                        "residual_percent",
                        "error_percent",
                        "segment_factor",
                        "used",
                        "set_aside"),
                rows);
    }

    /** Returns the points of a curve. */
    public static Table curve(Curve curve) {
        return columns(
                curve.name(), List.of(curve.xAxis().label(), curve.yAxis().label()), curve.x(), curve.y());
    }

    /** Returns the percentiles of resistivity and the probability of an interface, with depth. */
    public static Table posterior(Posterior posterior) {
        return columns(
                "posterior",
                List.of("depth", "p05", "p50", "p95", "interface_probability"),
                posterior.depths(),
                posterior.percentile(5),
                posterior.percentile(50),
                posterior.percentile(95),
                posterior.interfaceProbability());
    }

    private static Table columns(String name, List<String> header, double[]... columns) {
        return new Table(
                name,
                header,
                IntStream.range(0, columns[0].length)
                        .mapToObj(i -> Arrays.stream(columns)
                                .map(column -> cell(column[i]))
                                .toList())
                        .toList());
    }
}
