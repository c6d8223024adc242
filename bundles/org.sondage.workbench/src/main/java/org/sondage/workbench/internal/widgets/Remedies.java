package org.sondage.workbench.internal.widgets;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.sondage.api.Finding;
import org.sondage.api.Remedy;
import org.sondage.api.engine.Result;

/** Words the remedies of a finding as the window's controls. One for which there is no control is left unsaid. */
public final class Remedies {
    /** The options of reading that have a field in the preview of a file. */
    private static final Set<String> OF_READING = Set.of(
            "array",
            "midpoint",
            "sheet",
            "encoding",
            "separator",
            "decimal",
            "length-unit",
            "value-columns",
            "quantity",
            "z",
            "probes",
            "probe-depth");

    private static final String PREVIEW = "File > Open and name columns";

    private Remedies() {}

    /** Returns the message of a finding, and what to do about it. */
    public static String say(Finding finding) {
        return say(finding, remedy -> control(remedy, finding));
    }

    /** Returns the same for a user who has the preview of the file open. */
    public static String sayInPreview(Finding finding) {
        return say(finding, Remedies::controlInPreview);
    }

    /** Returns why a result has no model, and what to do about it; an empty string if it has one. */
    public static String reason(Result result) {
        return result.error().map(Remedies::say).orElse("");
    }

    private static String say(Finding finding, Function<Remedy, Optional<String>> control) {
        Map<String, Set<String>> byPurpose = new LinkedHashMap<>();
        for (Remedy remedy : finding.remedies()) {
            control.apply(remedy)
                    .ifPresent(words -> byPurpose
                            .computeIfAbsent(remedy.purpose(), purpose -> new LinkedHashSet<>())
                            .add(words));
        }
        StringBuilder text = new StringBuilder(finding.message());
        byPurpose.forEach((purpose, ways) ->
                text.append(purpose.isEmpty() ? "; " : "; " + purpose + ", ").append(String.join(", or ", ways)));
        return text.toString();
    }

    private static Optional<String> control(Remedy remedy, Finding finding) {
        if (remedy.provider().isPresent()) {
            return Optional.of(
                    set(remedy) + " in the settings of " + remedy.provider().get());
        }
        if (OF_READING.contains(remedy.setting())) {
            return Optional.of(set(remedy) + " in " + PREVIEW);
        }
        return Optional.ofNullable(
                switch (remedy.setting()) {
                    case "columns" -> "use " + PREVIEW;
                    case "mask" ->
                        "click " + (finding.readings().size() == 1 ? "it" : "them") + " in the Interpret or Data chart";
                    case "error", "segments", "reference-segment" -> set(remedy) + " in the Interpret view";
                    case "layers" -> set(remedy) + " in the method's settings";
                    case "start" -> "press “Fit from this model”, or in Compare tick “Start from the working model”";
                    case "spacing", "through" -> set(remedy) + " in the Section view";
                    case "coordinates" -> "type the coordinates in the Data view";
                    default -> null;
                });
    }

    private static Optional<String> controlInPreview(Remedy remedy) {
        if (remedy.provider().isPresent() || OF_READING.contains(remedy.setting())) {
            return Optional.of(set(remedy) + " on the left");
        }
        return remedy.setting().equals("columns") ? Optional.of("name the columns above") : Optional.empty();
    }

    private static String set(Remedy remedy) {
        String field = SettingsForm.titleOf(remedy.setting());
        return remedy.value()
                .map(value -> value.equals("true") ? "tick " + field : "set " + field + " to " + value)
                .orElse("set " + field);
    }
}
