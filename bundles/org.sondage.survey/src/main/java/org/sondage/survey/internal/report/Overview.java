package org.sondage.survey.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sondage.api.Finding;
import org.sondage.api.Numbers;
import org.sondage.api.engine.Result;
import org.sondage.api.engine.Verdict;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;
import org.sondage.charts.StationLayout;
import org.sondage.numerics.statistics.Quantiles;
import org.sondage.survey.Survey;
import org.sondage.survey.internal.run.Names;

/** What a report says of the survey as a whole. */
final class Overview {

    private Overview() {}

    static List<Block> summary(Survey survey) {
        List<Result> fitted = survey.results().stream().filter(Result::isOk).toList();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(scope(survey) + (fitted.isEmpty() ? "" : " " + outcome(fitted))));
        List<String> alerts = new ArrayList<>();
        name(survey, result -> !result.isOk(), "No model could be found for ").ifPresent(alerts::add);
        name(
                        survey,
                        result -> SoundingPages.is(result, Verdict.Grade.NOT_LAYERED),
                        "No layered earth explains the readings, so the model is not to be used, at ")
                .ifPresent(alerts::add);
        name(
                        survey,
                        result -> SoundingPages.is(result, Verdict.Grade.DOUBTFUL),
                        "The model is doubtful, for the reason given on its page, at ")
                .ifPresent(alerts::add);
        Finding.messages(survey.findings(), Finding.Severity.WARNING)
                .forEach(warning -> alerts.add(Plain.sentence(warning)));
        if (!alerts.isEmpty()) {
            blocks.add(new Block.Bullets(alerts, true));
        }
        return blocks;
    }

    private static String scope(Survey survey) {
        List<Sounding> soundings =
                survey.results().stream().map(Result::sounding).toList();
        double[] along = survey.layout().distances();
        String where = "";
        if (survey.line() && survey.layout().basis() != StationLayout.Basis.ORDER) {
            where = " The section is " + brief(along[along.length - 1] - along[0]) + " m long and runs through "
                    + Plain.count(along.length, "station") + ".";
        } else if (survey.maps().isEmpty() && !survey.line() && soundings.size() > 1) {
            where = " The stations have no coordinates, so there is no section or map.";
        }
        return "This report interprets " + Plain.count(soundings.size(), "sounding") + " ("
                + Names.list(soundings.stream()
                        .filter(sounding -> !sounding.readings().isEmpty())
                        .map(SoundingPages::array))
                + " array) with "
                + Plain.count(
                        soundings.stream()
                                .mapToLong(sounding -> sounding.readings().size())
                                .sum(),
                        "reading")
                + ", from " + Names.list(soundings.stream().map(SoundingPages::fileName)) + "." + where;
    }

    private static String outcome(List<Result> fitted) {
        String reach = spread(
                fitted.stream()
                        .flatMapToDouble(
                                result -> result.fit().resolvedDepth().stream().filter(depth -> depth > 0)),
                " m");
        return "The models, made " + makers(fitted) + ", have "
                + spread(fitted.stream().mapToDouble(result -> result.earth().layerCount()), " layers")
                + ". Their RMS misfit is "
                + spread(fitted.stream().mapToDouble(result -> result.fit().rmsPercent()), " %")
                + (reach.isEmpty() ? "" : ", and they resolve the ground to a depth of " + reach) + ".";
    }

    private static String makers(List<Result> fitted) {
        Predicate<Result> byHand = result -> result.origin().bundle().isEmpty();
        String methods = Names.list(fitted.stream().filter(byHand.negate()).map(Result::method));
        String edited = Names.list(
                fitted.stream().filter(byHand).map(result -> result.sounding().name()));
        return methods.isEmpty()
                ? "by hand"
                : "with the method " + methods + (edited.isEmpty() ? "" : " (at " + edited + " by hand)");
    }

    /** Returns words such as {@code 2 to 9 m (median 4)}, or none if there are no values. */
    private static String spread(DoubleStream values, String unit) {
        double[] sorted = values.sorted().toArray();
        if (sorted.length == 0) {
            return "";
        }
        String low = brief(sorted[0]);
        String high = brief(sorted[sorted.length - 1]);
        if (low.equals(high)) {
            return low + unit;
        }
        String median = brief(Quantiles.median(sorted));
        return low + " to " + high + unit + (sorted.length > 4 ? " (median " + median + ")" : "");
    }

    private static String brief(double value) {
        return value >= 10 ? Long.toString(Math.round(value)) : Numbers.text(Math.rint(100 * value) / 100, 2);
    }

    private static Optional<String> name(Survey survey, Predicate<Result> test, String opening) {
        String names = Names.list(survey.results().stream()
                .filter(test)
                .map(result -> result.sounding().name()));
        return names.isEmpty() ? Optional.empty() : Optional.of(opening + names + ".");
    }

    static Grid stations(Survey survey, int firstChapter) {
        List<Result> results = survey.results();
        IntFunction<Station> station = i -> results.get(i).sounding().station();
        Grid.Builder grid = names(survey);
        if (survey.layout().basis() == StationLayout.Basis.GEOGRAPHIC) {
            grid.fixed("Latitude (°)", 5, i -> station.apply(i).latitude().orElse(Double.NaN))
                    .fixed("Longitude (°)", 5, i -> station.apply(i).longitude().orElse(Double.NaN));
        }
        if (survey.layout().basis() == StationLayout.Basis.PROJECTED
                && results.stream()
                        .anyMatch(result -> result.sounding().station().y().orElse(0) != 0)) {
            grid.fixed("x (m)", 0, i -> station.apply(i).x().orElse(Double.NaN))
                    .fixed("y (m)", 0, i -> station.apply(i).y().orElse(Double.NaN));
        }
        grid.fixed("Elevation (m)", 1, i -> station.apply(i).elevation().orElse(Double.NaN));
        return withFit(grid, results)
                .numeric(
                        "Warnings",
                        i -> results.get(i).warnings().isEmpty()
                                ? ""
                                : Integer.toString(results.get(i).warnings().size()))
                .build(IntStream.range(0, results.size())
                        .mapToObj(i -> firstChapter + i)
                        .toList());
    }

    private static Grid.Builder names(Survey survey) {
        double[] distances = survey.distances();
        boolean isShort = Arrays.stream(distances).noneMatch(distance -> Math.abs(distance) >= 100);
        return new Grid.Builder(distances.length)
                .text("Station", i -> survey.results().get(i).sounding().name())
                .fixed("Distance (m)", isShort ? 1 : 0, i -> distances[i]);
    }

    private static Grid.Builder withFit(Grid.Builder grid, List<Result> results) {
        return grid.numeric(
                        "Layers",
                        i -> results.get(i).isOk()
                                ? Integer.toString(results.get(i).earth().layerCount())
                                : "no model")
                .text(
                        "Type",
                        i -> results.get(i).isOk() && results.get(i).earth().layerCount() <= SoundingPages.FEW_LAYERS
                                ? results.get(i).earth().curveType()
                                : "")
                .fixed(
                        "RMS (%)",
                        1, i -> results.get(i).isOk() ? results.get(i).fit().rmsPercent() : Double.NaN)
                .numeric(
                        "Resolved to (m)",
                        i -> results.get(i).isOk()
                                ? results.get(i).fit().resolvedDepth().stream()
                                        .mapToObj(Overview::brief)
                                        .findAny()
                                        .orElse("")
                                : "")
                .text(
                        "Verdict",
                        i -> results.get(i)
                                .verdict()
                                .map(verdict -> verdict.grade().words())
                                .orElse(""));
    }

    /** Stored results may come from a fit that took the errors as independent. */
    private static String meaningOfRanges(Survey survey) {
        boolean independent = survey.results().stream()
                .filter(result ->
                        result.isOk() && result.solution().equivalence().isPresent())
                .anyMatch(result -> result.recipe().hasIndependentErrors()
                        || result.solution().findings().stream()
                                .noneMatch(note -> note.code().equals("meaning-of-ranges")));
        return independent
                ? "Some ranges here take the errors as independent, and are too narrow for most field soundings."
                : "Where the ground is layered, a range holds the truth about 9 times in 10.";
    }

    static List<Block> guide(Survey survey) {
        List<String> notes = new ArrayList<>(
                List.of(
                        "Each model assumes horizontal layers under its station. Resistivity alone does not tell which rock a"
                                + " layer is or whether it holds water; that needs boreholes or local geology.",
                        "Many models fit one curve about equally well. " + meaningOfRanges(survey)
                                + " Of a thin layer often only the conductance S or the transverse resistance T is known.",
                        "Just above the resolved depth a model is within a factor of 3 of the truth about 3 times in 4. Below it the readings only hint at the ground, and figures are faded.",
                        "RMS is the root mean square of the misfits, 100 × (computed / measured − 1). About 7 % is usual in the field. A reading that is set aside does not shape the model, but counts in the RMS."));
        if (survey.line() || !survey.maps().isEmpty()) {
            notes.add("Colours between stations are interpolated, not measured.");
        }
        if (!survey.tied().isEmpty()) {
            String loose = Names.list(survey.layout().order().stream()
                    .filter(station -> !survey.tied().contains(station))
                    .map(station -> survey.results().get(station).sounding().name()));
            notes.add("The stations of the section" + (loose.isEmpty() ? "" : ", but for " + loose + ",")
                    + " were inverted together, each tied to its neighbours.");
        }
        return List.of(new Block.Bullets(notes, false));
    }
}
