package org.sondage.charts.internal.survey;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Interval;
import org.sondage.api.engine.Result;
import org.sondage.charts.StationLayout;
import org.sondage.charts.internal.sounding.Captions;

/**
 * What sections and maps are drawn from.
 *
 * @param selected the index of the station to highlight, or −1
 * @param deepest where the section ends, in metres below the ground, or NaN to follow the data
 * @param resistivities what the colours span, or null to follow the data
 */
public record Survey(
        List<Result> results,
        StationLayout layout,
        int selected,
        double deepest,
        @Nullable Interval resistivities) {

    /** Returns the colours for these resistivities, unless the caller has fixed them. */
    ColourScale colours(double[] values) {
        return resistivities == null ? ColourScale.fitting(values, true) : ColourScale.spanning(resistivities);
    }

    /** Returns the count of stations and the methods that made their models. */
    String detail(List<Result> shown) {
        long failed = shown.stream().filter(result -> !result.isOk()).count();
        String methods = shown.stream()
                .filter(Result::isOk)
                .map(Result::label)
                .distinct()
                .collect(Collectors.joining(", "));
        return Captions.count(shown.size(), "station")
                + (failed > 0 ? ", " + failed + " with no model" : "")
                + (methods.isEmpty() ? "" : Captions.SEPARATOR + methods);
    }
}
