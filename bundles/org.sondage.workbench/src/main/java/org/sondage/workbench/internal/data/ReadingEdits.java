package org.sondage.workbench.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.workbench.Session;

/** The changes that a hand makes to the readings of the selected sounding, each as one step of undo. */
final class ReadingEdits {
    private ReadingEdits() {}

    static void mask(Session session, boolean masked, int... indices) {
        change(session, (masked ? "Mask" : "Use") + (indices.length == 1 ? " reading" : " readings"), readings -> {
            Arrays.stream(indices).forEach(i -> readings.set(i, readings.get(i).withMasked(masked)));
        });
    }

    static void delete(Session session, int... indices) {
        change(session, indices.length == 1 ? "Delete reading" : "Delete readings", readings -> {
            Arrays.stream(indices).boxed().sorted(Comparator.reverseOrder()).forEach(i -> readings.remove((int) i));
        });
    }

    static void replace(Session session, int index, UnaryOperator<Reading> change) {
        change(session, "Change reading", readings -> readings.set(index, change.apply(readings.get(index))));
    }

    static void add(Session session, Reading reading) {
        change(session, "Add reading", readings -> readings.add(reading));
    }

    /** Returns a reading with another geometry and error, and all else as it was. */
    static Reading rebuilt(Reading reading, Geometry geometry, OptionalDouble error) {
        Reading rebuilt = Reading.of(geometry, reading.apparentResistivity())
                .withMasked(reading.isMasked())
                .withChargeability(reading.chargeability().orElse(Double.NaN))
                .withLine(reading.line());
        return error.isPresent() ? rebuilt.withRelativeError(error.getAsDouble()) : rebuilt;
    }

    /** Reads a number as typed; the name is for the message if it is none. */
    static double number(String name, String text) {
        try {
            return Setting.number("value", name).parse(text);
        } catch (InputException refused) {
            throw new InputException(name + " must be a number such as 12.5, not '" + text + "'", refused);
        }
    }

    private static void change(Session session, String name, Consumer<List<Reading>> change) {
        session.editSelected(name, chosen -> {
            List<Reading> readings = new ArrayList<>(chosen.sounding().readings());
            change.accept(readings);
            return readings.equals(chosen.sounding().readings())
                    ? chosen
                    : chosen.withSounding(chosen.sounding().withReadings(readings));
        });
    }
}
