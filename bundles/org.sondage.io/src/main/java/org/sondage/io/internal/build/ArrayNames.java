package org.sondage.io.internal.build;

import java.util.List;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;

/** Names the array of readings from where their electrodes stood. */
public final class ArrayNames {
    /** A Wenner spread is often rounded to the tape. */
    private static final double WENNER_TOLERANCE = 0.03;

    private ArrayNames() {}

    /** Returns {@code wenner}, {@code schlumberger} (one centre) or {@code general}. */
    public static String of(List<Reading> readings) {
        boolean wenner = true;
        boolean oneCentre = true;
        Geometry first = readings.get(0).geometry();
        for (Reading reading : readings) {
            Geometry geometry = reading.geometry();
            if (!geometry.isSymmetric()) {
                return "general";
            }
            wenner &= Math.abs(1.5 * geometry.potential().length() / geometry.spacing() - 1) < WENNER_TOLERANCE;
            oneCentre &= geometry.current().centre().offsetTo(first.current().centre()) < 1e-3 * geometry.spacing();
        }
        return wenner ? "wenner" : oneCentre ? "schlumberger" : "general";
    }

    /** Returns whether a text is spelled as the id of an array is. */
    static boolean isId(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if ((letter < 'a' || letter > 'z') && letter != '-' && !Character.isDigit(letter)) {
                return false;
            }
        }
        return text.length() > 1 && Character.isLetter(text.charAt(0));
    }
}
