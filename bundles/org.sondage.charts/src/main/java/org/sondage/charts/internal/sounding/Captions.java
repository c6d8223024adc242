package org.sondage.charts.internal.sounding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Ranking;
import org.sondage.api.engine.Result;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

/** The lines of detail under the titles of figures. */
public final class Captions {
    public static final String SEPARATOR = "  ·  ";

    /** With more layers than this, a model is a sampled profile and has no curve type worth naming. */
    private static final int MOST_LAYERS_WITH_A_TYPE = 7;

    private Captions() {}

    /** Returns the name of a sounding. One that is only a number says little, and gets that of its file too. */
    static String title(Sounding sounding) {
        if (!sounding.name().matches("\\d+")) {
            return sounding.name();
        }
        String file = sounding.source().replaceFirst("(?s).*[/\\\\]", "");
        return "Sounding " + sounding.name() + (file.isEmpty() ? "" : " of " + file);
    }

    static String of(Sounding sounding) {
        long used = sounding.readings().stream().filter(Reading::isUsed).count();
        int all = sounding.readings().size();
        return array(sounding) + SEPARATOR + count(all, "reading") + (used < all ? ", " + used + " used" : "");
    }

    static String of(Result result) {
        List<String> parts = new ArrayList<>(List.of(
                array(result.sounding()),
                label(List.of(result), Ranking.of(List.of(result)).disobeys(0))));
        parts.add(of(result.earth()));
        parts.add("RMS " + misfit(result));
        parts.add("χ² " + rounded(result.fit().chiSquared()));
        result.verdict().ifPresent(verdict -> parts.add(verdict.grade().words()));
        return String.join(SEPARATOR, parts);
    }

    /** Returns what really ran for results that are drawn as one. Words that several of them share are said once. */
    static String label(List<Result> same, boolean disobeys) {
        Map<Optional<String>, List<Result>> byVariant = same.stream()
                .collect(Collectors.groupingBy(
                        result -> result.isOk() ? result.solution().variant() : Optional.<String>empty(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<String> parts = new ArrayList<>();
        byVariant.forEach((variant, results) -> parts.add(
                variant.isPresent() && results.size() > 1
                        ? results.stream().map(Result::method).collect(Collectors.joining(", ")) + " [each: "
                                + variant.get() + "]"
                        : results.stream().map(Result::label).collect(Collectors.joining(" = "))));
        // The spaces of the last words do not break.
        return String.join(" = ", parts) + (disobeys ? ", did\u00a0not\u00a0obey" : "");
    }

    static String of(Earth earth) {
        int layers = earth.layerCount();
        return count(layers, "layer")
                + (layers >= 3 && layers <= MOST_LAYERS_WITH_A_TYPE ? ", type " + earth.curveType() : "");
    }

    static String misfit(Result result) {
        return rounded(result.fit().rmsPercent()) + " %";
    }

    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String rounded(double value) {
        return value < 0.005 ? "< 0.01" : Numbers.text(value, value < 10 ? 2 : 3);
    }

    private static String array(Sounding sounding) {
        String id = sounding.array().isEmpty() ? "general" : sounding.array();
        return id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1) + " array";
    }
}
