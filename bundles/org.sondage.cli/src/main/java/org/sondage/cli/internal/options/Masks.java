package org.sondage.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sondage.api.InputException;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

/** Applies {@code --mask}. A mask that meets no reading is an error, since the user believes one is left out. */
final class Masks {
    private static final Pattern ITEM =
            Pattern.compile("(?:(ab2|spacing|mn2|line)=)?(\\d+(?:\\.\\d*)?|\\.\\d+)(?:-(\\d+(?:\\.\\d*)?))?");
    /** Users type spacings as 'read' shows them, to six digits. */
    private static final double ROUNDING = 1e-5;

    private Masks() {}

    static List<Sounding> apply(List<String> masks, List<Sounding> soundings) {
        List<Sounding> masked = new ArrayList<>(soundings);
        for (String mask : masks) {
            int colon = mask.lastIndexOf(':');
            String name = mask.substring(0, Math.max(0, colon));
            for (String item : mask.substring(colon + 1).split(",", -1)) {
                BiPredicate<Integer, Reading> meets = parse(item);
                boolean met = false;
                for (int s = 0; s < masked.size(); s++) {
                    if (colon < 0 || masked.get(s).name().equals(name)) {
                        met |= mask(masked, s, meets);
                    }
                }
                if (!met) {
                    throw new InputException("--mask " + item.strip() + " meets no reading"
                            + (colon < 0 ? "" : " of a sounding named '" + name + "'")
                            + "; a plain number counts readings from 1, as 'sondage read' shows them, "
                            + "and ab2=20 names a spacing");
                }
            }
        }
        return masked;
    }

    private static boolean mask(List<Sounding> soundings, int index, BiPredicate<Integer, Reading> meets) {
        List<Reading> readings = new ArrayList<>(soundings.get(index).readings());
        boolean met = false;
        for (int i = 0; i < readings.size(); i++) {
            if (meets.test(i + 1, readings.get(i))) {
                readings.set(i, readings.get(i).withMasked(true));
                met = true;
            }
        }
        soundings.set(index, soundings.get(index).withReadings(readings));
        return met;
    }

    private static BiPredicate<Integer, Reading> parse(String item) {
        Matcher parts = ITEM.matcher(item.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new InputException("--mask '" + item + "' must be a reading's number, a range such as 7-9, "
                    + "or ab2=, mn2= or line= with a number or a range");
        }
        String by = parts.group(1) == null ? "number" : parts.group(1);
        double slack = by.equals("number") || by.equals("line") ? 0 : ROUNDING;
        double low = Double.parseDouble(parts.group(2)) * (1 - slack);
        double high = Double.parseDouble(parts.group(parts.group(3) == null ? 2 : 3)) * (1 + slack);
        return (number, reading) -> {
            double value = switch (by) {
                case "number" -> number;
                case "line" -> reading.line();
                case "mn2" -> reading.geometry().potential().length() / 2;
                default -> reading.geometry().spacing();
            };
            return low <= value && value <= high;
        };
    }
}
