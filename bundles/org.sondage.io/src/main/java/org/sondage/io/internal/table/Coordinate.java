package org.sondage.io.internal.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Unit;

/** Reads one coordinate of a station. */
public final class Coordinate {
    private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final Pattern ANGLE = Pattern.compile(
            "([-NSEWO]?) ?" + PART + "(?:[°º: ]+" + PART + "(?:['′’: ]+" + PART + ")?)?[°º'′’\"″” ]*([NSEWO]?)");

    private Coordinate() {}

    /** Returns a length in metres, or an angle such as 5°10'41"S in degrees; NaN if the text is neither. */
    public static double parse(String text, Heading heading) {
        Numeral numeral = Numeral.parse(text);
        if (heading.role() == Role.LATITUDE || heading.role() == Role.LONGITUDE) {
            return numeral != null && numeral.unit() == null ? numeral.value() : angle(text);
        }
        if (numeral == null) {
            return Double.NaN;
        }
        // Nobody writes a station's place to the millimetre with a comma.
        double value =
                numeral.ambiguous() && numeral.mark() == ',' ? Math.rint(1000 * numeral.value()) : numeral.value();
        Unit unit = numeral.unit() != null ? numeral.unit() : heading.unit();
        return unit == null ? value : value * unit.size();
    }

    private static double angle(String text) {
        Matcher angle = ANGLE.matcher(text.toUpperCase(Locale.ROOT));
        if (!angle.matches()) {
            return Double.NaN;
        }
        double degrees = 0;
        for (int part = 4; part >= 2; part--) {
            String digits = angle.group(part);
            degrees = degrees / 60 + (digits == null ? 0 : Double.parseDouble(digits.replace(',', '.')));
        }
        String side = angle.group(1) + angle.group(5);
        // O is west in Spanish, Portuguese and French, and east in German; the first are by far the more common.
        return side.contains("-") || side.contains("S") || side.contains("W") || side.contains("O")
                ? -degrees
                : degrees;
    }
}
