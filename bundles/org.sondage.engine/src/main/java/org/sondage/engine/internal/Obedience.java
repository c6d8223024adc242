package org.sondage.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.sondage.api.Finding;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Solution;

/** Says where a method did not do as the user asked. The model is looked at, whatever the method claims to obey. */
final class Obedience {
    private Obedience() {}

    /** Returns the solution with a warning if the method ignores some of the constraints, or its model breaks one. */
    static Solution check(Set<Constraints.Kind> claimed, Constraints given, Solution solution) {
        List<String> ignored = given.kinds().stream()
                .filter(kind -> !claimed.contains(kind))
                .map(Obedience::name)
                .toList();
        String opening = "the method"
                + (ignored.isEmpty() ? " did not obey" : " makes no use of " + String.join(" or ", ignored));
        Earth earth = solution.earth();
        Set<Constraints.Kind> broken = given.brokenBy(earth);
        if (broken.isEmpty()) {
            return ignored.isEmpty() ? solution : solution.withFinding(Finding.warning("constraints-ignored", opening));
        }
        List<String> breaches = new ArrayList<>();
        if (broken.contains(Constraints.Kind.LAYER_COUNT)) {
            breaches.add("its number of layers is " + earth.layerCount() + ", not "
                    + given.layerCount().orElseThrow());
        }
        List<Parameter> parameters = given.brokenParameters(earth);
        List<Parameter> present = earth.parameters();
        parameters.forEach(parameter -> breaches.add(
                present.contains(parameter)
                        ? breach(parameter, earth.value(parameter), given)
                        : "it has no " + parameter));
        Finding finding = Finding.warning("not-obeyed", opening + ": " + String.join("; ", breaches))
                .withValue("layers", earth.layerCount())
                .withLayers(parameters.stream()
                        .filter(present::contains)
                        .map(Parameter::layer)
                        .distinct()
                        .toList());
        for (Parameter parameter : parameters) {
            finding = present.contains(parameter)
                    ? finding.withValue(parameter.toString(), earth.value(parameter))
                    : finding;
        }
        return solution.withFinding(finding);
    }

    private static String breach(Parameter parameter, double value, Constraints given) {
        Double fixed = given.fixed().get(parameter);
        String wanted = fixed != null
                ? "not " + Numbers.text(fixed)
                : "beyond its bound of "
                        + Numbers.text(Objects.requireNonNull(given.bounds().get(parameter))
                                .clamp(value));
        return parameter + " is "
                + (Numbers.text(value, 4) + " " + parameter.quantity().unit()).strip() + ", " + wanted;
    }

    private static String name(Constraints.Kind kind) {
        return switch (kind) {
            case START -> "the start model";
            case LAYER_COUNT -> "the number of layers";
            case FIXED -> "the fixed values";
            case BOUNDS -> "the bounds";
        };
    }
}
