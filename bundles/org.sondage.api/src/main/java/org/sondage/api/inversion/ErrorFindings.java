package org.sondage.api.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sondage.api.Finding;
import org.sondage.api.Numbers;

/** What a method that uses the {@link ErrorModel} tells the user of it, so that all say it alike. */
public final class ErrorFindings {
    private static final int MOST_NAMED = 6;

    private ErrorFindings() {}

    /** Returns a note on the sizes of the errors. */
    public static Finding sizes(ErrorModel errors) {
        List<String> parts = new ArrayList<>(List.of("scatter " + percent(errors.scatter())));
        if (errors.shift() > 0) {
            parts.add("shifts " + percent(errors.shift()));
        }
        if (errors.drift() > 0) {
            parts.add("drift " + percent(errors.drift()));
        }
        return Finding.note(
                        "error-sizes",
                        "the readings are weighed by the errors that they show: " + String.join(", ", parts))
                .withValue("scatter", errors.scatter())
                .withValue("shift", errors.shift())
                .withValue("drift", errors.drift())
                .withValue("noiseScale", errors.scale());
    }

    private static String percent(double fraction) {
        return fraction < 1e-4 ? "under 0.01 %" : Numbers.text(100 * fraction, 2) + " %";
    }

    /**
     * Returns the warning that names the gross readings as set aside, if there are any.
     *
     * @param residuals ln(predicted) less the model's {@link ErrorModel#logReadings()}
     */
    public static Optional<Finding> setAside(InversionRequest request, ErrorModel errors, double[] residuals) {
        List<Integer> readings = errors.grossReadings();
        int count = readings.size();
        if (count == 0) {
            return Optional.empty();
        }
        double[] shifts = request.segments().isEmpty() ? new double[residuals.length] : errors.shifts(residuals);
        String named = readings.stream()
                .limit(MOST_NAMED)
                .map(i -> request.sounding().readings().get(i) + " reads " + departure(residuals[i] + shifts[i]))
                .collect(Collectors.joining("; "));
        return Optional.of(Finding.warning(
                        ErrorModel.SET_ASIDE,
                        (count == 1
                                        ? "1 reading was set aside, and still counts"
                                        : count + " readings were set aside, and still count")
                                + " in the misfit: " + named
                                + (count > MOST_NAMED ? "; and " + (count - MOST_NAMED) + " more" : ""))
                .withReadings(readings));
    }

    private static String departure(double residual) {
        String side = residual < 0 ? "high" : "low";
        double factor = Math.exp(Math.abs(residual));
        return factor > 2
                ? Numbers.text(factor, 2) + " times too " + side
                : Numbers.text(100 * Math.abs(Math.expm1(-residual)), 2) + " % too " + side;
    }
}
